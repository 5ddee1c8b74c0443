namespace GearCad.Commands;

/// <summary>The parameters of <c>gearcad identify</c>: what a caliper gives.</summary>
internal static class IdentifyInput
{
    public static readonly Parameter Results = Parameter.Integer(
        "results",
        new(1, 50),
        "The most gears to list."
    ) with
    {
        Default = "10",
    };

    private static readonly Parameter Teeth = GearInput.Teeth with
    {
        Help = "The number of teeth, with the broken ones.",
    };

    private static readonly Parameter TipDiameter = Length(
        "tip-diameter",
        "The outside diameter, as the caliper reads it. An odd number of teeth is allowed for."
    ) with
    {
        Main = true,
    };

    private static readonly Parameter RootDiameter = Length(
        "root-diameter",
        "The reading across the bottoms of two opposite spaces, or of the most nearly opposite."
    ) with
    {
        Main = true,
    };

    private static readonly Parameter TrueDiameters = Parameter.Switch(
        "true-diameters",
        "Says that the diameters are true ones, as from the bore or a drawing, and not a caliper's."
    ) with
    {
        Only = "to the diameters of an odd number of teeth",
    };

    private static readonly Parameter Span = Length(
        "span",
        "The reading over several teeth, with the jaws flat on the flanks and square to the teeth."
    ) with
    {
        Main = true,
    };

    private static readonly Parameter SpanTeeth = Parameter.Integer(
        "span-teeth",
        new(1, Limits.Teeth.Most),
        "The teeth between the jaws: about a ninth of all, and at least 2."
    ) with
    {
        Main = true,
        Example = "3",
    };

    private static readonly Parameter SecondSpan = Length(
        "second-span",
        "A span over another number of teeth. The two give the base pitch whatever the wear, "
            + "and so the pressure angle."
    );

    private static readonly Parameter SecondSpanTeeth = SpanTeeth with
    {
        Name = "second-span-teeth",
        Help = "The teeth of the second span.",
        Main = false,
        Otherwise = "one more than the first, or one less if it is the shorter",
        Example = "4",
    };

    private static readonly Parameter HelixAngle = GearInput.HelixAngle with
    {
        Help =
            "The helix angle at the reference circle, to a degree or two. Positive is right hand.",
        Main = false,
    };

    private static readonly Parameter TipHelixAngle = Parameter.Number(
        "tip-helix-angle",
        Units.Degrees,
        GearMeasurements.TipHelixAngleRange,
        "The helix angle at the tips instead, as a print of the teeth rolled on paper shows it."
    );

    private static readonly Parameter PressureAngle = RackInput.PressureAngle with
    {
        Help = "The pressure angle, if it is known.",
        Default = null,
        Main = false,
        Otherwise = "the usual ones are tried",
        Example = "20",
        Profiles = [],
    };

    private static readonly Parameter MateTeeth = PairInput.MateTeeth with
    {
        Help = "The teeth of the external gear that it runs with.",
        Main = false,
        Required = false,
    };

    private static readonly Parameter CenterDistance = Length(
        "center-distance",
        "The distance between its axis and the mate's."
    );

    private static readonly Parameter MateTipDiameter = Length(
        "mate-tip-diameter",
        "The mate's outside diameter, as the caliper reads it."
    );

    private static readonly Parameter Accuracy = Parameter.Number(
        "accuracy",
        Units.Millimetres,
        GearMeasurements.AccuracyRange,
        "How far a reading may be off: 0.005 for a micrometer, 0.5 for a rule. "
            + "Wear is allowed for besides."
    ) with
    {
        Default = Values.Text(GearMeasurements.UsualAccuracy),
    };

    public static IEnumerable<Parameter> Parameters =>
        [
            .. Parameter.Under(
                "Gear",
                Teeth,
                TipDiameter,
                RootDiameter,
                TrueDiameters,
                HelixAngle,
                TipHelixAngle,
                PressureAngle
            ),
            .. Parameter.Under("Spans", Span, SpanTeeth, SecondSpan, SecondSpanTeeth),
            .. Parameter.Under("Mate", MateTeeth, CenterDistance, MateTipDiameter),
            .. Parameter.Under("Fit", Accuracy, Results),
        ];

    public static GearMeasurements Read(Inputs inputs) =>
        new(inputs.Integer(Teeth))
        {
            TipDiameter = inputs.Optional(TipDiameter),
            RootDiameter = inputs.Optional(RootDiameter),
            TrueDiameters = inputs.Switch(TrueDiameters),
            Span = inputs.Optional(Span),
            SpanTeeth = (int?)inputs.Optional(SpanTeeth),
            SecondSpan = inputs.Optional(SecondSpan),
            SecondSpanTeeth = (int?)inputs.Optional(SecondSpanTeeth),
            MateTeeth = (int?)inputs.Optional(MateTeeth),
            CenterDistance = inputs.Optional(CenterDistance),
            MateTipDiameter = inputs.Optional(MateTipDiameter),
            HelixAngle = inputs.Has(HelixAngle) ? inputs.Number(HelixAngle) : null,
            TipHelixAngle = inputs.Optional(TipHelixAngle),
            PressureAngle = inputs.Optional(PressureAngle),
            Accuracy = inputs.Number(Accuracy),
        };

    private static Parameter Length(string name, string help) =>
        Parameter.Number(name, Units.Millimetres, Limits.Size, help);
}
