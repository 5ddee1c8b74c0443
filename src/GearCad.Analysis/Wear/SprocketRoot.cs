namespace GearCad.Analysis;

/// <summary>
/// The root of a new sprocket's tooth that carries its row's whole torque. The bush passes over all
/// of the flank, so the worst of several places from the pitch circle to the tip counts.
/// </summary>
internal static class SprocketRoot
{
    // The stress rises steadily with the load's height, or has one broad peak.
    private const int Intervals = 4;

    /// <summary>The root; null if it does not converge.</summary>
    public static ElasticRoot? Of(SprocketWearSpec spec, double width)
    {
        var sprocket = spec.Sprocket;
        double radius = sprocket.Spec.PitchRadius;
        double module = 2 * radius / sprocket.Spec.Teeth;
        NormalSection section = new(sprocket.Tooth, module, helixAngle: 0);
        double top = WorkingFlank.Of(sprocket).Tip.Length;
        double poissonRatio = spec.Material.Elasticity.PoissonRatio;
        LoadedTooth? Loaded(int step)
        {
            double radial = double.Lerp(radius, top, (double)step / Intervals);
            return LoadedTooth.Solve(section, Backing.Solid, poissonRatio, radial);
        }

        Duty row = new(spec.Torque / sprocket.Spec.Chain.Strands, width, ContactModulus: 0);
        var cases = Enumerable.Range(0, Intervals + 1).Select(Loaded);
        return ElasticRoot.WorstOf(cases, row.Force(radius) / (width * module));
    }
}
