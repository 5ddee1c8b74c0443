namespace GearCad.Commands;

/// <summary>What turns a life into hours.</summary>
/// <param name="Coefficient">
/// The wear in mm in a million revolutions at a friction power of 1 W/mm².
/// </param>
/// <param name="Basis">Where it comes from, as a noun phrase.</param>
/// <param name="Speed">In rpm.</param>
internal sealed record WearScale(double Coefficient, string Basis, double Speed)
{
    public double Revolutions(double exposure) => 1e6 * exposure / Coefficient;

    public double Hours(double exposure) => Revolutions(exposure) / (60 * Speed);
}

/// <summary>The parameters of a sprocket's duty and of its life.</summary>
internal static class WearInput
{
    /// <summary>The wear limit where none is given, in pitches.</summary>
    private const double UsualLimit = 0.03;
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

    public static readonly Parameter SlidingFriction = Parameter.Number(
        "sliding-friction",
        Units.None,
        new(0.001, 2),
        "A constant coefficient of friction between bush and flank."
    ) with
    {
        Otherwise = "Drozdov's formula",
        Example = "0.2",
    };

    public static readonly Parameter MaxFriction = OfFormula(
        "max-friction",
        Units.None,
        new(0.01, 2),
        Usual.Most,
        "The cap on Drozdov's friction."
    );

    public static readonly Parameter Hardness = OfFormula(
        "hardness",
        "HB",
        new(5, 900),
        Usual.Hardness,
        "The flank's Brinell hardness, for the friction."
    );

    public static readonly Parameter Roughness = OfFormula(
        "roughness",
        "µm",
        new(0.01, 100),
        Usual.Roughness,
        "The flank's roughness Ra, for the friction."
    );

    public static readonly Parameter Viscosity = OfFormula(
        "viscosity",
        "mm²/s",
        new(0.5, 100_000),
        Usual.Viscosity,
        "The lubricant's viscosity at work, for the friction."
    );

    public static readonly Parameter WearLimit = Parameter.Number(
        "wear-limit",
        Units.Millimetres,
        new(0.001, 100),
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
        new(1e-9, 1e6),
        "The wear in a million revolutions at a friction power of 1 W/mm². It gives the life in hours."
    ) with
    {
        Example = "0.00001",
        Only = "without --measured-wear",
    };

    public static readonly Parameter MeasuredWear = Parameter.Number(
        "measured-wear",
        Units.Millimetres,
        WearLimit.Range!.Value,
        "The deepest wear measured on this sprocket under this duty. It gives the life in hours."
    ) with
    {
        Example = "0.2",
    };

    public static readonly Parameter MeasuredHours = Parameter.Number(
        "measured-hours",
        "h",
        new(0.001, 1e7),
        "The hours of running after which that wear was measured."
    ) with
    {
        Example = "1000",
        Only = "with --measured-wear",
    };

    public static IEnumerable<Parameter> Parameters =>
        [
            .. Parameter.Under(
                "Duty",
                Torque,
                Speed,
                Material,
                DutyInput.Modulus with
                {
                    Only = null,
                },
                DutyInput.PoissonRatio with
                {
                    Only = null,
                }
            ),
            .. Parameter.Under(
                "Friction",
                SlidingFriction,
                MaxFriction,
                Hardness,
                Roughness,
                Viscosity
            ),
            .. Parameter.Under("Life", WearLimit, WearCoefficient, MeasuredWear, MeasuredHours),
        ];

    public static WearDuty ReadDuty(Inputs inputs)
    {
        FrictionLaw friction = inputs.Optional(SlidingFriction) is { } constant
            ? new ConstantFriction(constant)
            : new DrozdovFriction(
                inputs.Number(MaxFriction),
                inputs.Number(Hardness),
                inputs.Number(Roughness),
                inputs.Number(Viscosity)
            );
        return new(inputs.Number(Torque), inputs.Number(Speed), friction)
        {
            Material = DutyInput.ReadElasticity(inputs),
        };
    }

    /// <summary>
    /// The wear limit in mm. The usual one is less on a tooth that is too low for it.
    /// </summary>
    public static double ReadLimit(Inputs inputs, Sprocket sprocket) =>
        inputs.Number(
            WearLimit,
            Math.Min(UsualLimit * sprocket.Spec.Chain.Pitch, WearHistory.Deepest(sprocket))
        );

    /// <summary>The scale from a measurement or a coefficient; null without either.</summary>
    public static WearScale? ReadScale(
        Inputs inputs,
        Sprocket sprocket,
        double width,
        WearDuty duty
    )
    {
        if (inputs.Optional(MeasuredWear) is not { } wear)
        {
            return inputs.Optional(WearCoefficient) is { } given
                ? new(given, "the given wear coefficient", duty.Speed)
                : null;
        }

        double hours = inputs.Number(MeasuredHours);
        double exposure = WearHistory
            .Of(sprocket, width, duty, wear, WearGrid.Usual, MeasuredWear.Name)[^1]
            .Exposure;
        return new(
            1e6 * exposure / (60 * duty.Speed * hours),
            Invariant($"{wear:0.####} mm measured after {hours:0.###} h"),
            duty.Speed
        );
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
