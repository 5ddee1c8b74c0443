namespace GearCad.Analysis;

/// <summary>
/// A gear of module 1 without undercut or an edge on its flank, before its tip is shortened for a
/// mate. One serves every module and mate of a search.
/// </summary>
/// <param name="Member">The gear.</param>
/// <param name="Root">Its critical section.</param>
internal sealed record TrialGear(Member Member, RootSection Root)
{
    // In modules. With a smaller root circle the gaps all but meet at the axis.
    private const double LeastRootRadius = 0.02;

    // In modules. A tip that is longer than the blank by less than this is so by rounding alone.
    private const double Rounding = 1e-9;

    /// <summary>The gear, or null if it is not usable.</summary>
    public static TrialGear? Cut(GearSpec spec)
    {
        if (Hobbing.RootRadius(spec) <= LeastRootRadius || Hobbing.Undercuts(spec))
        {
            return null;
        }

        var tooth = Hobbing.Cut(spec, spec.TipRadius, flank => flank.Pieces);
        if (tooth is null || tooth.Severed)
        {
            return null;
        }

        var member = Member.Of(spec, tooth);
        return member.HasEdge ? null : new(member, new(member));
    }

    /// <summary>
    /// The gear with the tip that keeps the clearance to another's root; null if that is too thin.
    /// </summary>
    /// <param name="other">The gear that it meshes with.</param>
    /// <param name="distance">Their centre distance.</param>
    /// <param name="leastTipThickness">In the normal section.</param>
    public Member? Against(GearSpec other, double distance, double leastTipThickness)
    {
        var spec = Member.Spec;
        double tip = Spacing.TipRadius(spec, other, distance);
        double twistRate = Math.Tan(Angles.Radians(spec.HelixAngle)) / spec.Radius;
        double leastTransverse = leastTipThickness * Helicoid.Secant(twistRate, tip);
        bool usable =
            tip <= Member.TipRadial + Rounding && Member.Tooth.Thickness(tip) >= leastTransverse;
        if (!usable)
        {
            return null;
        }

        return tip < Member.TipRadial ? Member with { TipRadial = tip } : Member;
    }

    /// <summary>Whether a path reaches the tip of a member's working flank at one end.</summary>
    public static bool ReachesTip(Member member, FlankContact end)
    {
        double top = Math.Min(member.TipRadial, member.Tooth.Right.Working!.Value.Most);
        return end.Radial > top - Rounding;
    }
}
