namespace GearCad.Analysis;

/// <summary>
/// An external gear or a ring in a mesh. A ring's radii are negative, as in ISO 21771, so one
/// formula serves both. As a mate, a gear has its axis on +X and a ring on −X, so the mesh is on
/// +X.
/// </summary>
internal sealed record WheelMember(GearSpec Spec, Tooth Tooth) : Member(Spec, Tooth)
{
    public override int Side => Spec.Internal ? -1 : 1;

    public override double ReferenceRadial => Side * Spec.Radius;

    public override double CurvatureAt(double radial) => 1 / radial;

    public override double? DiameterAt(double radial) => 2 * Math.Abs(radial);

    public override double PitchScale(GearSpec pinion, double centerDistance) =>
        centerDistance / CenterDistances.Reference(pinion, Spec);

    public override bool SharesRack(GearSpec pinion, double centerDistance) =>
        IsNegligible((pinion.Shift + Spec.Shift) * pinion.Module)
        && IsNegligible(centerDistance - CenterDistances.Reference(pinion, Spec));

    public override double RateIn(Gearing mesh) => -mesh.PinionRadius * mesh.MateCurvature;

    public override MotionLaw MotionIn(Gearing mesh) => new() { Turns = RateIn(mesh) };

    public override PlaneMotion PlacementIn(Gearing mesh, double turn, double setback)
    {
        double rolled = mesh.PinionRadius * (mesh.Pitch / 2 - turn) - setback;
        double towardMesh = Spec.Internal ? 0 : Math.PI;
        double angle = rolled * mesh.MateCurvature + towardMesh;
        return new(Vec2.Polar(1, angle), new(mesh.PinionRadius + mesh.MatePitchRadial, 0));
    }

    public override PlaneMotion PitchPlacementIn(Gearing mesh) =>
        new(new(0, -1), new(mesh.PinionRadius, 0));

    protected override Member WithTooth(Tooth tooth) => new WheelMember(Spec, tooth);
}
