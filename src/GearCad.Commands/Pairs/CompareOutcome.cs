namespace GearCad.Commands;

/// <summary>The results of <c>gearcad compare</c>.</summary>
/// <param name="pairs">The racks that could be built, with the involute first.</param>
internal sealed class CompareOutcome(IReadOnlyList<(string Name, PairOutcome Pair)> pairs) : Outcome
{
    public IReadOnlyList<(string Name, PairOutcome Pair)> Pairs => pairs;

    public override IEnumerable<Figure> Figures()
    {
        Trace[] Each(Func<PairOutcome, Contact, double> value) =>
            [.. pairs.Select(one => one.Pair.Along(one.Name, contact => value(one.Pair, contact)))];
        yield return new Plot(
            "Hertz pressure",
            PairOutcome.RollAxis,
            "Pressure, MPa",
            Each((pair, contact) => pair.Mesh.Pressure!.At(contact).Pressure)
        );
        yield return PairOutcome.Sliding(
            "Specific sliding, on the flank that has more",
            Each((_, contact) => Math.Min(contact.PinionSliding, contact.MateSliding))
        );
        yield return new Plot(
            "Transmission error at the wrong centre distance",
            PairOutcome.RollAxis,
            "Lag of the mate, µm",
            [
                .. pairs.Select(one =>
                    one.Pair.Parted is { } play ? one.Pair.Lag(one.Name, play) : new(one.Name, [])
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
                    [
                        .. one
                            .Pair.Mesh.Path.Lines(64)
                            .SelectMany(line => line.Append(new(double.NaN, 0))),
                    ]
                )),
            ]
        );
        foreach (var (name, pair) in pairs)
        {
            yield return pair.CloseUp(name);
        }
    }
}
