namespace GearCad.Analysis;

/// <summary>
/// What is asked of the tooth counts of a planetary set. Give the planet's teeth, the ring's or the
/// ratio, or several of them to have them checked.
/// </summary>
/// <param name="Sun">The sun's teeth.</param>
public sealed record PlanetaryCounts(int Sun)
{
    /// <summary>The share by which a set may miss <see cref="Ratio"/>.</summary>
    public const double RatioTolerance = 0.02;

    // It lets a set pass that misses by exactly the tolerance.
    private const double Rounding = 1e-12;

    private const int MostSuggestions = 3;

    // Two unshifted 20° gears with fewer teeth are so undercut that their contact ratio is below 1.
    private const int FewestSuggestedTeeth = 12;

    /// <summary>The range of <see cref="Planets"/>.</summary>
    public static Interval PlanetsRange => new(1, 24);

    /// <summary>The range of <see cref="Ratio"/>. A ratio of 2 would leave no planet.</summary>
    public static Interval RatioRange => new(2.01, 1000);

    /// <summary>Each planet's teeth, or null to take them from the ring's or the ratio.</summary>
    public int? Planet { get; init; }

    /// <summary>
    /// The ring's teeth, or null for the sun's and twice the planet's. Any other count needs a
    /// centre distance or a shift.
    /// </summary>
    public int? Ring { get; init; }

    /// <summary>The sun's turns for one of the carrier, with the ring held.</summary>
    public double? Ratio { get; init; }

    /// <summary>The number of planets, evenly spaced.</summary>
    public int Planets { get; init; } = 3;

    /// <summary>The counts that follow, whether or not they meet the conditions.</summary>
    /// <param name="addendum">The rack's addendum in modules, for the neighbour condition.</param>
    /// <param name="helixAngle">β in degrees, likewise.</param>
    /// <exception cref="DesignException">A value is missing or out of range.</exception>
    public PlanetaryTeeth Choose(double addendum = 1, double helixAngle = 0)
    {
        Limits.Teeth.Check("sun", Sun);
        Limits.Teeth.Check("planet", Planet);
        Limits.Teeth.Check("ring", Ring);
        PlanetsRange.Check("planets", Planets);
        RatioRange.Check("ratio", Ratio);
        int planet = Math.Max(ChoosePlanet(addendum, helixAngle), (int)Limits.Teeth.Least);
        return new(Sun, planet, Ring ?? Sun + 2 * planet, Planets);
    }

    /// <summary>
    /// The unshifted sets that meet all three conditions and the ratio, the nearest first.
    /// </summary>
    /// <inheritdoc cref="Choose"/>
    public IEnumerable<PlanetaryTeeth> Nearest(double addendum = 1, double helixAngle = 0) =>
        Near(Choose(addendum, helixAngle), addendum, helixAngle).All();

    /// <summary>
    /// Refuses counts that fail the ratio or the assembly condition, or that miss the ratio. The
    /// neighbour condition needs the planets' real tips, so it waits until they are cut.
    /// </summary>
    /// <param name="shifted">
    /// Whether shifts can make up for a ring that is not the usual one.
    /// </param>
    /// <param name="addendum">The rack's addendum in modules, for the suggestions.</param>
    /// <param name="helixAngle">β in degrees, likewise.</param>
    /// <exception cref="DesignException">The counts do not work.</exception>
    public void Check(bool shifted, double addendum = 1, double helixAngle = 0)
    {
        var teeth = Choose(addendum, helixAngle);
        object Others() => Suggestions(addendum, helixAngle);

        if (teeth.Ring > Limits.Teeth.Most || teeth.Ring <= teeth.Planet)
        {
            throw new DesignException(
                LastGiven(),
                $"the ring would have {teeth.Ring} teeth, and needs more than a planet "
                    + $"and at most {Limits.Teeth.Most}"
            );
        }

        if (!teeth.IsCoaxial && !shifted)
        {
            throw new DesignException(
                "ring",
                $"the ratio condition fails: without shifts, the ring needs the sun's teeth "
                    + $"and twice the planet's{Others()}"
            )
            {
                Near = teeth.UsualRing,
            };
        }

        if (!teeth.Assembles)
        {
            throw new DesignException(
                LastGiven(),
                $"the assembly condition fails: {Planets} planets do not divide the "
                    + $"{Sun + teeth.Ring} teeth of sun and ring together{Others()}",
                "sun",
                "planets"
            );
        }

        if (!Meets(teeth, Ratio))
        {
            throw new DesignException(
                "ratio",
                $"these teeth give a ratio of {teeth.Ratio:0.####}{Others()}"
            )
            {
                Near = teeth.Ratio,
            };
        }
    }

    /// <summary>The planet's teeth, not yet whole, that give an unshifted set a ratio.</summary>
    internal static double PlanetFor(int sun, double ratio) => sun * (ratio - 2) / 2;

    internal static bool Meets(PlanetaryTeeth teeth, double? ratio) =>
        ratio is not { } aim || Math.Abs(teeth.Ratio / aim - 1) <= RatioTolerance + Rounding;

    /// <summary>
    /// A sentence on the nearest sets that work, to follow the cause of a refusal. They are looked
    /// for only if it is shown.
    /// </summary>
    internal object Suggestions(double addendum, double helixAngle) =>
        new DeferredText(() => InWords(Nearest(addendum, helixAngle).Where(RunsUnshifted)));

    // What was typed may be as small as it likes, since it may be meant to be shifted.
    private bool RunsUnshifted(PlanetaryTeeth set) =>
        (set.Sun >= FewestSuggestedTeeth || set.Sun == Sun)
        && (set.Planet >= FewestSuggestedTeeth || set.Planet == Planet);

    private static string InWords(IEnumerable<PlanetaryTeeth> nearest)
    {
        string[] sets = [.. nearest.Take(MostSuggestions).Select(AsFlags)];
        if (sets.Length == 0)
        {
            return "";
        }

        string list =
            sets.Length == 1 ? sets[0] : $"{string.Join(", ", sets[..^1])} and {sets[^1]}";
        return $". The nearest counts that meet every condition are {list}";
    }

    private static string AsFlags(PlanetaryTeeth set)
    {
        Sentence flags =
            $"--sun {set.Sun} --planet {set.Planet} (ring {set.Ring}, ratio {set.Ratio:0.###})";
        return flags.ToString();
    }

    private int ChoosePlanet(double addendum, double helixAngle)
    {
        if (Planet is { } planet)
        {
            return planet;
        }

        if (Ring is { } ring)
        {
            return (ring - Sun) / 2;
        }

        double ratio = Ratio ?? throw new DesignException("planet", $"it is required");
        var working = Near(new(Sun, 0, 0, Planets), addendum, helixAngle).WithSameSun();
        int closest = (int)Math.Round(PlanetFor(Sun, ratio));
        return working.Select(set => set.Planet).FirstOrDefault(closest);
    }

    private NearbySets Near(PlanetaryTeeth teeth, double addendum, double helixAngle) =>
        new(teeth, Ratio, addendum * Math.Cos(Angles.Radians(helixAngle)));

    private string LastGiven() =>
        this switch
        {
            { Ring: not null } => "ring",
            { Planet: not null } => "planet",
            _ => "sun",
        };
}
