namespace GearCad.Analysis;

/// <summary>
/// One gear of a mesh as an elastic body. Each solve is made when it is first read.
/// </summary>
internal sealed class ElasticMember
{
    private readonly Lazy<ToothCompliance?> compliance;

    public ElasticMember(Member member, Backing backing, Elasticity material)
    {
        Member = member;
        Backing = backing;
        Material = material;
        compliance = new(() => ToothCompliance.Of(member, backing, material));
    }

    public Member Member { get; }

    public Backing Backing { get; }

    public Elasticity Material { get; }

    /// <summary>The compliance of its teeth; null if that does not converge.</summary>
    public ToothCompliance? Compliance => compliance.Value;

    /// <summary>
    /// The root under a load at a radial coordinate; null if it does not converge. A thin ring
    /// bends unless it is housed, and its mounting is not known, so the worse of the two counts.
    /// </summary>
    /// <param name="radial">Where the load acts on the right flank.</param>
    /// <param name="specificLoad">As for <see cref="ElasticRoot.WorstOf"/>.</param>
    public ElasticRoot? RootUnder(double radial, double specificLoad)
    {
        var section = NormalSection.Of(Member);
        Backing[] mountings =
            Member.ReferenceCurvature < 0 ? [Backing, Backing with { IsFree = true }] : [Backing];
        var cases = mountings.Select(mounting =>
            LoadedTooth.Solve(section, mounting, Material.PoissonRatio, radial)
        );
        return ElasticRoot.WorstOf(cases, specificLoad);
    }
}
