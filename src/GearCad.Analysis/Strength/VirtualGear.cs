namespace GearCad.Analysis;

/// <summary>The spur gear that has the curvature of a helical gear's normal section.</summary>
internal static class VirtualGear
{
    /// <summary>zn, its teeth.</summary>
    public static double Teeth(GearSpec spec) =>
        spec.Teeth * spec.TransverseModule / spec.Module / BaseHelixCosSquared(spec);

    /// <summary>The radius of its reference circle.</summary>
    public static double Radius(GearSpec spec) => Teeth(spec) * spec.Module / 2;

    /// <summary>cos² βb, for the flank's angle at the pitch line.</summary>
    public static double BaseHelixCosSquared(GearSpec spec)
    {
        double helixSine = Math.Sin(Angles.Radians(spec.HelixAngle));
        double baseHelixSine = helixSine * Math.Cos(spec.Rack.Right.PressureAngle);
        return 1 - Math.Pow(baseHelixSine, 2);
    }

    /// <summary>
    /// The flank that one side of an external gear's rack cuts on it, as deep and as high as the
    /// real one; null if nothing is left.
    /// </summary>
    public static Flank? Cut(Member gear, RackFlank side)
    {
        var spec = gear.Spec;
        double radius = Radius(spec);
        double lift = radius - gear.ReferenceRadial;
        double thinning = -spec.Backlash / 4 * spec.Module / spec.TransverseModule;
        Vec2 offset = new(thinning, spec.Shift * spec.Module);
        ICurve Generated(ICurve rackCurve) =>
            Envelope.OfRack(rackCurve.Stretched(spec.Module, spec.Module, offset), radius);
        return Flank.Trim(
            ToothFrame.External(spec.Teeth, radius),
            side.Pieces.Select(piece => piece.Map(Generated)),
            Hobbing.RootRadius(spec) + lift,
            gear.Tooth.TipRadial + lift
        );
    }
}
