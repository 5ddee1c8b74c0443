namespace GearCad.Analysis;

/// <summary>Says what is in doubt about an identification.</summary>
internal static class IdentificationWarnings
{
    public static IEnumerable<DesignWarning> Of(Identification found, GearMeasurements measured)
    {
        if (found.Candidates is not [var best, ..])
        {
            yield return NothingFits();
            yield break;
        }

        if (found.Decisions.Count > 0)
        {
            yield return SeveralFit(best, found.Decisions);
        }

        if (Identification.SpanOffFlank(best.Nominal, measured) is { } teeth)
        {
            yield return SpanOffFlank(best, teeth);
        }

        if (best.Fit.Hypothesis.RoughHelix || measured.TipHelixAngle is not (null or 0))
        {
            yield return HelixEstimated(best.Gear.Spec.HelixAngle);
        }
    }

    private static DesignWarning NothingFits() =>
        new(
            WarningKind.NothingFits,
            $"No standard gear fits these measurements, even if it is worn or shifted. Count the "
                + $"teeth again, and those of a span. Give the angle of a helix. Leave out one "
                + $"measurement at a time to find one that is wrong. A ring, a worm wheel, a bevel "
                + $"gear or a clock wheel cannot be identified."
        );

    private static DesignWarning SeveralFit(
        GearCandidate best,
        IReadOnlyList<DecidingMeasurement> decisions
    )
    {
        var next = decisions[0];
        Sentence readings =
            $"would read {next.OnBest:0.###} mm on the first, "
            + $"and {next.OnRival:0.###} mm on the second";
        Sentence sure =
            $"The {next.Measurement}, measured to {next.Accuracy:0.####} mm, decides: it";
        Sentence unsure =
            $"No measurement surely tells them apart. At best, the {next.Measurement}";
        var verdict = next.Accuracy is null ? unsure : sure;
        return new(
            WarningKind.SeveralFit,
            $"{decisions.Count + 1} gears fit these measurements. The likeliest is {Name(best)}, "
                + $"and the next {Name(next.Rival)}. {verdict} {readings}."
        )
        {
            Value = decisions.Count + 1,
        };
    }

    private static Sentence Name(GearCandidate gear)
    {
        string plane = gear.IsTransverse ? "transverse " : "";
        string system = gear.ToothSystem is { } name ? $", {name}" : "";
        Sentence size = gear.IsInch ? (Sentence)$"{gear.Size} DP" : (Sentence)$"module {gear.Size}";
        Sentence plain = $"{plane}{size} at {gear.PressureAngle}°{system}";
        double shift = gear.Gear.Spec.Shift;
        return shift == 0 ? plain : (Sentence)$"{plain} with a shift of {shift}";
    }

    private static DesignWarning SpanOffFlank(GearCandidate best, int teeth)
    {
        var touching = best.Nominal.SpannedTeeth(margin: 0);
        double middle = Math.Max(1, Math.Round((touching.Least + touching.Most) / 2));
        return new(
            WarningKind.SpanOffFlank,
            $"With {teeth} teeth between them, the jaws would not lie flat on the flanks of the "
                + $"likeliest gear, so that span proves little. Measure over {middle}."
        )
        {
            Value = teeth,
            Limit = middle,
        };
    }

    private static DesignWarning HelixEstimated(double angle) =>
        new(
            WarningKind.HelixEstimated,
            $"The helix angle of {angle}° is an estimate from these measurements. A new gear needs "
                + $"its mate's to a few minutes of arc, so measure the lead before you cut one."
        )
        {
            Value = angle,
        };
}
