namespace GearCad.Analysis;

/// <summary>
/// Finds unshifted planetary sets that meet all three conditions, best first: by the teeth that
/// they change, then by the ratio.
/// </summary>
/// <param name="wanted">The counts to stay near.</param>
/// <param name="ratio">A ratio to be met before all else, if there is one.</param>
/// <param name="tipHeight">The planets' addendum, in transverse modules.</param>
internal sealed class NearbySets(PlanetaryTeeth wanted, double? ratio, double tipHeight)
{
    // Teeth to either side. That is over twice the most planets, so some counts always assemble.
    private const int Reach = 60;

    public IEnumerable<PlanetaryTeeth> All() => WithSuns(Around(wanted.Sun));

    public IEnumerable<PlanetaryTeeth> WithSameSun() => WithSuns([wanted.Sun]);

    private static IEnumerable<int> Around(int teeth) =>
        Enumerable.Range(Math.Max((int)Limits.Teeth.Least, teeth - Reach), 2 * Reach);

    private IEnumerable<PlanetaryTeeth> WithSuns(IEnumerable<int> suns) =>
        suns.SelectMany(WithSun).Where(Works).OrderBy(TeethChanged).ThenBy(RatioMiss);

    private IEnumerable<PlanetaryTeeth> WithSun(int sun)
    {
        int middle = ratio is { } aim ? (int)PlanetaryCounts.PlanetFor(sun, aim) : wanted.Planet;
        return Around(middle)
            .Select(planet => new PlanetaryTeeth(sun, planet, sun + 2 * planet, wanted.Planets));
    }

    private bool Works(PlanetaryTeeth set)
    {
        double gap = set.NeighbourGap((set.Sun + set.Planet) / 2.0, set.Planet + 2 * tipHeight);
        return set.Assembles
            && set.Ring <= Limits.Teeth.Most
            && gap > PlanetaryTeeth.UsualLeastGap
            && PlanetaryCounts.Meets(set, ratio);
    }

    // With a ratio, the planet's teeth follow from the sun's.
    private int TeethChanged(PlanetaryTeeth set)
    {
        int onPlanet = ratio is null ? Math.Abs(set.Planet - wanted.Planet) : 0;
        return Math.Abs(set.Sun - wanted.Sun) + onPlanet;
    }

    private double RatioMiss(PlanetaryTeeth set) =>
        Math.Abs(set.Ratio / (ratio ?? wanted.Ratio) - 1);
}
