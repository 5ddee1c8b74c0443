namespace GearCad.Analysis;

/// <summary>A tooth's flanks, as seen from +Z with its tip up.</summary>
public enum Side
{
    /// <summary>On an external gear's first tooth, the flank at negative y.</summary>
    Right,

    /// <summary>The other one.</summary>
    Left,
}

/// <summary>Normals, fundamental forms and principal curvatures, from exact derivatives.</summary>
public static class Surfaces
{
    /// <summary>
    /// The surface of the gear's first tooth, flank or fillet, at a diameter in mm.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The diameter is not between those of the root and the tip.
    /// </exception>
    public static SurfacePoint OfTooth(Gear gear, double diameter, Side side = Side.Right)
    {
        ArgumentNullException.ThrowIfNull(gear);
        return SurfacePoint.Of(
            At(gear.Tooth, gear.Spec.Internal ? -diameter / 2 : diameter / 2, side),
            gear.TwistRate,
            0
        );
    }

    /// <summary>
    /// The surface of the rack with this toothing, at a height in mm above its pitch line, toward
    /// its tips. The rack lies as in a file: along +X from the middle of a gap, with its body on
    /// the +Y side.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The height is not between those of the root and the tip.
    /// </exception>
    /// <exception cref="DesignException">There is no such rack.</exception>
    public static SurfacePoint OfRack(GearSpec spec, double height, Side side = Side.Right)
    {
        ArgumentNullException.ThrowIfNull(spec);
        return SurfacePoint.Of(
            At(RackBar.Generate(spec with { Shift = 0 }).Tooth, height, side),
            0,
            Math.Tan(Angles.Radians(spec.HelixAngle))
        );
    }

    private static CurvePoint At(Tooth tooth, double radial, Side side)
    {
        double slack = 1e-9 * (tooth.TipRadial - tooth.RootRadial);
        if (!(radial >= tooth.RootRadial - slack && radial <= tooth.TipRadial + slack))
        {
            throw new ArgumentOutOfRangeException(
                null,
                "The point must lie between the root and the tip."
            );
        }

        return side == Side.Right
            ? tooth.Right.At(radial)
            : tooth.Frame.Opposite(new Curve(_ => tooth.Left.At(radial))).At(0);
    }
}
