namespace GearCad.Analysis;

/// <summary>
/// Whether a pinion can be pushed into its ring along the line of centres. If not, it must be slid
/// in along its axis, and a shaper of its size would trim the ring as it feeds in.
/// </summary>
internal static class RadialAssembly
{
    /// <summary>
    /// Whether the tips pass each other; null unless the mate encloses the pinion.
    /// </summary>
    public static bool? IsPossible(Gearing gearing)
    {
        if (gearing.MateCurvature >= 0)
        {
            return null;
        }

        double clearance = Math.Min(Clearance(gearing), Clearance(gearing.Reversed()));
        return clearance >= -Gearing.Slack * gearing.Pinion.Spec.Module;
    }

    // The least distance by which the tip corners of the driving side pass each other.
    private static double Clearance(Gearing gearing)
    {
        var ringTooth = gearing.Mate.Tooth;
        double pinionCorner = -gearing.Pinion.Tooth.Right.Head.Position.Angle;
        double ringCorner = ringTooth.Frame.Across(ringTooth.Right.Head.Position);

        // Both corners' distances from the line of centres, with the pinion's at an angle from it.
        double Passing(double angle)
        {
            double ringTurn = gearing.MateRate * (angle - pinionCorner + gearing.Pitch / 2);
            double ringOffset = -gearing.Mate.TipRadial * Math.Sin(ringTurn - ringCorner);
            double pinionOffset = gearing.Pinion.TipRadial * Math.Sin(angle);
            return ringOffset - pinionOffset;
        }

        return Roots.Least(Passing, 0, gearing.TipCrossing(), OutlineContact.Steps).Value;
    }
}
