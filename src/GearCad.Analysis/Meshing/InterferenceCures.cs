namespace GearCad.Analysis;

/// <summary>What may cure the interference of a mesh. None of it has been tried.</summary>
internal sealed class InterferenceCures(GearMesh mesh, InterferenceSite site)
{
    // The stub tooth of AGMA, in modules.
    private const double StubAddendum = 0.8;

    // Tips that strike pass each other at a steeper working angle. That comes from the rack, and
    // then from a ring that is shifted outward, by so many modules.
    private static readonly (double PressureAngle, double RingShift)[] SteeperTeeth =
    [
        (25, 0),
        (30, 0),
        (25, 0.3),
        (25, 0.5),
        (25, 0.7),
    ];

    /// <summary>
    /// The largest tool radius that keeps within the clearance, if the rack's is larger and so
    /// leaves a fillet in the way of the other gear's tips.
    /// </summary>
    public double? ToolRadius
    {
        get
        {
            var rack = mesh.Gearing.Pinion.Spec.Rack;
            if (
                site == InterferenceSite.Tips
                || rack.Spec is not { Profile: RackProfile.Involute } spec
            )
            {
                return null;
            }

            double radius = rack.ToolRadius!.Value;
            double clear = UsualRound.WithinClearance(spec, radius);
            return clear < radius ? clear : null;
        }
    }

    /// <summary>The parameters of a pair or a planetary set, the likeliest first.</summary>
    public string[] Parameters
    {
        get
        {
            string[] round = ToolRadius is null ? [] : ["tool-radius"];
            string[] others = site switch
            {
                InterferenceSite.PinionRoot => ["mate-tip-diameter", "shift", "planet-shift"],
                InterferenceSite.MateRoot => ["tip-diameter", "mate-shift", "planet-shift"],
                _ => ["mate-teeth", "mate-shift"],
            };
            return [.. round, .. others, "shaper-teeth", "addendum"];
        }
    }

    /// <summary>For a pinion in a ring: steeper, shorter teeth.</summary>
    public IReadOnlyDictionary<string, double>[] JointChanges =>
        mesh.Gearing.MateCurvature < 0 ? [.. SteeperTeeth.Select(Changes)] : [];

    private Dictionary<string, double> Changes((double PressureAngle, double RingShift) tooth)
    {
        Dictionary<string, double> changes = new()
        {
            ["pressure-angle"] = tooth.PressureAngle,
            ["addendum"] = StubAddendum,
        };
        if (tooth.RingShift > 0)
        {
            changes["mate-shift"] = -mesh.Gearing.Pinion.Spec.Shift - tooth.RingShift;
        }

        return changes;
    }
}
