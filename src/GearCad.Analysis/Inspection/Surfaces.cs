namespace GearCad.Analysis;

/// <summary>Normals, fundamental forms and principal curvatures, from exact derivatives.</summary>
public static class Surfaces
{
    // As a share of the tooth's height. A reported root or tip diameter is off by less than this.
    private const double EndSlack = 1e-9;

    /// <summary>
    /// The surface of the gear's first tooth, flank or fillet, at a diameter in mm.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The diameter is not between those of the root and the tip.
    /// </exception>
    public static SurfacePoint OfTooth(Gear gear, double diameter, Side side = Side.Right)
    {
        ArgumentNullException.ThrowIfNull(gear);
        double radial = gear.Spec.Internal ? -diameter / 2 : diameter / 2;
        return SurfacePoint.Of(At(gear.Tooth, radial, side), gear.TwistRate, slideRate: 0);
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
        var bar = RackBar.Generate(spec with { Shift = 0 });
        double slideRate = Math.Tan(Angles.Radians(spec.HelixAngle));
        return SurfacePoint.Of(At(bar.Tooth, height, side), turnRate: 0, slideRate);
    }

    private static CurvePoint At(Tooth tooth, double radial, Side side)
    {
        double slack = EndSlack * (tooth.TipRadial - tooth.RootRadial);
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
