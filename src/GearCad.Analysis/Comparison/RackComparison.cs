namespace GearCad.Analysis;

/// <summary>One pair, with the same size and load, on every rack.</summary>
/// <example>
/// <code>
/// PairSpec pair = new(Rack.Involute(), Module: 2, Teeth: 20, MateTeeth: 40);
/// foreach (var rack in RackComparison.Of(new(pair)).Racks)
/// {
///     Console.WriteLine($"{rack.Name}: {rack.Change(Criterion.PeakContactStress):0.#} %");
/// }
/// </code>
/// </example>
public sealed class RackComparison
{
    /// <summary>The name of the sine rack that takes no amplitude and no tool radius.</summary>
    public const string PlainSineName = "sine";

    /// <summary>The name of the second sine rack, the one that takes an amplitude.</summary>
    public const string ConvexSineName = "sine-convex";

    // In radians. Shafts that are bored and loaded with ordinary care are out by about this.
    private const double UsualSkew = 0.001;

    private RackComparison(List<ComparedRack> racks) => Racks = racks.AsReadOnly();

    /// <summary>
    /// <c>involute</c>, <c>sine</c>, <c>sine-convex</c>, <c>hyperbolic</c>, <c>convex-concave</c>,
    /// <c>cycloid</c>, and then any others.
    /// </summary>
    public IReadOnlyList<ComparedRack> Racks { get; }

    /// <summary>The pair that the others are measured against.</summary>
    public GearPair Involute => Racks[0].Pair!;

    /// <summary>
    /// The misalignment at which to compare <see cref="ComparedRack.RiseWith"/>, in mm: the pair's
    /// own, or a thousandth of the face width if it has none.
    /// </summary>
    public double Misalignment =>
        Involute.Spec.Load.Misalignment > 0
            ? Involute.Spec.Load.Misalignment
            : Math.Min(UsualSkew * Involute.PinionPart.Body.Width, LoadLimits.Misalignment.Most);

    /// <summary>
    /// Designs the pair on each rack. A built-in rack that cannot have it is listed with its
    /// <see cref="ComparedRack.Problem"/>.
    /// </summary>
    /// <exception cref="DesignException">
    /// The pair cannot be built on the involute, or on one of the spec's other racks.
    /// </exception>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static RackComparison Of(ComparisonSpec spec, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(spec);
        spec.Check();
        var shared = spec.SharedPair;
        GearPair On(Rack rack)
        {
            cancellation.ThrowIfCancellationRequested();
            return GearPair.Design(shared with { Rack = rack });
        }

        ComparedRack involute = new("involute", On(shared.Rack), null);
        List<ComparedRack> racks = [involute];
        foreach (var (name, rack) in CurvedRacks(spec))
        {
            try
            {
                racks.Add(new(name, On(Rack.Generate(rack)), involute));
            }
            catch (DesignException problem)
            {
                racks.Add(new(name, null, involute) { Problem = problem });
            }
        }

        racks.AddRange(
            spec.OtherRacks.Select(other => new ComparedRack(other.Name, On(other.Rack), involute))
        );
        return new(racks);
    }

    private static (string Name, RackSpec Rack)[] CurvedRacks(ComparisonSpec spec)
    {
        var involute = spec.Pair.Rack.Spec!;
        RackSpec Plain(RackProfile profile) =>
            new(profile) { Addendum = involute.Addendum, Dedendum = involute.Dedendum };
        RackSpec Rounded(RackProfile profile) =>
            Plain(profile) with
            {
                ToolRadius = involute.ToolRadius,
            };
        RackSpec Angled(RackSpec rack) => rack with { PressureAngle = involute.PressureAngle };

        // The plain sine wave and the hyperbola are their own fillets, and take no tool radius.
        return
        [
            (PlainSineName, Plain(RackProfile.Sine)),
            (ConvexSineName, WithAmplitude(Rounded(RackProfile.Sine), spec)),
            ("hyperbolic", Angled(Plain(RackProfile.Hyperbolic))),
            ("convex-concave", WithPathRadius(Angled(Rounded(RackProfile.ConvexConcave)), spec)),
            ("cycloid", WithPathRadius(Rounded(RackProfile.Cycloid), spec)),
        ];
    }

    private static RackSpec WithAmplitude(RackSpec sine, ComparisonSpec spec)
    {
        if (spec.Amplitude is not null)
        {
            return sine with { Amplitude = spec.Amplitude };
        }

        // The rack cuts the mate too only if that is an external gear.
        var pair = spec.Pair;
        bool cutsMate = pair.MateKind == MateKind.External;
        int mostTeeth = cutsMate ? Math.Max(pair.Teeth, pair.MateTeeth) : pair.Teeth;
        return ConvexSine.For(sine, mostTeeth, pair.HelixAngle);
    }

    private static RackSpec WithPathRadius(RackSpec rack, ComparisonSpec spec)
    {
        double module = spec.Pair.Module;
        double radius = spec.PathRadius ?? rack.WithUsualValues().PathRadius!.Value * module;
        return rack with { PathRadius = radius / module };
    }
}
