namespace GearCad.Commands;

/// <summary>The parameters of a chain and of its sprocket's teeth.</summary>
public static class SprocketInput
{
    public const string OnEvolute = "to --form evolute";
    private const string WithoutName = "without --chain";

    private static readonly EvoluteForm UsualEvolute = new();

    public static readonly Parameter Chain = new(
        "chain",
        ValueKind.Text,
        "The chain's name, such as 16B, 08B-2, 40, ANSI 35, 081, 520 or T8F."
    )
    {
        Main = true,
        Required = true,
        Example = "08B",
    };

    public static readonly Parameter Pitch = Parameter.Number(
        "pitch",
        Units.Millimetres,
        RollerChain.Pitches,
        "The chain's pitch, instead of its name."
    ) with
    {
        Example = "12.7",
        Only = WithoutName,
    };

    public static readonly Parameter RollerDiameter = Parameter.Number(
        "roller-diameter",
        Units.Millimetres,
        new(0.2, 510),
        "The diameter of the roller or bush: 0.2 to 0.85 of the pitch."
    ) with
    {
        Example = "8.51",
        Only = WithoutName,
    };

    public static readonly Parameter InnerWidth = Parameter.Number(
        "inner-width",
        Units.Millimetres,
        new(0.2, 1000),
        "The chain's width between its inner plates."
    ) with
    {
        Example = "7.75",
        Only = WithoutName,
    };

    public static readonly Parameter Teeth = GearInput.Teeth with
    {
        Range = SprocketSpec.ToothCounts,
    };

    public static readonly Parameter Form = Parameter.Choice(
        "form",
        ["iso606", "ansi", "evolute"],
        "The shape of the teeth."
    ) with
    {
        Main = true,
    };

    public static readonly Parameter Gap = Parameter.Choice(
        "gap",
        ["mean", "smallest", "largest"],
        "Which of ISO 606's tooth gaps to cut."
    ) with
    {
        Only = "to --form iso606",
    };

    public static readonly Parameter Variety = Parameter.Number(
        "variety",
        Units.Millimetres,
        EvoluteForm.Varieties,
        "The evolute's variety coefficient, k. The farther below zero, "
            + "the flatter and taller the flank."
    ) with
    {
        Otherwise = "a multiple of the pitch that gives a tooth of ISO 606's height",
        Example = "-5",
        Only = OnEvolute,
    };

    public static readonly Parameter Friction = Parameter.Number(
        "friction",
        Units.None,
        EvoluteForm.Frictions,
        "The coefficient of friction for which the evolute is shaped."
    ) with
    {
        Default = Values.Text(UsualEvolute.Friction),
        Only = OnEvolute,
    };

    public static readonly Parameter PressureAngle = Parameter.Number(
        "pressure-angle",
        Units.Degrees,
        Limits.PressureAngle,
        "The evolute's pressure angle at the pitch circle."
    ) with
    {
        Default = Values.Text(UsualEvolute.PressureAngle),
        Only = OnEvolute,
    };

    public static readonly Parameter TipDiameter = GearInput.TipDiameter with
    {
        Help = "The blank's diameter.",
        Otherwise = "the standard's, or as far as the flank reaches",
    };

    public static readonly Parameter Width = BodyInput.Width with
    {
        Help = "The width of the teeth.",
        Otherwise = "the standard's share of the chain's inner width",
        Example = "7",
        Main = false,
    };

    public static IEnumerable<Parameter> Parameters =>
        [
            .. Parameter.Under("Chain", Chain, Pitch, RollerDiameter, InnerWidth),
            .. Parameter.Under(
                "Teeth",
                Teeth,
                Form,
                Gap,
                Variety,
                Friction,
                PressureAngle,
                TipDiameter,
                Width
            ),
        ];

    public static Sprocket Read(Inputs inputs)
    {
        SprocketSpec spec = new(ReadChain(inputs), inputs.Integer(Teeth))
        {
            TipDiameter = inputs.Optional(TipDiameter),
            Form = ReadForm(inputs),
        };
        inputs.Assume(TipDiameter, spec.UsualTipDiameter);
        var layout = SprocketLayout.Of(spec);
        inputs.Assume(TipDiameter, layout.TipDiameter);
        if (layout.Variety is { } variety)
        {
            inputs.Assume(Variety, variety);
        }

        return layout.Generate();
    }

    /// <summary>The width of one row of teeth.</summary>
    public static double ReadWidth(Inputs inputs, Sprocket sprocket)
    {
        if (sprocket.UsualWidth is { } usual)
        {
            return inputs.Number(Width, usual);
        }

        return inputs.Optional(Width)
            ?? throw new DesignException(
                InnerWidth.Name,
                $"it is required with --pitch, or else --width for the teeth themselves"
            );
    }

    private static RollerChain ReadChain(Inputs inputs)
    {
        const string Sizes = "--pitch, --roller-diameter and --inner-width";
        if (inputs.Text(Chain) is { } name)
        {
            return ChainTable.Find(name)
                ?? throw new DesignException(
                    Chain.Name,
                    $"no such chain is known{Kin(name)}. " + $"For any other, give {Sizes}"
                );
        }

        double pitch = inputs.Optional(Pitch)
            ?? throw new DesignException(
                Chain.Name,
                $"it is required, such as --chain 08B, or else {Sizes}"
            );
        double rollerDiameter = inputs.Number(RollerDiameter);
        return new(pitch, rollerDiameter) { InnerWidth = inputs.Optional(InnerWidth) };
    }

    private static string Kin(string name) =>
        ChainTable.Nearest(name) is { } chain ? "; the nearest is " + chain.Name : "";

    private static SprocketForm ReadForm(Inputs inputs) =>
        inputs.Choice(Form) switch
        {
            "ansi" => new AnsiB29Form(),
            "evolute" => ReadEvolute(inputs),
            _ => new Iso606Form { Gap = ReadGap(inputs) },
        };

    private static Iso606Gap ReadGap(Inputs inputs) =>
        inputs.Choice(Gap) switch
        {
            "smallest" => Iso606Gap.Smallest,
            "largest" => Iso606Gap.Largest,
            _ => Iso606Gap.Mean,
        };

    private static EvoluteForm ReadEvolute(Inputs inputs) =>
        new()
        {
            Friction = inputs.Number(Friction),
            PressureAngle = inputs.Number(PressureAngle),
            Variety = inputs.Optional(Variety),
        };
}
