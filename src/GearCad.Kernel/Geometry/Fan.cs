namespace GearCad.Kernel;

/// <summary>A sharp corner: one point, at which the tangent swings through an angle.</summary>
internal sealed class Fan(Vec2 corner, Vec2 firstTangent, double turn) : ICurve
{
    // In radians. Tangents that differ by less than this differ by rounding alone.
    private const double LeastTurn = 1e-9;

    /// <summary>The fan between two tangents, or null where they meet smoothly.</summary>
    public static Fan? Between(Vec2 corner, Vec2 from, Vec2 to)
    {
        double angle = from.AngleTo(to);
        return Math.Abs(angle) > LeastTurn ? new(corner, from, angle) : null;
    }

    public CurvePoint At(double t) => new(corner, firstTangent.Rotated(t * turn), 0, turn);
}
