namespace GearCad.Commands;

/// <summary>The entries of <c>gearcad compare</c>.</summary>
internal static class CompareReport
{
    private const string Mm = Units.Millimetres;
    private const string Stress = DutyInput.Stress;

    // The figures that are shown with their change.
    private static readonly Line[] Lines =
    [
        new(Criterion.ContactRatio, "contactRatio", "Contact ratio", Units.None),
        new(Criterion.PeakContactStress, "peakContactStress", "Peak Hertz pressure", Stress),
        new(
            Criterion.PitchContactStress,
            "pitchContactStress",
            "Pressure at the pitch point",
            Stress
        ),
        new(Criterion.ElasticRootStress, "elasticRootStress", "Root stress", Stress)
        {
            IsSlow = true,
        },
        new(Criterion.RootStress, "rootStress", "The same by ISO 6336, not judged", Stress),
        new(Criterion.Sliding, "sliding", "Specific sliding", Units.None),
        new(Criterion.TipThickness, "tipThickness", "Tip thickness", Mm),
        new(Criterion.LoadedPeakPressure, "loadedPeakPressure", "Loaded peak pressure", Stress)
        {
            IsSlow = true,
        },
    ];

    /// <summary>Adds what all the racks' pairs have in common.</summary>
    public static Report AddShared(this Report report, GearPair involute)
    {
        var spec = involute.Spec;
        string module = spec.HelixAngle == 0 ? "Module" : "Normal module";
        string distance = spec.MateKind == MateKind.Rack ? "Axis to pitch line" : "Centre distance";
        double? centerError = involute.Misplaced is null ? null : involute.CenterError;
        return report
            .Add("module", module, spec.Module, Mm)
            .Add("torque", "Torque", spec.Load.Torque, DutyInput.Torque.Unit)
            .Add("centerDistance", distance, involute.Mesh.CenterDistance, Mm)
            .Add("ratio", "Ratio", involute.Mesh.Ratio)
            .Add("stresses", "Stresses are", StrengthReport.Nominal)
            .Add("width", "Face width", involute.PinionPart.Body.Width, Mm)
            .Add("centerError", "Wrong centre distance: apart by", centerError, Mm);
    }

    /// <summary>
    /// One rack's figures. It has either a problem or the command that builds it. Without the slow
    /// figures it has no verdict.
    /// </summary>
    public static Report Row(
        ComparedRack rack,
        string? problem,
        string? command,
        bool withSlow,
        double misalignment
    )
    {
        double? angle = rack.Pair?.Mesh.WorkingPressureAngle;
        var row = new Report()
            .Add("rack", "Rack", rack.Name)
            .Add("workingPressureAngle", "Pressure angle at the pitch point", angle, Units.Degrees);
        foreach (var (criterion, key, label, unit) in Lines.Where(line => withSlow || !line.IsSlow))
        {
            double? change = rack.Change(criterion) is { } exact ? Math.Round(exact, 1) : null;
            row.Add(key, label, rack.Figure(criterion), unit)
                .Add(key + "Change", "  against the involute", change, "%");
        }

        if (withSlow)
        {
            row.AddLoaded(rack, misalignment);
        }

        var apart = rack.Pair?.Misplaced;
        return row.Add(
                "transmissionError",
                "Transmission error when apart",
                apart?.TransmissionError,
                Mm
            )
            .Add("trueBacklash", "Backlash when apart", apart?.Backlash, Mm)
            .Add(new("undercut", "Undercut", rack.Undercut, Units.None))
            .Add("gains", "Better than the involute in", withSlow ? Listed(rack.Gains) : null)
            .Add("losses", "Worse than the involute in", withSlow ? Listed(rack.Losses) : null)
            .Add("problem", null, problem)
            .Add("command", "To build one", command);
    }

    private static Report AddLoaded(this Report row, ComparedRack rack, double misalignment)
    {
        var mesh = rack.Pair?.Mesh;
        double? rise = rack.RiseWith(misalignment) is { } exact ? Math.Round(exact, 1) : null;
        return row.Add("misalignmentRise", "Rise with the tried misalignment", rise, "%")
            .Add("faceLoadFactor", "Face load factor KHβ", mesh?.Loaded?.FaceLoadFactor)
            .Add(
                "loadedTransmissionError",
                "Loaded transmission error",
                mesh?.Loaded?.TransmissionError,
                Mm
            )
            .Add("loaded", null, mesh is null ? null : LoadedReport.Group(mesh));
    }

    private static string? Listed(IReadOnlyList<Criterion> criteria) =>
        criteria is [] ? null : string.Join(", ", criteria.Select(Name));

    private static string Name(Criterion criterion)
    {
        if (criterion == Criterion.MisplacedError)
        {
            return "error at a wrong centre distance";
        }

        string label = Lines.First(line => line.Criterion == criterion).Label;
        return char.ToLowerInvariant(label[0]) + label[1..];
    }

    private sealed record Line(Criterion Criterion, string Key, string Label, string Unit)
    {
        public bool IsSlow { get; init; }
    }
}
