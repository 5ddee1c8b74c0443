namespace GearCad.Commands;

/// <summary>
/// A part's finished sizes, without any allowance, turned as it is drawn: a wheel with its +X side,
/// and so its keyway, at the top, and a rack with its teeth up. Each level is a radius, or on a
/// rack a height above the pitch line.
/// </summary>
internal sealed class Blank
{
    public Blank(PlacedPart placed)
    {
        Part = placed.Part;
        double allowance = Body.Allowance;
        double sign = Part.Kind == PartKind.Ring ? -1 : 1;
        (Tip, Root) = (
            sign * (Part.Tooth.TipRadial - allowance),
            sign * (Part.Tooth.RootRadial - allowance)
        );
        (Reference, Back) = IsRack
            ? (0, allowance - Part.Core.Back)
            : (placed.Part.ReferenceRadius!.Value, Part.Core.Back - allowance);
        Length = Part.Teeth * Part.Tooth.Frame.Pitch;
        Turn = IsRack ? PlaneMotion.HalfTurn(new(Length / 2, 0)) : new(new(0, 1), default);
        Bore = Bores.Of(Body)?.Moved(Turn);
    }

    public Part Part { get; }

    public Body Body => Part.Body;

    public bool IsRack => Part.Kind == PartKind.Bar;

    public bool IsRing => Part.Kind == PartKind.Ring;

    public double Tip { get; }

    public double Root { get; }

    public double Reference { get; }

    /// <summary>A ring's rim or a rack's back.</summary>
    public double Back { get; }

    /// <summary>The level of the top of the views.</summary>
    public double Top => IsRing ? Back : Tip;

    public double Bottom => IsRack ? Back : -Top;

    /// <summary>A rack's length.</summary>
    public double Length { get; }

    /// <summary>From the part's place to its place in the face view.</summary>
    public PlaneMotion Turn { get; }

    public Contour? Bore { get; }

    /// <summary>
    /// The top of the bore: of its keyway or its flat, if it has one. The bottom is always half the
    /// bore down.
    /// </summary>
    public double BoreTop =>
        Body.Bore is not { } bore ? 0
        : Body.Keyway ? bore / 2 + Bores.KeywayOf(Body).Depth
        : Body.BoreShape == BoreShape.DFlat ? Bores.FlatOf(Body) - bore / 2
        : bore / 2;

    /// <summary>The length along the axis, with the hub.</summary>
    public double Overall => Body.Width + Part.Core.HubLength;

    /// <summary>The bolt holes and the lightening holes, with their centres.</summary>
    public IEnumerable<(HoleCircle Circle, Vec2[] Centers, bool Bolts)> HoleCircles =>
        from holes in new[]
        {
            (Circle: Body.BoltHoles, Phase: 0.0),
            (Circle: Body.LighteningHoles, Phase: 0.5),
        }
        where holes.Circle is not null
        let angles = Enumerable
            .Range(0, holes.Circle!.Count)
            .Select(i => (i + holes.Phase) * Math.Tau / holes.Circle.Count)
        select (
            holes.Circle!,
            angles
                .Select(angle => Turn.Apply(Vec2.Polar(holes.Circle!.CircleDiameter / 2, angle)))
                .ToArray(),
            holes.Phase == 0
        );

    /// <summary>The length along the axis at a level.</summary>
    public double WidthAt(double radial) =>
        Math.Abs(radial) < Body.HubDiameter / 2 ? Overall : Body.Width;

    /// <summary>
    /// The finished toothed contour, or null where the allowance has worn away too much of it to
    /// tell.
    /// </summary>
    public Contour? Teeth(DrawingOptions options) =>
        Part.Tooth.Offset(-Body.Allowance) is not { } tooth
            ? null
            : Part.Outline(
                    tooth,
                    -Body.Allowance,
                    Part.Safe(options.Tolerance),
                    SpanModel.For(options.Style)
                )
                .Moved(Turn);
}
