namespace GearCad.Analysis;

/// <summary>
/// The gears of a planetary set, cut and known to run together, before they have bodies. See
/// <see cref="PairGears"/> for its use.
/// </summary>
public sealed class PlanetaryGears
{
    private readonly PlanetarySpec spec;

    private PlanetaryGears(PlanetarySpec spec)
    {
        this.spec = spec;
        Layout = PlanetaryLayout.Of(spec);
        double distance = Layout.CenterDistance;
        Sun = new PartBlame("sun", SunParameter).Make(() => Gear.Generate(Layout.Sun));
        Planet = PlanetBlame.Make(() => Gear.Generate(Layout.Planet));
        PlanetGap = Layout.Teeth.NeighbourGap(distance, Planet.TipDiameter);
        CheckNeighbours();

        // The ring has no parameters of its own: it follows from the planet's.
        PartBlame ringBlame = new("ring", PlanetParameter);
        var planet = Member.Of(Planet).Finished(spec.PlanetBodyOrUsual);
        Ring = ringBlame.Make(() => RingCutter.Cut(Layout.Ring, spec.Shaper, planet, distance));

        string[] suspects = [.. spec.Shifts.Given, "planet", "sun"];
        var sun = Member.Of(Sun).Finished(spec.SunBodyOrUsual);
        SunAnalysis = MeshRefusals.Analyse(new(sun, planet, distance), suspects);
        var ring = Member.Of(Ring).Finished(spec.RingBodyOrUsual);
        RingAnalysis = MeshRefusals.Analyse(new(planet, ring, distance), suspects);
    }

    /// <summary>The sun.</summary>
    public Gear Sun { get; }

    /// <summary>Each planet.</summary>
    public Gear Planet { get; }

    /// <summary>The ring.</summary>
    public Gear Ring { get; }

    internal static PartBlame PlanetBlame => new("planet", PlanetParameter);

    internal PlanetaryLayout Layout { get; }

    /// <summary>See <see cref="PlanetaryTeeth.NeighbourGap"/>.</summary>
    internal double PlanetGap { get; }

    internal ContactAnalysis SunAnalysis { get; }

    internal ContactAnalysis RingAnalysis { get; }

    /// <summary>
    /// Cuts the three gears. Of the bodies, only a tip's round or chamfer counts.
    /// </summary>
    /// <exception cref="DesignException">
    /// A condition fails, a gear cannot be cut, or teeth jam or miss each other.
    /// </exception>
    public static PlanetaryGears Cut(PlanetarySpec spec) => new(spec);

    /// <summary>Whether another spec asks for these very teeth.</summary>
    internal bool Suits(PlanetarySpec other) => other.TeethOnly == spec.TeethOnly;

    private static string SunParameter(string name) => name == "teeth" ? "sun" : name;

    private static string PlanetParameter(string name) =>
        name switch
        {
            "teeth" => "planet",
            "shift" or "tip-diameter" => "planet-shift",
            "crowning" => "planet-crowning",
            "bore" => "planet-bore",
            _ => name,
        };

    private void CheckNeighbours()
    {
        if (PlanetGap <= 0)
        {
            var others = spec.Counts.Suggestions(spec.Rack.Addendum, spec.HelixAngle);
            throw new DesignException(
                "planets",
                $"the neighbour condition fails: the planets' tips overlap by "
                    + $"{-PlanetGap:0.####} mm{others}",
                "planet",
                "sun"
            );
        }
    }
}
