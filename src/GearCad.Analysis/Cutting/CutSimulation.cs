namespace GearCad.Analysis;

/// <summary>
/// The flats and feed marks that separate cuts leave, in mm along the flank's normal. Each height
/// is for the worst phase of the cuts, at which two of them miss a point by as much. Figures are
/// worked out when they are first asked for.
/// </summary>
public sealed class CutSimulation
{
    private readonly Lazy<IReadOnlyList<CutRecovery>> recovery;
    private readonly Lazy<double?> referenceFlats;
    private readonly Lazy<double> filletFlats;
    private readonly Lazy<int> countForFinish;
    private readonly Lazy<CutSpace> space;
    private readonly Lazy<IReadOnlyList<DesignWarning>> warnings;

    private CutSimulation(CutSpec spec, Hob? hob, ShaperCutter? shaper)
    {
        var gear = spec.Gear;
        int starts = hob?.Starts ?? 1;
        Spec = spec;
        CutsPerPitch = hob is null ? spec.Strokes : GashesPerStart(spec.Gashes, starts);
        var generating = shaper is null
            ? Generating.WithRack(gear)
            : Generating.WithShaper(gear, shaper.Cutter);
        FeedMarks = hob is null ? null : new(spec, hob);

        Flats flats = new(generating);
        Flanks = [.. flats.Sides.Select(side => new CutFlank(side, CutsPerPitch))];
        recovery = new(() => Converging(flats, CutsPerPitch));
        referenceFlats = new(() => flats.AtReference(CutsPerPitch));
        filletFlats = new(() => flats.Highest(CutsPerPitch, Zone.Fillet));
        countForFinish = new(() => flats.LeastCount(spec.Finish, starts));
        space = new(() => new(generating, CutsPerPitch));
        warnings = new(() => [.. gear.Warnings, .. shaper?.OwnWarnings() ?? []]);
    }

    /// <summary>What was simulated, with its tool filled in.</summary>
    public CutSpec Spec { get; }

    /// <summary>N: the strokes, or a hob's gashes over its starts.</summary>
    public double CutsPerPitch { get; }

    /// <summary>The highest ridge between two flats on the working flank.</summary>
    public double FlankFlats => Recovery[0].Flats;

    /// <summary>That at the reference circle; null where the circle misses the tooth.</summary>
    public double? ReferenceFlats => referenceFlats.Value;

    /// <summary>The highest ridge in the fillet.</summary>
    public double FilletFlats => filletFlats.Value;

    /// <summary>A hob's scallops along the teeth; null for any other tool.</summary>
    public FeedMarks? FeedMarks { get; }

    /// <summary>
    /// The fewest gashes of a hob, or strokes per pitch, that keep <see cref="FlankFlats"/> within
    /// the wanted finish.
    /// </summary>
    public int CountForFinish => countForFinish.Value;

    /// <summary>The worst of the working flank with N, 2N and 4N cuts per pitch.</summary>
    public IReadOnlyList<CutRecovery> Recovery => recovery.Value;

    /// <summary>The right flank, and the left if it differs.</summary>
    public IReadOnlyList<CutFlank> Flanks { get; }

    /// <summary>One tooth space and the tool's positions in it.</summary>
    public CutSpace Space => space.Value;

    /// <summary>The gear's warnings, and then any stock that a shaper leaves.</summary>
    public IReadOnlyList<DesignWarning> Warnings => warnings.Value;

    /// <summary>Simulates the cuts in the transverse section, with a hob as its rack.</summary>
    /// <exception cref="DesignException">
    /// A value is out of range, the tool cannot make the gear, or a hob has too few gashes or too
    /// coarse a feed.
    /// </exception>
    public static CutSimulation Run(CutSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        var chosen = spec.Checked();
        return chosen.Tool switch
        {
            HobSpec hob => new(chosen, Hob.For(spec.Gear, hob), shaper: null),
            ShaperCutterSpec shaper => new(chosen, hob: null, ShaperCutter.For(spec.Gear, shaper)),
            _ => new(chosen, hob: null, shaper: null),
        };
    }

    /// <summary>
    /// The two working flanks of the <see cref="Space"/> as the kinematic method recovers them from
    /// the separate cuts, with V, A and J. Each is a polyline from the root up.
    /// </summary>
    /// <param name="tolerance">How closely the chords follow the recovered curve, in mm.</param>
    public IReadOnlyList<IReadOnlyList<Vec2>> RecoverFlanks(double tolerance)
    {
        Limits.Tolerance.Check("tolerance", tolerance);
        var frame = Spec.Gear.Tooth.Frame;
        var acrossSpace = frame.AfterMirror.Then(frame.Step(-1));
        var left = Flanks[^1].Recover(tolerance).Select(point => acrossSpace.Apply(point.Mirrored));
        return
        [
            [.. Flanks[0].Recover(tolerance)],
            [.. left],
        ];
    }

    private static double GashesPerStart(int gashes, int starts)
    {
        if (gashes < starts)
        {
            throw new DesignException(
                "gashes",
                $"a hob needs at least one gash for each start",
                "starts"
            );
        }

        return (double)gashes / starts;
    }

    private static CutRecovery[] Converging(Flats flats, double cuts)
    {
        double[] counts = [cuts, 2 * cuts, 4 * cuts];
        return Array.ConvertAll(counts, count => new CutRecovery(count, flats.WorstOnFlank(count)));
    }
}
