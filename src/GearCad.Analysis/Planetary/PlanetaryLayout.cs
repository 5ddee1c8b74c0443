namespace GearCad.Analysis;

/// <summary>
/// The counts, shifts, tips and centre distance of a planetary set. Like a
/// <see cref="PairLayout"/>, it is arithmetic alone.
/// </summary>
public sealed class PlanetaryLayout
{
    // It takes the rounding off a ring's shift that is really zero, or minus the planet's.
    private const int ShiftDecimals = 12;

    private PlanetaryLayout(PlanetaryTeeth teeth, PairLayout sunMesh, GearSpec ring)
    {
        Teeth = teeth;
        CenterDistance = sunMesh.CenterDistance;
        var ringMesh = new PairLayout(sunMesh.Mate, ring, CenterDistance).Shortened();
        Sun = sunMesh.Pinion;
        Planet = ringMesh.Pinion;
        Ring = ringMesh.Mate;
    }

    /// <summary>The tooth counts.</summary>
    public PlanetaryTeeth Teeth { get; }

    /// <summary>The sun's toothing.</summary>
    public GearSpec Sun { get; }

    /// <summary>A planet's toothing, with a tip that clears both the sun and the ring.</summary>
    public GearSpec Planet { get; }

    /// <summary>The ring's toothing. It has no shaper yet.</summary>
    public GearSpec Ring { get; }

    /// <summary>aw, from the sun's axis to a planet's, in mm.</summary>
    public double CenterDistance { get; }

    /// <summary>Works out what a spec leaves open.</summary>
    /// <exception cref="DesignException">
    /// A value is out of range, the counts fail a condition, or no shifts suit them.
    /// </exception>
    public static PlanetaryLayout Of(PlanetarySpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        var teeth = spec.Counts.Choose(spec.Rack.Addendum, spec.HelixAngle);
        GearSpec sun = new(spec.Rack, spec.Module, teeth.Sun)
        {
            Backlash = spec.Backlash,
            HelixAngle = spec.HelixAngle,
        };
        sun.Check();
        spec.Counts.Check(spec.Shifts.Given.Any(), spec.Rack.Addendum, spec.HelixAngle);

        var sunMesh = spec.Shifts.OnWheels(sun, PairLayout.OpposedTo(sun, teeth.Planet));
        return new(teeth, sunMesh.Shortened(), ShiftedRing(teeth, sunMesh));
    }

    // The ring takes the shift that puts its axis on the sun's.
    private static GearSpec ShiftedRing(PlanetaryTeeth teeth, PairLayout sunMesh)
    {
        var planet = sunMesh.Mate;
        var ring = PairLayout.RingAround(planet, teeth.Ring);
        double? needed =
            CenterDistances.ShiftSum(planet, ring, sunMesh.CenterDistance) - planet.Shift;
        if (needed is not { } shift || Math.Abs(shift) > Limits.Shift.Most)
        {
            throw new DesignException("ring", $"no shift lets this ring mesh with the planets")
            {
                Near = teeth.UsualRing,
            };
        }

        // Adding zero turns −0 into 0.
        return ring with
        {
            Shift = Math.Round(shift, ShiftDecimals) + 0.0,
        };
    }
}
