namespace GearCad.Kernel;

/// <summary>The straight-sided rack.</summary>
internal static class InvoluteRack
{
    public static RackFlank Flank(RackSpec spec)
    {
        double degrees = Limits.PressureAngle.Check("pressure-angle", spec.PressureAngle!.Value);
        Vec2 apex = new(0, Math.PI / 4 / Math.Tan(Angles.Radians(degrees)));
        Line arm = new(RackFlank.PitchPoint, apex);
        return RackFlank.WithRound(arm, arm, spec, "pressure-angle") with { Straight = true };
    }
}
