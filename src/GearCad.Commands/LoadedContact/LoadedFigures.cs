namespace GearCad.Commands;

/// <summary>The pictures and charts of a loaded contact.</summary>
internal static class LoadedFigures
{
    private const double MicronsPerMm = 1000;
    private const string ErrorTitle = "Loaded transmission error";
    private const string ErrorAxis = "Lag of the mate, µm";

    // A face is wider than its teeth are deep. It is drawn this many times as wide, whatever it is.
    private const double PatternAspect = 1.6;

    // The chart of misalignment runs to twice the one that is compared, in this many steps.
    private const int MisalignmentSteps = 4;

    /// <summary>The contact pattern and the transmission error of a mesh, if it has them.</summary>
    /// <param name="mesh">The mesh.</param>
    /// <param name="pinion">What its pinion is called.</param>
    /// <param name="proposals">Other teeth, whose errors are shown beside its own.</param>
    public static IEnumerable<Figure> Of(
        GearMesh mesh,
        string pinion,
        IEnumerable<FlankProposal> proposals
    )
    {
        if (mesh.Loaded is not { } loaded)
        {
            yield break;
        }

        static Trace Proposed(FlankProposal proposal) =>
            Error(
                proposal.Aim == ProposalAim.Strength ? "For strength" : "For quietness",
                proposal.Contact
            );

        yield return Pattern(pinion, loaded, loaded.PeakPressure);
        Trace[] traces = [Error("As given", loaded), .. proposals.Select(Proposed)];
        yield return new Plot($"{ErrorTitle}: {pinion}", MeshCharts.RollAxis, ErrorAxis, traces);
    }

    /// <summary>The racks of a comparison together, and then their patterns on one scale.</summary>
    public static IEnumerable<Figure> Of(RackComparison comparison)
    {
        (string Name, LoadedContact Loaded)[] racks =
        [
            .. from rack in comparison.Racks
            where rack.Pair?.Mesh.Loaded is not null
            select (rack.Name, rack.Pair!.Mesh.Loaded!),
        ];
        if (racks is [])
        {
            yield break;
        }

        double farthest = Math.Min(2 * comparison.Misalignment, LoadLimits.Misalignment.Most);
        yield return new Plot(
            "Loaded peak pressure against misalignment",
            "Misalignment, µm",
            "Pressure, MPa",
            [.. racks.Select(rack => Misaligned(rack.Name, rack.Loaded, farthest))]
        );
        Trace[] errors = [.. racks.Select(rack => Error(rack.Name, rack.Loaded))];
        yield return new Plot(ErrorTitle, MeshCharts.RollAxis, ErrorAxis, errors);

        // A cusp's spike would leave the others pale, so the scale ends at twice the least peak.
        double[] peaks = [.. racks.Select(rack => rack.Loaded.PeakPressure)];
        double most = Math.Min(peaks.Max(), 2 * peaks.Min());
        foreach (var (name, loaded) in racks)
        {
            yield return Pattern($"{name} pinion", loaded, most);
        }
    }

    private static Trace Error(string name, LoadedContact loaded)
    {
        static Vec2 Point(ErrorSample sample) => new(sample.Roll, MicronsPerMm * sample.Error);
        return new(name, [.. loaded.ErrorSamples.Select(Point)]);
    }

    private static Trace Misaligned(string name, LoadedContact loaded, double farthest)
    {
        Vec2 Point(int step)
        {
            double misalignment = farthest * step / MisalignmentSteps;
            double? pressure = loaded.WithMisalignment(misalignment)?.PeakPressure;
            return new(MicronsPerMm * misalignment, pressure ?? double.NaN);
        }

        return new(name, [.. Enumerable.Range(0, MisalignmentSteps + 1).Select(Point)]);
    }

    private static ColorMap Pattern(string name, LoadedContact loaded, double most)
    {
        var pattern = loaded.Pattern;
        Vec2 step = new(PatternAspect / (pattern.Columns - 1), 1.0 / (pattern.Rows - 1));
        ValueGrid grid = new(default, step, pattern.Columns, pattern.Rows, pattern.At);
        return new($"Contact pattern: {name}", grid, most, DutyInput.Stress)
        {
            Note =
                Invariant($"The face from left to right, with the tip above and the root below. ")
                + Invariant($"Peak {loaded.PeakPressure:0.} MPa."),
        };
    }
}
