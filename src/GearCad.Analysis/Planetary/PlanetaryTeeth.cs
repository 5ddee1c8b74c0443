namespace GearCad.Analysis;

/// <summary>
/// The tooth counts of a simple planetary set with evenly spaced planets, and the three conditions
/// on them. They come from <see cref="PlanetaryCounts.Choose"/>.
/// </summary>
public readonly record struct PlanetaryTeeth
{
    /// <summary>The usual least gap between the tips of two planets, in modules.</summary>
    internal const double UsualLeastGap = 0.5;

    internal PlanetaryTeeth(int sun, int planet, int ring, int planets)
    {
        Sun = sun;
        Planet = planet;
        Ring = ring;
        Planets = planets;
    }

    /// <summary>The sun's teeth.</summary>
    public int Sun { get; }

    /// <summary>Each planet's teeth.</summary>
    public int Planet { get; }

    /// <summary>The ring's teeth.</summary>
    public int Ring { get; }

    /// <summary>How many planets there are.</summary>
    public int Planets { get; }

    /// <summary>The ring's teeth that need no shifts: the sun's and twice the planet's.</summary>
    public int UsualRing => Sun + 2 * Planet;

    /// <summary>
    /// The ratio condition: without shifts, both meshes have the same centre distance.
    /// </summary>
    public bool IsCoaxial => Ring == UsualRing;

    /// <summary>
    /// The assembly condition: every planet finds the sun's and the ring's teeth in step.
    /// </summary>
    public bool Assembles => (Sun + Ring) % Planets == 0;

    /// <summary>Whether all planets are at the same point of their mesh at the same time.</summary>
    public bool InPhase => Sun % Planets == 0;

    /// <summary>The sun's turns for one of the carrier, with the ring held (Willis).</summary>
    public double Ratio => 1 + (double)Ring / Sun;

    /// <summary>The sun's turns for one of the ring, with the carrier held.</summary>
    public double CarrierHeldRatio => 1 - Ratio;

    /// <summary>The ring's turns for one of the carrier, with the sun held.</summary>
    public double SunHeldRatio => Ratio / (Ratio - 1);

    /// <summary>
    /// The neighbour condition: the gap between the tips of two planets, in the unit of the
    /// arguments. It is negative where they overlap, and infinite for one planet.
    /// </summary>
    /// <param name="centerDistance">From the sun's axis to a planet's.</param>
    /// <param name="tipDiameter">A planet's.</param>
    public double NeighbourGap(double centerDistance, double tipDiameter) =>
        Planets == 1
            ? double.PositiveInfinity
            : 2 * centerDistance * Math.Sin(Math.PI / Planets) - tipDiameter;
}
