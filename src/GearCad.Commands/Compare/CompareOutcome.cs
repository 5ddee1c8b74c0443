namespace GearCad.Commands;

/// <summary>The results of <c>gearcad compare</c>.</summary>
public sealed class CompareOutcome(RackComparison comparison) : Outcome
{
    private readonly List<(string Name, PairOutcome Pair)> pairs = [];

    /// <summary>The racks that could be built, with the involute first.</summary>
    public IReadOnlyList<(string Name, PairOutcome Pair)> Pairs => pairs;

    /// <summary>Takes a rack's pair, and passes on its warnings under the rack's name.</summary>
    public void Add(string name, PairOutcome outcome)
    {
        pairs.Add((name, outcome));
        Warn(name, outcome.Pair.Warnings);
    }

    /// <summary>Passes on warnings under a rack's name.</summary>
    public void Warn(string name, IEnumerable<DesignWarning> warnings)
    {
        foreach (var warning in warnings)
        {
            Warn($"{name}: {warning.Sentence}");
        }
    }

    public override IEnumerable<Figure> Figures()
    {
        const string Roll = MeshCharts.RollAxis;
        yield return new Plot("Hertz pressure", Roll, "Pressure, MPa", Each(Pressure));
        yield return MeshCharts.Sliding(
            "Specific sliding, on the flank that has more",
            Each(Sliding)
        );
        yield return new Plot(
            "Transmission error at the wrong centre distance",
            Roll,
            "Lag of the mate, µm",
            Each(Error)
        );
        yield return new Plot(
            "Paths of contact",
            "Along the pitch line, mm",
            "Toward the mate, mm",
            Each(PathOfContact)
        );
        foreach (var (name, pair) in pairs)
        {
            yield return pair.CloseUp(name);
        }
    }

    public override IEnumerable<Figure> StressFigures() =>
        ElasticReport
            .Maps([.. pairs.Select(one => WorseRoot(one.Name, one.Pair))])
            .Concat(LoadedFigures.Of(comparison));

    private static (string Name, ElasticRoot? Root) WorseRoot(string rack, PairOutcome pair)
    {
        var pinion = pair.Mesh.Strength.PinionRoot.Elastic;
        var mate = pair.Mesh.Strength.MateRoot.Elastic;
        return mate?.Stress > pinion?.Stress
            ? ($"{rack} {pair.Parts[1].Name}", mate)
            : ($"{rack} {pair.Parts[0].Name}", pinion);
    }

    private static Trace Pressure(string name, GearPair pair) =>
        MeshCharts.Along(name, pair.Mesh, point => point.Hertz!.Value.Pressure);

    private static Trace Sliding(string name, GearPair pair) =>
        MeshCharts.Along(name, pair.Mesh, point =>
            Math.Min(point.PinionSliding, point.MateSliding)
        );

    private static Trace Error(string name, GearPair pair) =>
        pair.Misplaced is { } misplaced ? MeshCharts.Error(name, misplaced) : new(name, []);

    private static Trace PathOfContact(string name, GearPair pair)
    {
        Vec2 penUp = new(double.NaN, 0);
        return new(name, [.. pair.Mesh.PathLines.SelectMany(line => line.Append(penUp))]);
    }

    private Trace[] Each(Func<string, GearPair, Trace> trace) =>
        [.. pairs.Select(one => trace(one.Name, one.Pair.Pair))];
}
