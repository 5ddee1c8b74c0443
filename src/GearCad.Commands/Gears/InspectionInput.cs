namespace GearCad.Commands;

/// <summary>The parameters of inspection.</summary>
internal static class InspectionInput
{
    public static readonly Parameter SpanTeeth = Parameter.Integer(
        "span-teeth",
        new(1, Limits.Teeth.Most),
        "The teeth to span; on a ring, the spaces."
    ) with
    {
        Otherwise = "those that touch nearest the middle of the flank",
        Example = "3",
        Profiles = ["involute"],
        Only = "with symmetric teeth, and not on a helical ring",
    };

    public static readonly Parameter BallDiameter = Parameter.Number(
        "ball-diameter",
        Units.Millimetres,
        Limits.Size,
        "The balls or pins to measure over."
    ) with
    {
        Otherwise = "a round size that touches mid-flank and stands beyond the tips",
        Example = "3.5",
    };

    public static readonly Parameter ChordDiameter = Parameter.Number(
        "chord-diameter",
        Units.Millimetres,
        Limits.Size,
        "The diameter at which to give the chordal thickness and height."
    ) with
    {
        Otherwise = "the reference diameter, or mid-flank where that misses the flank",
    };

    public static IEnumerable<Parameter> Parameters =>
        Parameter.Under("Inspection", SpanTeeth, BallDiameter, ChordDiameter);

    /// <summary>
    /// The gauges that the inputs name for a gear: in a pair or a set, for the first.
    /// </summary>
    public static Gauges Read(Inputs inputs, Gear gear) =>
        new()
        {
            SpanTeeth = Inspection.HasSpan(gear) ? (int?)inputs.Optional(SpanTeeth) : null,
            BallDiameter = inputs.Optional(BallDiameter),
            ChordDiameter = inputs.Optional(ChordDiameter),
        };
}
