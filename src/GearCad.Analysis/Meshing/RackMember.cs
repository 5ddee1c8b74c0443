namespace GearCad.Analysis;

/// <summary>
/// A rack in a mesh. It lies along X above the pinion, with its middle at the mesh, and the centre
/// distance is that from the pinion's axis to its pitch line.
/// </summary>
internal sealed record RackMember(GearSpec Spec, Tooth Tooth) : Member(Spec, Tooth)
{
    public override int Side => 1;

    public override double ReferenceRadial => 0;

    public override double CurvatureAt(double radial) => 0;

    public override double? DiameterAt(double radial) => null;

    public override double PitchScale(GearSpec pinion, double centerDistance) => 1;

    public override bool SharesRack(GearSpec pinion, double centerDistance) =>
        IsNegligible(centerDistance - pinion.Radius - (pinion.Shift + Spec.Shift) * pinion.Module);

    public override double RateIn(Gearing mesh) => -mesh.PinionRadius;

    public override MotionLaw MotionIn(Gearing mesh) =>
        new() { Travel = new(Math.Tau * RateIn(mesh), 0, 0) };

    public override PlaneMotion PlacementIn(Gearing mesh, double turn, double setback)
    {
        // The pinion's first tooth is on +X, a quarter turn from the mesh.
        double inPhase = mesh.PinionRadius * Math.PI / 2 - setback;
        double pitch = Tooth.Frame.Pitch;
        double centered = inPhase - pitch * Math.Round(inPhase / pitch + Spec.Teeth / 2.0);
        return PlaneMotion.Translation(new(centered + RateIn(mesh) * turn, mesh.CenterDistance));
    }

    public override PlaneMotion PitchPlacementIn(Gearing mesh) =>
        PlaneMotion.Translation(new(0, mesh.PinionRadius));

    protected override Member WithTooth(Tooth tooth) => new RackMember(Spec, tooth);
}
