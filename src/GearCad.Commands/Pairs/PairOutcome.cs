namespace GearCad.Commands;

/// <summary>The results of <c>gearcad pair</c>.</summary>
public sealed class PairOutcome : MeshOutcome
{
    // The chart of amplitudes covers the usual pinions, in this many steps, and both gears.
    private const int FewestTeeth = 6;
    private const int UsualMostTeeth = 100;
    private const int TeethSteps = 50;

    /// <param name="pair">The pair.</param>
    /// <param name="title">The title of a part, from its name and its toothing.</param>
    public PairOutcome(GearPair pair, Func<string, GearSpec, string> title)
    {
        Pair = pair;
        GearSpec SpecOf(DrivePart part) =>
            part.Part == pair.PinionPart ? pair.Pinion.Spec : pair.Mesh.Mate.Spec;
        SetDrive(pair.Drive, part => title(part.Name, SpecOf(part)));
    }

    public GearPair Pair { get; }

    public GearMesh Mesh => Pair.Mesh;

    // Half of a close-up, in modules: two pitches to either side, and a little below the roots.
    private static Vec2 HalfWindow => new(6, 4);

    // In modules, about the usual addendum.
    private static double[] ConvexDepths => [0.8, 1, 1.2, 1.4, 1.6];

    public override IEnumerable<Figure> Figures()
    {
        yield return Section("The mesh at Z = 0");
        yield return CloseUp("The teeth and their path of contact");
        yield return MeshCharts.Marked(MeshCharts.Sliding(Mesh), Mesh);
        yield return MeshCharts.Marked(MeshCharts.Pressure(Mesh), Mesh);

        MeshKinematics?[] distances = [Mesh.Kinematics, Pair.Misplaced];
        yield return MeshCharts.Marked(MeshCharts.Errors(distances.OfType<MeshKinematics>()), Mesh);
        if (Pair.Spec.Rack.Spec?.Amplitude is { } amplitude)
        {
            yield return Amplitudes(amplitude);
        }
    }

    public override IEnumerable<Figure> StressFigures() =>
        ElasticReport
            .Maps(Mesh.Strength, Parts[0].Name, Parts[1].Name)
            .Concat(LoadedFigures.Of(Mesh, Parts[0].Name, Pair.Proposals));

    /// <summary>The teeth about the pitch point.</summary>
    public Picture CloseUp(string title)
    {
        Vec2 half = Pair.Spec.Module * HalfWindow;
        return Section(title) with { Window = (Pair.PitchPoint - half, Pair.PitchPoint + half) };
    }

    private Plot Amplitudes(double amplitude)
    {
        var spec = Pair.Spec;
        int[] external =
            spec.MateKind == MateKind.External ? [spec.Teeth, spec.MateTeeth] : [spec.Teeth];
        int most = Math.Max(UsualMostTeeth, external.Max());
        var counts = Enumerable
            .Range(0, TeethSteps + 1)
            .Select(i => FewestTeeth + (most - FewestTeeth) * i / TeethSteps);
        Trace Least(double depth)
        {
            Vec2 At(int teeth) =>
                new(teeth, ConvexSine.LeastAmplitude(teeth, depth, spec.HelixAngle));
            return new(Invariant($"hp {depth}"), [.. counts.Select(At)]);
        }

        Vec2[] own = [.. external.Select(teeth => new Vec2(teeth, amplitude))];
        return new(
            "Least amplitude that keeps a flank convex to the depth hp",
            "Teeth",
            "Amplitude, modules",
            [.. ConvexDepths.Select(Least), new("This pair", own) { Dots = true }]
        );
    }
}
