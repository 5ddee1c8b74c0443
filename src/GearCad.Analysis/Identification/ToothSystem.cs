namespace GearCad.Analysis;

/// <summary>The proportions of a family of teeth, in modules.</summary>
/// <param name="Name">What the trade calls it; null for the usual full depth.</param>
/// <param name="Addendum">haP.</param>
/// <param name="Dedendum">hfP.</param>
/// <param name="Rarity">See <see cref="Hypothesis.Rarity"/>.</param>
internal sealed record ToothSystem(string? Name, double Addendum, double Dedendum, double Rarity)
{
    // AGMA's fine pitches begin here, and their dedendum is 1.2 / P + 0.002 in.
    private const double CoarsestFinePitch = 20;
    private const double FineDedendum = 1.2;
    private const double FineClearanceInches = 0.002;

    // DIN 58400's deep teeth are made up to this module, in mm.
    private const double CoarsestInstrumentModule = 1;

    // A Fellows stub tooth has the spacing of one pitch, and the depth of a finer one.
    private static readonly Dictionary<double, double> FellowsPitches = new()
    {
        [3] = 4,
        [4] = 5,
        [5] = 7,
        [6] = 8,
        [7] = 9,
        [8] = 10,
        [9] = 11,
        [10] = 12,
        [12] = 14,
    };

    public static ToothSystem FullDepth { get; } = new(null, 1, 1.25, 0);

    private static ToothSystem Stub { get; } = new("stub", 0.8, 1, 5);

    private static ToothSystem Instrument { get; } = new("DIN 58400", 1.1, 1.5, 6);

    // The old standard of 14.5° teeth and of milling cutters.
    private static ToothSystem BrownAndSharpe { get; } = new(null, 1, 1.157, 0.5);

    // ISO 53's profile D, for teeth that are ground or shaved.
    private static ToothSystem DeepRoot { get; } = new(null, 1, 1.4, 2.5);

    /// <summary>
    /// The systems in which teeth of a size are made. Those that differ from full depth only in
    /// their root are left out unless the root was measured.
    /// </summary>
    public static IEnumerable<ToothSystem> For(ToothPitch pitch, bool rootMeasured)
    {
        yield return FullDepth;
        yield return Stub;
        if (pitch.IsInch && FellowsPitches.TryGetValue(pitch.Value, out double depthPitch))
        {
            double scale = pitch.Value / depthPitch;
            string name = FormattableString.Invariant($"Fellows stub {pitch.Value}/{depthPitch}");
            yield return new(name, scale, scale * FullDepth.Dedendum, Stub.Rarity + 1);
        }

        if (!pitch.IsInch && pitch.Value <= CoarsestInstrumentModule)
        {
            yield return Instrument;
        }

        if (!rootMeasured)
        {
            yield break;
        }

        yield return BrownAndSharpe;
        yield return DeepRoot;
        if (pitch.IsInch && pitch.Value >= CoarsestFinePitch)
        {
            yield return new("fine pitch", 1, FineDedendum + FineClearanceInches * pitch.Value, 0);
        }
    }
}
