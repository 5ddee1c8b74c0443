namespace GearCad.Kernel;

/// <summary>
/// The blank of a part that is turned about its axis: a gear, a ring or a sprocket.
/// </summary>
public sealed class TurnedBlank : PartBlank
{
    internal TurnedBlank(RoundPart part)
        : base(part)
    {
        ReferenceRadius = part.ReferenceRadius!.Value;
        RimRadius = part.Rim?.AsCircle?.Radius - part.Body.Allowance;
        Bore = Bores.Of(Body);
        BoltCenters = HolePattern.Bolts.Centers(Body.BoltHoles);
        LighteningCenters = HolePattern.Lightening.Centers(Body.LighteningHoles);
    }

    /// <summary>da / 2.</summary>
    public double TipRadius => Math.Abs(TipRadial);

    /// <summary>d / 2.</summary>
    public double ReferenceRadius { get; }

    /// <summary>df / 2.</summary>
    public double RootRadius => Math.Abs(RootRadial);

    /// <summary>
    /// The radius of the plain outside round internal teeth; null for external teeth.
    /// </summary>
    public double? RimRadius { get; }

    /// <summary>The largest radius: that of the rim, or else of the tips.</summary>
    public double OutsideRadius => RimRadius ?? TipRadius;

    /// <summary>The bore's contour; null without a bore.</summary>
    public Contour? Bore { get; }

    /// <summary>
    /// How far the bore reaches from the axis along +X: to the floor of its keyway or to its flat,
    /// if it has one. Toward −X it always reaches half its size. Null without a bore.
    /// </summary>
    public double? BoreHeight => Bore is null ? null : Bores.HeightOf(Body);

    /// <summary>The centres of the <see cref="Body.BoltHoles"/>.</summary>
    public IReadOnlyList<Vec2> BoltCenters { get; }

    /// <summary>The centres of the <see cref="Body.LighteningHoles"/>.</summary>
    public IReadOnlyList<Vec2> LighteningCenters { get; }

    /// <summary>The length along the axis at a distance from it, to either side.</summary>
    public double WidthAt(double radius) =>
        Math.Abs(radius) < Body.HubDiameter / 2 ? OverallWidth : Body.Width;
}
