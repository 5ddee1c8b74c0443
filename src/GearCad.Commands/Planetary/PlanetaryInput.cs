namespace GearCad.Commands;

/// <summary>
/// The parameters of a planetary set, and their binding to a <see cref="PlanetarySpec"/>.
/// </summary>
internal static class PlanetaryInput
{
    public static readonly Parameter Sun = Count("sun", "The sun's teeth.", "18");

    public static readonly Parameter Planet = Count(
        "planet",
        "Each planet's teeth. --ring or --ratio can stand in for it.",
        "27"
    );

    public static readonly Parameter Ring = Count(
        "ring",
        "The ring's teeth. Any other count than the usual one needs --center-distance or a shift.",
        "72"
    ) with
    {
        Required = false,
        Main = false,
        Otherwise = "the sun's and twice the planet's",
    };

    public static readonly Parameter Planets = Parameter.Integer(
        "planets",
        PlanetaryCounts.PlanetsRange,
        "The number of planets, evenly spaced."
    ) with
    {
        Default = "3",
        Main = true,
    };

    public static readonly Parameter Ratio = Parameter.Number(
        "ratio",
        Units.None,
        PlanetaryCounts.RatioRange,
        "The sun's turns for one of the carrier, with the ring held. "
            + "It chooses the planet's teeth, or checks them, to within 2 %."
    ) with
    {
        Example = "5",
    };

    public static readonly Parameter SunShift = PairInput.PinionShift with
    {
        Help = "The sun's profile shift. auto is the least that avoids undercut.",
    };

    public static readonly Parameter PlanetShift = PairInput.MateShift with
    {
        Name = "planet-shift",
        Help = "The planets' profile shift. The ring's follows from the centre distance.",
        Otherwise =
            "what the centre distance needs; without one, "
            + "0 for an involute and minus the sun's for any other profile",
        Only = null,
    };

    public static readonly Parameter SunCrowning = BodyInput.Crowning with
    {
        Help =
            "Barrels the sun's flanks: the relief of each at both ends of the face, "
            + "along the line of action. Each helix of a herringbone is crowned by itself.",
    };

    public static readonly Parameter PlanetCrowning = BodyInput.Crowning with
    {
        Name = "planet-crowning",
        Help = "Barrels the planets' flanks likewise, which serves both of their meshes.",
    };

    public static readonly Parameter PlanetBore = BodyInput.Bore with
    {
        Name = "planet-bore",
        Help = "The diameter of each planet's bore.",
        Only = null,
    };

    public static readonly Parameter Torque = DutyInput.Torque with
    {
        Help = "The torque on the sun, shared evenly by the planets. Stresses need it.",
    };

    /// <summary>The set that the inputs describe.</summary>
    public static PlanetarySet Design(Inputs inputs)
    {
        // Bodies take their usual sizes from the gears, so those are cut first.
        var spec = ReadTeeth(inputs);
        var gears = PlanetaryGears.Cut(spec);
        var shared = spec.SunBody!;
        spec = spec with
        {
            SunBody = BodyInput.ReadCore(inputs, shared, gears.Sun.RootDiameter),
            PlanetBody = shared with
            {
                Bore = inputs.Optional(PlanetBore),
                Crowning = inputs.Number(PlanetCrowning),
            },
            RingBody = MeshInput.ReadRim(inputs, shared, gears.Ring) with { Crowning = 0 },
            Load = LoadInput.Read(inputs),
        };
        var set = PlanetarySet.Design(spec, gears);
        LoadInput.ConfirmEdition(inputs, set.SunMesh.Strength);
        LoadInput.ConfirmEdition(inputs, set.RingMesh.Strength);
        return set;
    }

    // The toothing, with what all bodies share.
    private static PlanetarySpec ReadTeeth(Inputs inputs)
    {
        HelixInput.Settle(inputs, Sun, angled => PlanetaryLayout.Of(ReadTeeth(angled)).Sun);
        var unshifted = ReadUnshifted(inputs);
        if (inputs.Has(PairInput.CenterDistance))
        {
            PairSpec sunMesh = new(
                unshifted.Rack,
                unshifted.Module,
                unshifted.Counts.Sun,
                unshifted.Counts.Planet!.Value
            )
            {
                HelixAngle = unshifted.HelixAngle,
            };
            inputs.Assume(PairInput.CenterDistance, PairLayout.Of(sunMesh).CenterDistance);
        }

        var spec = unshifted with
        {
            SunShift = MeshInput.ReadShift(inputs, SunShift),
            PlanetShift = MeshInput.ReadShift(inputs, PlanetShift),
            CenterDistance = inputs.Optional(PairInput.CenterDistance),
        };
        var layout = PlanetaryLayout.Of(spec);
        inputs.Assume(SunShift, layout.Sun.Shift);
        inputs.Assume(PlanetShift, layout.Planet.Shift);
        inputs.Assume(PairInput.CenterDistance, layout.CenterDistance);
        return spec with
        {
            SunBody = BodyInput.ReadShared(inputs, spec.Module),
            Shaper = MeshInput.ReadShaper(inputs, layout.Ring),
        };
    }

    private static PlanetarySpec ReadUnshifted(Inputs inputs)
    {
        // A missing size is reported before a missing tooth count.
        GearInput.ReadModule(inputs);
        var counts = ReadCounts(inputs);

        // The rack can depend on the teeth, so they are chosen first.
        var teeth = CheckedTeeth(inputs, counts);
        var sun = GearInput.ReadShared(inputs, teeth.Sun, Math.Max(teeth.Sun, teeth.Planet));
        return new(sun.Rack, sun.Module, counts with { Planet = teeth.Planet })
        {
            Backlash = sun.Backlash,
            HelixAngle = sun.HelixAngle,
        };
    }

    private static PlanetaryCounts ReadCounts(Inputs inputs) =>
        new(inputs.Integer(Sun))
        {
            Planets = inputs.Integer(Planets),
            Ratio = inputs.Optional(Ratio),
            Planet = (int?)inputs.Optional(Planet),
            Ring = (int?)inputs.Optional(Ring),
        };

    private static PlanetaryTeeth CheckedTeeth(Inputs inputs, PlanetaryCounts counts)
    {
        double addendum = inputs.Number(RackInput.Addendum);
        double helixAngle = inputs.Number(GearInput.HelixAngle);
        var teeth = counts.Choose(addendum, helixAngle);
        inputs.Assume(Planet, teeth.Planet);
        inputs.Assume(Ring, teeth.Ring);

        Parameter[] spacing = [PairInput.CenterDistance, PlanetShift, SunShift];
        counts.Check(shifted: spacing.Any(inputs.Has), addendum, helixAngle);
        return teeth;
    }

    private static Parameter Count(string name, string help, string example) =>
        Parameter.Integer(name, Limits.Teeth, help) with
        {
            Main = true,
            Required = true,
            Example = example,
        };
}
