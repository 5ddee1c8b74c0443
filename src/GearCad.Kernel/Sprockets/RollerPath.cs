namespace GearCad.Kernel;

/// <summary>
/// The way of a roller into its seat: an arc of one pitch about its neighbour, which is already
/// seated.
/// </summary>
internal static class RollerPath
{
    /// <summary>
    /// The samples that bracket the nearest point of a piece. A piece bends one way only, so a few
    /// suffice.
    /// </summary>
    private const int Intervals = 16;

    /// <summary>
    /// The least distance from the roller, anywhere on its way or seated, to a piece of the right
    /// flank or to its reflection on the far side of the gap. It is negative where they overlap.
    /// The way out is the same by symmetry.
    /// </summary>
    public static double Clearance(SprocketSpec spec, ICurve piece)
    {
        Vec2 seated = Vec2.Polar(spec.PitchRadius, -spec.HalfPitchAngle);
        Vec2 neighbour = seated.Mirrored;
        var onePitchBack = PlaneMotion.Rotation(-2 * spec.HalfPitchAngle);

        // Below the end of the path, the nearest that the roller's centre comes is its seat.
        double ToPath(Vec2 point) =>
            point.X > seated.X
                ? Math.Abs(point.DistanceTo(neighbour) - spec.Chain.Pitch)
                : point.DistanceTo(seated);
        double NearSide(double t) => ToPath(piece.At(t).Position);
        double FarSide(double t) => ToPath(onePitchBack.Apply(piece.At(t).Position.Mirrored));

        double near = Roots.Least(NearSide, 0, 1, Intervals).Value;
        double far = Roots.Least(FarSide, 0, 1, Intervals).Value;
        return Math.Min(near, far) - spec.Chain.RollerDiameter / 2;
    }
}
