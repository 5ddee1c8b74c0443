namespace GearCad.Kernel;

/// <summary>A section's fitted pieces, and how they make up the whole.</summary>
internal sealed record FittedSection(SectionEdge[] Edges, Repetition Repetition);

/// <summary>
/// The toothed contour of a swept part, as the patterns from which its solid is made.
/// </summary>
internal abstract class ToothedSection
{
    /// <summary>
    /// Whether the moving section carries a line along a plane, or an arc along a cylinder.
    /// </summary>
    public abstract bool SweepsExactly(ICurve curve);

    /// <summary>The contour within a tolerance.</summary>
    public abstract FittedSection Fit(FittedTooth tooth, double tolerance, SpanModel model);

    /// <summary>The exact contour, for the end chamfer.</summary>
    /// <param name="shortest">A piece shorter than this is left out, in mm.</param>
    /// <param name="widestKink">See <see cref="ChamferPattern.Of"/>.</param>
    public abstract ChamferPattern Exact(double shortest, double widestKink);
}

/// <summary>A gear, ring or sprocket: one pitch, repeated about the axis.</summary>
internal sealed class RoundSection(SweptPart part) : ToothedSection
{
    public override bool SweepsExactly(ICurve curve) =>
        part is { HasConstantSection: true, Crowning: null }
            ? curve is Line or Arc
            : curve is Arc { Center: { X: 0, Y: 0 } };

    public override FittedSection Fit(FittedTooth tooth, double tolerance, SpanModel model)
    {
        Segment[] pitch = [.. tooth.Segments, .. tooth.FitRootLand(0, 1, tolerance, model)];
        Vec2[] ends =
        [
            .. pitch.Skip(1).Select(next => next.Start),
            part.ToothStep(1).Apply(pitch[0].Start),
        ];
        var closed = pitch.Select((segment, i) => segment.WithEnds(segment.Start, ends[i]));
        return new(
            [.. closed.Select(SectionEdge.Of)],
            new(0, pitch.Length, part.Teeth, part.ToothStep)
        );
    }

    public override ChamferPattern Exact(double shortest, double widestKink)
    {
        var pitch = part
            .Tooth.Period()
            .Select(piece => new ChamferPiece(piece.Curve, PatternRun.Repeated));
        ChamferPattern raw = new([.. pitch], part.ToothStep(1), part.Teeth, part.ToothStep);
        return ChamferPattern.Of(raw, part.Body.EndChamfer, shortest, widestKink);
    }
}

/// <summary>A rack: a row of teeth between two ends and a back, which have no chamfer.</summary>
internal sealed class BarSection(SweptPart part) : ToothedSection
{
    // In modules. The ends of a land differ in height by rounding alone, which is far less.
    private const double LevelSlack = 1e-11;

    public override bool SweepsExactly(ICurve curve)
    {
        if (part.Crowning is null)
        {
            return part.HasConstantSection ? curve is Line or Arc : curve is Line;
        }

        return curve is Line line && Math.Abs(line.End.Y - line.Start.Y) < LevelSlack * part.Module;
    }

    public override FittedSection Fit(FittedTooth tooth, double tolerance, SpanModel model)
    {
        var segments = part.Crowning is null
            ? part.Outline(part.Tooth, 0, tolerance, model).Segments
            : WithWholeLands(tooth);
        return new([.. segments.Select(SectionEdge.Of)], Repetition.Once);
    }

    // A rack of three teeth, whose middle one is repeated.
    public override ChamferPattern Exact(double shortest, double widestKink)
    {
        var (first, middle, last) = BarOutline.Pitches(part.Tooth, part.Body.Allowance, path =>
            path.ToList()
        );
        List<ChamferPiece> teeth =
        [
            .. Pitch(first, 0, PatternRun.Leading),
            .. Pitch(middle, 1, PatternRun.Repeated),
            .. Pitch(last, 2, PatternRun.Following),
        ];
        var start = teeth[0].Curve.At(0).Position;
        var end = teeth[^1].Curve.At(1).Position;
        var plain = BarOutline.EndsAndBack(start, end, part.Core.Back);
        List<ChamferPiece> pieces =
        [
            new(plain[^1], PatternRun.Leading) { IsChamfered = false },
            .. teeth,
            .. plain[..^1]
                .Select(line => new ChamferPiece(line, PatternRun.Following)
                {
                    IsChamfered = false,
                }),
        ];
        ChamferPattern raw = new(pieces, PlaneMotion.None, part.Teeth - 2, part.ToothStep);
        return ChamferPattern.Of(raw, part.Body.EndChamfer, shortest, widestKink);
    }

    // The outline may take a tiny fillet into the land beside it, but crowning moves them apart.
    private List<Segment> WithWholeLands(FittedTooth tooth)
    {
        var firstFoot = tooth.Segments[0].Start;
        Vec2 endLand = new(part.Tooth.RootGap / 2 + part.Body.Allowance, 0);
        List<Segment> toothed = [new Line(firstFoot - endLand, firstFoot)];
        for (int i = 0; i < part.Teeth; i++)
        {
            var step = part.ToothStep(i);
            toothed.AddRange(
                tooth.Segments.Append(tooth.RootLand!).Select(piece => piece.Moved(step))
            );
        }

        var lastFoot = toothed[^1].Start;
        toothed[^1] = new Line(lastFoot, lastFoot + endLand);
        var back = BarOutline.EndsAndBack(toothed[0].Start, toothed[^1].End, part.Core.Back);
        return [.. toothed, .. back];
    }

    private IEnumerable<ChamferPiece> Pitch(List<ICurve> curves, int tooth, PatternRun run) =>
        curves.Select(curve => new ChamferPiece(curve.Moved(part.ToothStep(tooth)), run));
}
