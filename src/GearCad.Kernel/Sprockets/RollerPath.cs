namespace GearCad.Kernel;

/// <summary>
/// The way of a roller into its seat: an arc of one pitch about its neighbour, which is already
/// seated.
/// </summary>
internal static class RollerPath
{
    /// <summary>
    /// The least distance from the roller, anywhere on its way or seated, to a piece of the right
    /// flank or to its reflection on the far side of the gap. It is negative where they overlap.
    /// The way out is the same by symmetry.
    /// </summary>
    public static double Clearance(SprocketSpec spec, ICurve piece)
    {
        Vec2 seated = Vec2.Polar(spec.PitchRadius, -spec.HalfPitchAngle);
        Vec2 pivot = seated.Mirrored;
        var back = PlaneMotion.Rotation(-2 * spec.HalfPitchAngle);
        double ToPath(Vec2 point) =>
            point.X > seated.X
                ? Math.Abs(point.DistanceTo(pivot) - spec.Chain.Pitch)
                : point.DistanceTo(seated);
        double near = Roots.Least(t => ToPath(piece.At(t).Position), 0, 1, 16).Value;
        double far = Roots
            .Least(t => ToPath(back.Apply(piece.At(t).Position.Mirrored)), 0, 1, 16)
            .Value;
        return Math.Min(near, far) - spec.Chain.RollerDiameter / 2;
    }
}
