namespace GearCad.Commands;

/// <summary>The parameters of a sprocket's duty and of its life.</summary>
internal static class WearInput
{
    private const string WithFormula = "without --sliding-friction";

    private static readonly DrozdovFriction Usual = new();

    public static readonly Parameter Torque = DutyInput.Torque with
    {
        Help = "The torque on the sprocket.",
        Required = true,
        Example = "500",
    };

    public static readonly Parameter Speed = DutyInput.Speed with
    {
        Help = "The sprocket's speed.",
        Main = true,
        Required = true,
        Example = "300",
    };

    public static readonly Parameter Material = DutyInput.Material with
    {
        Help = "The sprocket's material, for its elastic constants. The bush is steel.",
        Only = "without both --elastic-modulus and --poisson-ratio",
    };

    public static readonly Parameter Modulus = DutyInput.Modulus with { Only = null };

    public static readonly Parameter PoissonRatio = DutyInput.PoissonRatio with { Only = null };

    public static readonly Parameter SlidingFriction = Parameter.Number(
        "sliding-friction",
        Units.None,
        WearLimits.SlidingFriction,
        "A constant coefficient of friction between bush and flank."
    ) with
    {
        Otherwise = "Drozdov's formula",
        Example = "0.2",
    };

    public static readonly Parameter MaxFriction = OfFormula(
        "max-friction",
        Units.None,
        WearLimits.FrictionCap,
        Usual.Cap,
        "The cap on Drozdov's friction."
    );

    public static readonly Parameter Hardness = OfFormula(
        "hardness",
        "HB",
        WearLimits.Hardness,
        Usual.Hardness,
        "The flank's Brinell hardness, for the friction."
    );

    public static readonly Parameter Roughness = OfFormula(
        "roughness",
        "µm",
        WearLimits.Roughness,
        Usual.Roughness,
        "The flank's roughness Ra, for the friction."
    );

    public static readonly Parameter Viscosity = OfFormula(
        "viscosity",
        "mm²/s",
        WearLimits.Viscosity,
        Usual.Viscosity,
        "The lubricant's viscosity at work, for the friction."
    );

    public static readonly Parameter Law = Parameter.Choice(
        "wear-law",
        ["linear", "printed"],
        "Whether wear grows as the sliding speed, or as its root, as the paper prints it."
    );

    public static readonly Parameter WearLimit = Parameter.Number(
        "wear-limit",
        Units.Millimetres,
        WearLimits.Depth,
        "The deepest wear at the end of life."
    ) with
    {
        Main = true,
        Otherwise = "0.03 of the pitch",
        Example = "0.5",
    };

    public static readonly Parameter WearCoefficient = Parameter.Number(
        "wear-coefficient",
        "mm/Mrev per W/mm²",
        WearLimits.Coefficient,
        "The wear in a million revolutions at a friction power of 1 W/mm². "
            + "It gives the life in hours."
    ) with
    {
        Example = "0.00001",
        Only = "without --measured-wear",
    };

    public static readonly Parameter MeasuredWear = Parameter.Number(
        "measured-wear",
        Units.Millimetres,
        WearLimits.Depth,
        "The deepest wear measured on this sprocket under this duty. It gives the life in hours."
    ) with
    {
        Example = "0.2",
    };

    public static readonly Parameter MeasuredHours = Parameter.Number(
        "measured-hours",
        "h",
        WearLimits.Hours,
        "The hours of running after which that wear was measured."
    ) with
    {
        Example = "1000",
        Only = "with --measured-wear",
    };

    public static IEnumerable<Parameter> Parameters =>
        [
            .. Parameter.Under("Duty", Torque, Speed, Material, Modulus, PoissonRatio),
            .. Parameter.Under(
                "Friction",
                SlidingFriction,
                MaxFriction,
                Hardness,
                Roughness,
                Viscosity
            ),
            .. Parameter.Under(
                "Life",
                Law,
                WearLimit,
                WearCoefficient,
                MeasuredWear,
                MeasuredHours
            ),
        ];

    public static SprocketWearSpec Read(Inputs inputs, Sprocket sprocket)
    {
        double width = SprocketInput.ReadWidth(inputs, sprocket);
        inputs.Assume(WearLimit, SprocketWear.UsualLimit(sprocket));
        double? limit = inputs.Optional(WearLimit);
        var friction = ReadFriction(inputs);
        SprocketWearSpec spec = new(sprocket, inputs.Number(Torque), inputs.Number(Speed))
        {
            Width = width,
            Limit = limit,
            Friction = friction,
            Law = inputs.Choice(Law) == "printed" ? WearLaw.Printed : WearLaw.Linear,
            Material = DutyInput.ReadMaterial(inputs),
            Sweep = SweepInput.Read(inputs, sprocket.Spec.Form),
        };
        if (inputs.Optional(MeasuredWear) is { } depth)
        {
            return spec with { Measurement = new(depth, inputs.Number(MeasuredHours)) };
        }

        return spec with
        {
            Coefficient = inputs.Optional(WearCoefficient),
        };
    }

    private static FrictionLaw ReadFriction(Inputs inputs)
    {
        if (inputs.Optional(SlidingFriction) is { } constant)
        {
            return new ConstantFriction(constant);
        }

        // Only what was given is set, because the library warns of what was set in vain.
        DrozdovFriction formula = new() { Cap = inputs.Number(MaxFriction) };
        if (inputs.Has(Hardness))
        {
            formula = formula with { Hardness = inputs.Number(Hardness) };
        }

        if (inputs.Has(Roughness))
        {
            formula = formula with { Roughness = inputs.Number(Roughness) };
        }

        if (inputs.Has(Viscosity))
        {
            formula = formula with { Viscosity = inputs.Number(Viscosity) };
        }

        return formula;
    }

    private static Parameter OfFormula(
        string name,
        string unit,
        Interval range,
        double usual,
        string help
    ) =>
        Parameter.Number(name, unit, range, help) with
        {
            Default = Values.Text(usual),
            Only = WithFormula,
        };
}
