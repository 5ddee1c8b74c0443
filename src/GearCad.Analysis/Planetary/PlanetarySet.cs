namespace GearCad.Analysis;

/// <summary>A sun, evenly spaced planets and a ring, checked and phased in mesh.</summary>
/// <example>
/// <code>
/// PlanetaryCounts counts = new(Sun: 18) { Ratio = 5 };
/// var set = PlanetarySet.Design(new PlanetarySpec(Rack.Involute(), Module: 1, counts));
/// Console.WriteLine(set.Teeth.Ring);
/// </code>
/// </example>
public sealed class PlanetarySet
{
    private readonly PlanetaryGears gears;

    private PlanetarySet(PlanetarySpec spec, PlanetaryGears gears)
    {
        Spec = spec;
        this.gears = gears;
        SunPart = Sun.ToPart(spec.SunBodyOrUsual);
        PlanetPart = PlanetaryGears.PlanetBlame.Make(() => Planet.ToPart(spec.PlanetBodyOrUsual));
        RingPart = Ring.ToPart(spec.RingBodyOrUsual);

        var sunLoad = spec.Load with { Torque = spec.Load.Torque / Teeth.Planets };
        var sunFace = CommonFace.Of(SunPart.Body, PlanetPart.Body);
        SunMesh = new(gears.SunAnalysis, new("sun", "planet", sunFace, sunLoad));

        var ringFace = CommonFace.Of(PlanetPart.Body, RingPart.Body);
        MeshSetting inRing = new("planet", "ring", ringFace, OnPlanet(sunLoad))
        {
            MateBacking = Backing.Of(gears.RingAnalysis.Gearing.Mate, RingPart.Body),
        };
        RingMesh = new(gears.RingAnalysis, inRing);
        Drive = new PlanetaryDrive(this).Assemble();
    }

    /// <summary>What the set was designed from.</summary>
    public PlanetarySpec Spec { get; }

    /// <summary>The tooth counts, and the ratios that they give.</summary>
    public PlanetaryTeeth Teeth => gears.Layout.Teeth;

    /// <summary>The sun.</summary>
    public Gear Sun => gears.Sun;

    /// <summary>Each planet.</summary>
    public Gear Planet => gears.Planet;

    /// <summary>The ring.</summary>
    public Gear Ring => gears.Ring;

    /// <summary>The sun with its body.</summary>
    public Part SunPart { get; }

    /// <summary>Each planet with its body.</summary>
    public Part PlanetPart { get; }

    /// <summary>The ring with its body.</summary>
    public Part RingPart { get; }

    /// <summary>
    /// The parts in mesh, with the ring held: <c>sun</c>, <c>planet1</c> on +X, the other planets
    /// anticlockwise from it, and <c>ring</c>.
    /// </summary>
    public Drive Drive { get; }

    /// <summary>aw, from the sun's axis to a planet's, in mm.</summary>
    public double CenterDistance => gears.Layout.CenterDistance;

    /// <summary>The gap between the tips of two planets in mm; null for one planet.</summary>
    public double? PlanetGap => Teeth.Planets > 1 ? gears.PlanetGap : null;

    /// <summary>The torque on the sun in N·m, from all its meshes; null without one.</summary>
    public double? SunTorque => SunMesh.Strength.Load.Torque * Teeth.Planets;

    /// <summary>The sun, as the pinion, with one planet.</summary>
    public GearMesh SunMesh { get; }

    /// <summary>One planet, as the pinion, with the ring.</summary>
    public GearMesh RingMesh { get; }

    /// <summary>The warnings of the gears, the meshes, the whole set and its strength.</summary>
    public IReadOnlyList<DesignWarning> Warnings =>
        field ??= MeshWarnings.Distinct([
            .. Sun.WarningsAs("sun", ""),
            .. SunPart.WarningsAs("sun", ""),
            .. Planet.WarningsAs("planet", "planet-"),
            .. PlanetPart.WarningsAs("planet", "planet-"),
            .. Ring.WarningsAs("ring", "planet-"),
            .. RingPart.WarningsAs("ring", ""),
            .. SunMesh.Warnings,
            .. RingMesh.Warnings,
            .. OwnWarnings(),
            .. SunMesh.Strength.Warnings,
            .. RingMesh.Strength.Warnings,
        ]);

    /// <summary>
    /// Designs a set. Interference is only a warning here, so that it can be studied: call
    /// <see cref="CheckTurns"/> before the parts are made.
    /// </summary>
    /// <exception cref="DesignException">
    /// A value is out of range, a condition fails, a part cannot be made, or teeth jam or miss each
    /// other.
    /// </exception>
    public static PlanetarySet Design(PlanetarySpec spec) => Design(spec, PlanetaryGears.Cut(spec));

    /// <summary>The same, with gears that have been cut already.</summary>
    /// <exception cref="ArgumentException">The gears were cut for other teeth.</exception>
    /// <exception cref="DesignException">
    /// A value is out of range, or a part cannot be made.
    /// </exception>
    public static PlanetarySet Design(PlanetarySpec spec, PlanetaryGears gears)
    {
        ArgumentNullException.ThrowIfNull(spec);
        ArgumentNullException.ThrowIfNull(gears);
        if (!gears.Suits(spec))
        {
            throw new ArgumentException("The gears were cut for other teeth.", nameof(gears));
        }

        spec.Load.Check();
        return new(spec, gears);
    }

    /// <inheritdoc cref="GearPair.CheckTurns"/>
    public void CheckTurns()
    {
        MeshRefusals.CheckTurns(SunMesh, _ => "addendum");
        MeshRefusals.CheckTurns(RingMesh, _ => "addendum");
    }

    // A planet passes the sun's tangential force on to the ring, which is of the sun's material.
    private LoadSpec OnPlanet(LoadSpec onSun) =>
        onSun with
        {
            Torque = onSun.Torque * Teeth.Planet / Teeth.Sun,
            Material = onSun.MateMaterial ?? onSun.Material,
            MateMaterial = onSun.Material,
        };

    private IEnumerable<DesignWarning> OwnWarnings()
    {
        double least = PlanetaryTeeth.UsualLeastGap * Spec.Module;
        if (PlanetGap < least)
        {
            Sentence sentence =
                $"The planets' tips pass within {PlanetGap:0.####} mm of each other. "
                + $"The usual least is half a module.";
            yield return new(WarningKind.PlanetsClose, sentence)
            {
                Part = "planet",
                Value = PlanetGap,
                Limit = least,
                Parameters = ["addendum", "planets"],
            };
        }

        if (SunPart.Body.Herringbone && Teeth.Planets > 1)
        {
            Sentence sentence =
                $"A herringbone set cannot be slid together along its axis. "
                + $"Print it in place, or make the ring in halves.";
            yield return new(WarningKind.NoAxialAssembly, sentence);
        }
    }
}
