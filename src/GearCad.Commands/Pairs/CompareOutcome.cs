namespace GearCad.Commands;

/// <summary>The results of <c>gearcad compare</c>.</summary>
/// <param name="pairs">The racks that could be built, with the involute first.</param>
internal sealed class CompareOutcome(IReadOnlyList<(string Name, PairOutcome Pair)> pairs) : Outcome
{
    public IReadOnlyList<(string Name, PairOutcome Pair)> Pairs => pairs;

    public override IEnumerable<Figure> Figures()
    {
        Trace[] Each(Func<PathPoint, double> value) =>
            [.. pairs.Select(one => MeshCharts.Along(one.Name, one.Pair.Mesh, value))];
        yield return new Plot(
            "Hertz pressure",
            MeshCharts.RollAxis,
            "Pressure, MPa",
            Each(point => point.Hertz!.Value.Pressure)
        );
        yield return MeshCharts.Sliding(
            "Specific sliding, on the flank that has more",
            Each(contact => Math.Min(contact.PinionSliding, contact.MateSliding))
        );
        yield return new Plot(
            "Transmission error at the wrong centre distance",
            MeshCharts.RollAxis,
            "Lag of the mate, µm",
            [
                .. pairs.Select(one =>
                    one.Pair.Pair.Misplaced is { } misplaced
                        ? MeshCharts.Error(one.Name, misplaced)
                        : new(one.Name, [])
                ),
            ]
        );
        yield return new Plot(
            "Paths of contact",
            "Along the pitch line, mm",
            "Toward the mate, mm",
            [
                .. pairs.Select(one => new Trace(
                    one.Name,
                    [.. one.Pair.Mesh.PathLines.SelectMany(line => line.Append(new(double.NaN, 0)))]
                )),
            ]
        );
        foreach (var (name, pair) in pairs)
        {
            yield return pair.CloseUp(name);
        }
    }
}
