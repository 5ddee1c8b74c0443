namespace GearCad.Kernel;

/// <summary>
/// αt of a tooth's two flanks: the rack's transverse angles at its pitch line, in radians.
/// </summary>
internal sealed record PressureAngles(double Right, double Left)
{
    public static PressureAngles Of(GearSpec spec) =>
        new(
            spec.Transverse(spec.Rack.Right.PressureAngle),
            spec.Transverse(spec.Rack.Left.PressureAngle)
        );
}
