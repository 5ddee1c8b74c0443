namespace GearCad.Kernel;

/// <summary>A swept part whose teeth stand on a circle: what wheels and rings share.</summary>
internal abstract class RoundPart(
    Tooth tooth,
    int teeth,
    double module,
    double twistRate,
    Body body,
    PressureAngles? angles
) : SweptPart(tooth, teeth, module, twistRate, body, angles)
{
    public override BoundingBox Bounds =>
        new(new(-Reach, -Reach, 0), new(Reach, Reach, OverallWidth));

    public override IReadOnlyList<Segment> ReferenceLine =>
        Contour.Disc(default, ReferenceRadius!.Value).Segments;

    internal override ToothedSection Section => new RoundSection(this);

    internal override double TurnRate => Sweep.Rate;

    internal override double SlideRate => 0;

    public override PartBlank ToBlank() => new TurnedBlank(this);

    internal override Contour Outline(
        Tooth tooth,
        double distance,
        double tolerance,
        SpanModel model
    )
    {
        var fitted = FittedTooth.Of(tooth, tolerance, model);
        Segment[] pitch = [.. fitted.Segments, .. fitted.FitRootLand(0, 1, tolerance, model)];
        var steps = Enumerable.Range(0, Teeth).Select(tooth.Frame.Step);
        return new(steps.SelectMany(step => pitch.Select(segment => segment.Moved(step))));
    }

    private protected override Func<Mesh> PlanMesh(double tolerance, Placement placement) =>
        new RoundMesher(this, tolerance, placement).Build;

    private protected override SegmentRun[] OutlineRuns(
        Func<IEnumerable<ICurve>, List<Segment>> fit
    )
    {
        var pitch = fit(Tooth.Period().Select(piece => piece.Curve));
        return [new(pitch) { Count = Teeth, Step = ToothStep(1) }];
    }
}
