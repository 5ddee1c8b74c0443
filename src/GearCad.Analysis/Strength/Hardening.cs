namespace GearCad.Analysis;

/// <summary>How deep the flanks of a mesh must be hardened.</summary>
public sealed class Hardening
{
    // Toward the ends of the path the band of contact widens as its pressure falls away, so a point
    // counts only if it has this share of the peak pressure.
    private const double LeastShareOfPeak = 0.5;

    private readonly List<HardenedLayer> layers = [];

    /// <param name="strength">The mesh under its load.</param>
    /// <param name="convexConcaveRadius">
    /// A convex-concave rack's path radius in mm, or null.
    /// </param>
    internal Hardening(MeshStrength strength, double? convexConcaveRadius)
    {
        var load = strength.Load;
        var pair = strength.Path.Gearing;
        Layers = layers.AsReadOnly();
        IsPossible = load.Material.IsSteel;
        if (!IsPossible)
        {
            return;
        }

        UsesCoreHardness = HardenedDepth.HasStandard(pair);
        if (UsesCoreHardness && load.CoreHardness is { } hardness)
        {
            Add(HardeningMethod.StnCarburised, HardenedDepth.Standard(pair, hardness, false));
            Add(HardeningMethod.StnNitrided, HardenedDepth.Standard(pair, hardness, true));
        }

        if (strength.PeakContact is { } peak)
        {
            UsesCoreYield = true;
            AddByShear(FullyLoaded(strength, peak), load.CoreYield);
        }

        if (convexConcaveRadius is { } radius)
        {
            AddFits(HardenedDepth.ConvexConcaveFits(pair, radius));
        }

        AddByTrueShear(strength.Subsurface, load.CoreYield);
    }

    /// <summary>Whether the pinion is of steel. If not, there are no layers.</summary>
    public bool IsPossible { get; }

    /// <summary>
    /// Whether <see cref="LoadSpec.CoreHardness"/> has an effect: on two external involute gears.
    /// </summary>
    public bool UsesCoreHardness { get; }

    /// <summary>Whether <see cref="LoadSpec.CoreYield"/> has an effect: under a torque.</summary>
    public bool UsesCoreYield { get; }

    /// <summary>
    /// The least depth by each method that holds for the mesh and has its inputs.
    /// </summary>
    public IReadOnlyList<HardenedLayer> Layers { get; }

    // The peak, and those of B, C and D that carry enough.
    private static List<HertzContact> FullyLoaded(MeshStrength strength, HertzContact peak)
    {
        var path = strength.Path;
        List<HertzContact> contacts = [peak];
        foreach (double? point in new[] { path.PlaceOfB, path.PlaceOfC, path.PlaceOfD })
        {
            if (
                point is { } place
                && strength.WorstAt(path.At(place)) is { } contact
                && contact.Pressure > LeastShareOfPeak * peak.Pressure
            )
            {
                contacts.Add(contact);
            }
        }

        return contacts;
    }

    private void AddByShear(List<HertzContact> contacts, double? coreYield)
    {
        Add(HardeningMethod.Glaubitz, contacts.Max(HardenedDepth.Glaubitz));
        if (coreYield is { } yield)
        {
            double deepest = contacts.Max(contact => HardenedDepth.Linhart(contact, yield));
            Add(HardeningMethod.Linhart, deepest);
        }
    }

    private void AddByTrueShear(IReadOnlyList<SubsurfaceStress> points, double? coreYield)
    {
        if (points.Count == 0)
        {
            return;
        }

        double peak = points.Max(point => point.Pressure);
        var loaded = points.Where(point => point.Pressure > LeastShareOfPeak * peak);
        Add(HardeningMethod.GlaubitzTrueGap, 2 * loaded.Max(point => point.ShearDepth));
        if (coreYield is { } yield)
        {
            Add(HardeningMethod.LinhartTrueGap, points.Max(point => point.DepthAtShear(yield / 2)));
        }
    }

    // The authors take the deeper of the two, to a hundredth of a mm.
    private void AddFits((double AtB, double AtD)? fits)
    {
        if (fits is (var atB, var atD))
        {
            Add(HardeningMethod.ConvexConcaveFit, Math.Round(Math.Max(atB, atD), 2));
            Add(HardeningMethod.ConvexConcaveFitAtB, atB);
            Add(HardeningMethod.ConvexConcaveFitAtD, atD);
        }
    }

    private void Add(HardeningMethod method, double? depth)
    {
        if (depth is { } least)
        {
            layers.Add(new(method, least));
        }
    }
}
