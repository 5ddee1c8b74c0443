namespace GearCad.Analysis;

/// <summary>
/// A sun, planets and a ring, for <see cref="PlanetarySet.Design(PlanetarySpec)"/>. Lengths are in
/// mm, and what is null is worked out. The sun and a planet are laid out like a pair, and the
/// ring's shift follows from their centre distance.
/// </summary>
/// <param name="Rack">The sun's cutter. The others follow from it.</param>
/// <param name="Module">m, the normal module.</param>
/// <param name="Counts">The teeth, and the number of planets.</param>
public sealed record PlanetarySpec(Rack Rack, double Module, PlanetaryCounts Counts)
{
    /// <summary>As <see cref="PairSpec.Shift"/>.</summary>
    public ProfileShift? SunShift { get; init; }

    /// <summary>As <see cref="PairSpec.MateShift"/>.</summary>
    public ProfileShift? PlanetShift { get; init; }

    /// <summary>aw, the distance from the sun's axis to a planet's.</summary>
    public double? CenterDistance { get; init; }

    /// <summary>jt, the backlash of each mesh at the reference circle.</summary>
    public double Backlash { get; init; }

    /// <summary>β of the sun in degrees; positive is right hand.</summary>
    public double HelixAngle { get; init; }

    /// <summary>The ring's cutter, or null for one that suits the planets.</summary>
    public RingShaper? Shaper { get; init; }

    /// <summary>The sun's body, or null for a plain one of the usual width.</summary>
    public Body? SunBody { get; init; }

    /// <summary>A planet's body, or null for a plain one with the sun's width and finish.</summary>
    public Body? PlanetBody { get; init; }

    /// <summary>The ring's body, likewise.</summary>
    public Body? RingBody { get; init; }

    /// <summary>
    /// The torque on the sun, which the planets share evenly. Its material is the sun's and the
    /// ring's, and its mate material the planets'.
    /// </summary>
    public LoadSpec Load { get; init; } = new();

    internal Body SunBodyOrUsual => SunBody ?? new(UsualSizes.FaceWidth(Module));

    internal Body PlanetBodyOrUsual => PlanetBody ?? CommonFace.Matching(SunBodyOrUsual);

    internal Body RingBodyOrUsual => RingBody ?? CommonFace.Matching(SunBodyOrUsual);

    internal Shifts Shifts => new(SunShift, PlanetShift, CenterDistance, "planet-shift");

    /// <summary>The spec without whatever leaves the teeth as they are.</summary>
    internal PlanetarySpec TeethOnly =>
        this with
        {
            SunBody = CommonFace.TipsOnly(SunBodyOrUsual),
            PlanetBody = CommonFace.TipsOnly(PlanetBodyOrUsual),
            RingBody = CommonFace.TipsOnly(RingBodyOrUsual),
            Load = new(),
        };
}
