namespace GearCad.Analysis;

/// <summary>One rack of a comparison, and how its pair stands against the involute's.</summary>
public sealed class ComparedRack
{
    // A smaller change, in per cent, is no gain and no loss.
    private const double LeastChange = 1;

    // The involute has no error to take a share of, so errors are compared in mm. This is far below
    // what can be made.
    private const double LeastErrorChange = 1e-5;

    private readonly ComparedRack involute;

    /// <param name="name">What it is called.</param>
    /// <param name="pair">Its pair; null if there is a <see cref="Problem"/>.</param>
    /// <param name="involute">What it is compared with; null for the involute itself.</param>
    internal ComparedRack(string name, GearPair? pair, ComparedRack? involute)
    {
        Name = name;
        Pair = pair;
        this.involute = involute ?? this;
    }

    /// <summary>Such as <c>involute</c> or <c>sine-convex</c>.</summary>
    public string Name { get; }

    /// <summary>The pair on this rack, with its warnings; null if it cannot be built.</summary>
    public GearPair? Pair { get; }

    /// <summary>Why it cannot be built; null if it can.</summary>
    public DesignException? Problem { get; internal init; }

    /// <summary>Whether either gear is undercut; null without a pair.</summary>
    public bool? Undercut =>
        Pair is null ? null : Pair.Pinion.Undercut || Pair.Mate is { Undercut: true };

    /// <summary>
    /// Where it is better than the involute: by over 1 %, or by 0.01 µm of error.
    /// </summary>
    public IReadOnlyList<Criterion> Gains => [.. Criteria.Where(one => Advantage(one) > 1)];

    /// <summary>Where it is worse than the involute, likewise.</summary>
    public IReadOnlyList<Criterion> Losses => [.. Criteria.Where(one => Advantage(one) < -1)];

    private static Criterion[] Criteria => Enum.GetValues<Criterion>();

    // By criterion. Some take a solve, so each waits until it is read.
    private Lazy<double?>[] Figures =>
        field ??= [.. Criteria.Select(one => new Lazy<double?>(() => Measure(one)))];

    /// <summary>Its figure; null without a pair, or if the pair has no such figure.</summary>
    public double? Figure(Criterion criterion) => Figures[(int)criterion].Value;

    /// <summary>
    /// By how many per cent its figure is above the involute's. It is null without either figure,
    /// and for <see cref="Criterion.MisplacedError"/>, of which an involute has none.
    /// </summary>
    public double? Change(Criterion criterion) =>
        criterion == Criterion.MisplacedError
            ? null
            : 100 * (Figure(criterion) / involute.Figure(criterion) - 1);

    /// <summary>
    /// By how many per cent a misalignment in mm raises its loaded peak pressure above that of the
    /// same teeth when aligned; null without both.
    /// </summary>
    /// <exception cref="DesignException">The misalignment is out of range.</exception>
    public double? RiseWith(double misalignment)
    {
        double? PeakAt(double gap) => Pair?.Mesh.Loaded?.WithMisalignment(gap)?.PeakPressure;
        return 100 * (PeakAt(misalignment) / PeakAt(0) - 1);
    }

    // How much better it is than the involute, in units of the least change that counts.
    private double? Advantage(Criterion criterion) =>
        criterion switch
        {
            Criterion.MisplacedError => (involute.Figure(criterion) - Figure(criterion))
                / LeastErrorChange,
            Criterion.RootStress or Criterion.LoadedPeakPressure => null,
            Criterion.ContactRatio or Criterion.TipThickness => Change(criterion) / LeastChange,
            _ => -Change(criterion) / LeastChange,
        };

    private double? Measure(Criterion criterion)
    {
        if (Pair is not { } pair)
        {
            return null;
        }

        var strength = pair.Mesh.Strength;
        return criterion switch
        {
            Criterion.ContactRatio => pair.Mesh.ContactRatio,
            Criterion.PeakContactStress => strength.PeakContact?.Pressure,
            Criterion.PitchContactStress => strength.PitchPointContact?.Pressure,
            Criterion.RootStress => Math.Max(
                strength.PinionRoot.Stress!.Value,
                strength.MateRoot.Stress!.Value
            ),
            Criterion.ElasticRootStress => strength.WorseElasticRootStress,
            Criterion.LoadedPeakPressure => pair.Mesh.Loaded?.PeakPressure,
            Criterion.Sliding => pair.Mesh.WorstSliding,
            Criterion.TipThickness => Math.Min(
                pair.Pinion.TipThickness,
                pair.Mate?.TipThickness ?? pair.MateRack!.TipThickness
            ),
            _ => pair.Misplaced?.TransmissionError,
        };
    }
}
