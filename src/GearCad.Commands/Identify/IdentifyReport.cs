namespace GearCad.Commands;

/// <summary>The figures of an identification.</summary>
internal static class IdentifyReport
{
    private const string Mm = Units.Millimetres;

    /// <summary>Adds the first so many candidates, and what would decide among those.</summary>
    public static Report AddIdentification(this Report report, Identification found, int most)
    {
        var best = found.Candidates[0];
        var candidates = found.Candidates.Take(most).Select((gear, i) => Row(i + 1, gear));

        // The tied candidates follow the best, in the order of their decisions.
        var decisions = found.Decisions.Take(most - 1).Select((one, i) => Row(i + 2, one));
        return report
            .Add("teeth", "Teeth", best.Gear.Spec.Teeth)
            .Add("tied", "Gears that fit", found.Decisions.Count + 1)
            .Add("candidates", "Candidates, the likeliest first", [.. candidates])
            .Add("lengths", "Measured, beside no. 1", [.. best.Lengths.Select(Row)])
            .Add("decisions", "To tell no. 1 from the others", [.. decisions]);
    }

    private static Report Row(int rank, GearCandidate candidate)
    {
        var gear = candidate.Gear;
        var spec = gear.Spec;
        bool isNormalPitch = candidate is { IsInch: true, IsTransverse: false };
        double pitch = isNormalPitch ? candidate.Size : spec.DiametralPitch;
        return new Report()
            .Add("rank", "No.", rank)
            .Add("size", "Size", SizeName(candidate))
            .Add("module", null, spec.Module, Mm)
            .Add("diametralPitch", null, pitch, Units.PerInch)
            .Add("pressureAngle", "Angle", candidate.PressureAngle, Units.Degrees)
            .Add("shift", "Shift", spec.Shift)
            .Add("mateShift", "Mate's", candidate.MateShift)
            .Add(
                "helixAngle",
                spec.HelixAngle == 0 ? null : "Helix",
                spec.HelixAngle,
                Units.Degrees
            )
            .Add("addendum", null, spec.Rack.Addendum, Units.Modules)
            .Add("dedendum", null, spec.Rack.Dedendum, Units.Modules)
            .Add("tipDiameter", "Outside", gear.TipDiameter, Mm)
            .Add("rootDiameter", null, gear.RootDiameter, Mm)
            .Add("misfit", "Misfit", candidate.Misfit, Mm)
            .Add("tied", null, candidate.IsTied)
            .Add("remarks", "Remarks", Remarks(candidate))
            .Add("lengths", null, [.. candidate.Lengths.Select(Row)])
            .Add("command", "To build it", DesignOf(candidate).CommandLine());
    }

    private static Report Row(MeasuredLength length) =>
        new Report()
            .Add("measurement", "Measurement", length.Measurement.ToString())
            .Add("measured", "Read", length.Measured, Mm)
            .Add("expected", "When new", length.Expected, Mm)
            .Add("deviation", "Off by", length.Deviation, Mm);

    private static Report Row(int rank, DecidingMeasurement decision) =>
        new Report()
            .Add("rank", "No.", rank)
            .Add("measurement", "Measure", decision.Measurement.ToString())
            .Add("onBest", "On no. 1", decision.OnBest, Mm)
            .Add("onRival", "On this", decision.OnRival, Mm)
            .Add("accuracy", "To within", decision.Accuracy, Mm)
            .Add("decides", "Decides", decision.Accuracy is not null);

    private static string SizeName(GearCandidate candidate)
    {
        string size = Values.Text(candidate.Size);
        return candidate.IsInch ? $"{size} DP" : $"module {size}";
    }

    private static string? Remarks(GearCandidate candidate)
    {
        string?[] remarks =
        [
            candidate.IsTied ? null : "unlikely",
            candidate.IsTransverse ? "transverse size" : null,
            candidate.ToothSystem,
            candidate.Gear.Spec.TipDiameter is null ? null : "tips shortened",
            candidate.IsWorn ? "worn" : null,
            candidate.AllowsForOddCount ? "odd count reads low" : null,
        ];
        string text = string.Join(", ", remarks.OfType<string>());
        return text.Length > 0 ? text : null;
    }

    // The flags of gearcad gear. The pressure angle is always stated, and the rest unless usual.
    private static Design DesignOf(GearCandidate candidate)
    {
        Dictionary<string, string> values = [];
        void Set(Parameter parameter, double? value)
        {
            if (value is { } number && Values.Text(number) != parameter.Default)
            {
                values[parameter.Name] = Values.Text(number);
            }
        }

        var spec = candidate.Gear.Spec;
        if (candidate.IsTransverse)
        {
            double module = candidate.IsInch
                ? ToothSize.FromDiametralPitch(candidate.Size)
                : candidate.Size;
            Set(GearInput.TransverseModule, module);
        }
        else
        {
            Set(candidate.IsInch ? GearInput.DiametralPitch : GearInput.Module, candidate.Size);
        }

        values[RackInput.PressureAngle.Name] = Values.Text(candidate.PressureAngle);
        Set(GearInput.Teeth, spec.Teeth);
        Set(GearInput.Shift, spec.Shift);
        Set(GearInput.HelixAngle, spec.HelixAngle);
        Set(GearInput.TipDiameter, spec.TipDiameter);
        Set(RackInput.Addendum, spec.Rack.Spec!.Addendum);
        Set(RackInput.Dedendum, spec.Rack.Spec.Dedendum);
        return new(GearCommand.Command, values, []);
    }
}
