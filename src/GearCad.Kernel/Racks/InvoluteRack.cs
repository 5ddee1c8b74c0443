namespace GearCad.Kernel;

/// <summary>The straight-sided rack: o = h·tan α.</summary>
internal static class InvoluteRack
{
    public static RackFlank Flank(double pressureAngle, double dedendum, double? toolRadius)
    {
        double angle = Angles.Radians(Limits.PressureAngle.Check("pressure-angle", pressureAngle));
        Line arm = new(RackFlank.PitchPoint, new(0, Math.PI / 4 / Math.Tan(angle)));
        return RackFlank.WithRound(arm, arm, dedendum, toolRadius, "pressure-angle") with
        {
            Straight = true,
        };
    }
}
