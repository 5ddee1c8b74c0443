namespace GearCad.Analysis;

/// <summary>The tooth counts of a simple planetary set with evenly spaced planets.</summary>
/// <param name="Sun">The sun's teeth.</param>
/// <param name="Planet">Each planet's teeth.</param>
/// <param name="Ring">The ring's teeth.</param>
/// <param name="Planets">How many planets there are.</param>
internal readonly record struct PlanetaryTeeth(int Sun, int Planet, int Ring, int Planets)
{
    /// <summary>
    /// The ratio condition: without shifts, both meshes have the same centre distance.
    /// </summary>
    public bool Coaxial => Ring == Sun + 2 * Planet;

    /// <summary>
    /// The assembly condition: every planet finds the sun's and the ring's teeth in step.
    /// </summary>
    public bool Assembles => (Sun + Ring) % Planets == 0;

    /// <summary>The sun's turns for one of the carrier, with the ring held.</summary>
    public double Ratio => 1 + (double)Ring / Sun;

    /// <summary>
    /// The neighbour condition: the gap between the tips of two planets, in the unit of its
    /// arguments.
    /// </summary>
    public double NeighbourGap(double centerDistance, double tipDiameter) =>
        Planets == 1
            ? double.PositiveInfinity
            : 2 * centerDistance * Math.Sin(Math.PI / Planets) - tipDiameter;

    /// <summary>
    /// The unshifted sets that meet all three conditions, best first: by the teeth that they
    /// change, then by the ratio.
    /// </summary>
    /// <param name="tipHeight">The planets' addendum, in transverse modules.</param>
    /// <param name="ratio">
    /// A ratio to be met before all else, within a share <paramref name="tolerance"/> of it.
    /// </param>
    /// <param name="tolerance">See <paramref name="ratio"/>.</param>
    public IEnumerable<PlanetaryTeeth> Nearest(
        double tipHeight,
        double? ratio = null,
        double tolerance = 0
    )
    {
        const int Reach = 60;
        var wanted = this;
        int least = (int)Limits.Teeth.Least;
        return from sun in Enumerable.Range(Math.Max(least, Sun - Reach), 2 * Reach)
            from planet in Enumerable.Range(
                Math.Max(
                    least,
                    (ratio is { } aim ? (int)(sun * (aim - 2) / 2) : wanted.Planet) - Reach
                ),
                2 * Reach
            )
            let set = new PlanetaryTeeth(sun, planet, sun + 2 * planet, wanted.Planets)
            let miss = Math.Abs(set.Ratio / (ratio ?? wanted.Ratio) - 1)
            where
                set.Assembles
                && set.Ring <= Limits.Teeth.Most
                && set.NeighbourGap((sun + planet) / 2.0, planet + 2 * tipHeight) > 0.5
            where ratio is null || miss <= tolerance + 1e-12
            orderby Math.Abs(sun - wanted.Sun)
                + (ratio is null ? Math.Abs(planet - wanted.Planet) : 0), miss
            select set;
    }
}
