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
        part.HasConstantSection ? curve is Line or Arc : curve is Arc { Center: { X: 0, Y: 0 } };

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
    public override bool SweepsExactly(ICurve curve) =>
        part.HasConstantSection ? curve is Line or Arc : curve is Line;

    public override FittedSection Fit(FittedTooth tooth, double tolerance, SpanModel model)
    {
        var contour = part.Outline(part.Tooth, 0, tolerance, model);
        return new([.. contour.Segments.Select(SectionEdge.Of)], Repetition.Once);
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

    private IEnumerable<ChamferPiece> Pitch(List<ICurve> curves, int tooth, PatternRun run) =>
        curves.Select(curve => new ChamferPiece(curve.Moved(part.ToothStep(tooth)), run));
}
