namespace GearCad.Analysis;

/// <summary>The doubts about a simulation of wear.</summary>
internal static class WearWarnings
{
    public static IEnumerable<DesignWarning> Of(SprocketWear wear)
    {
        var sprocket = wear.Spec.Sprocket;
        return
        [
            .. sprocket.Warnings,
            .. SprocketWarnings.OfWidth(sprocket.Spec.Chain, wear.Width),
            .. OfFriction(wear),
            .. OfWornTip(wear.Life),
            .. OfSweep(wear.Sweep),
        ];
    }

    private static IEnumerable<DesignWarning> OfFriction(SprocketWear wear)
    {
        if (wear.Spec.Friction is not DrozdovFriction formula)
        {
            yield break;
        }

        string[] flags = [.. formula.FlagsSet()];
        if (flags.Length > 0 && wear.Life.Contacts.All(contact => contact.Friction == formula.Cap))
        {
            Sentence words =
                $"Sliding is so slow that the friction is at --max-friction all along "
                + $"the new flank, where {Listed(flags)} cannot change it.";
            yield return new(WarningKind.FrictionCapped, words) { Value = formula.Cap };
        }
    }

    private static IEnumerable<DesignWarning> OfWornTip(SprocketLife life)
    {
        var tip = life.Steps[^1].Points.Last();
        double otherFlank = life.Sprocket.Tooth.Left.Across(tip.Length);
        if (tip.Angle > otherFlank)
        {
            Sentence words =
                $"The tooth is worn to a point before the wear limit. "
                + $"The model goes on as if its tip were still there.";
            yield return new(WarningKind.WornToPoint, words);
        }
    }

    private static IEnumerable<DesignWarning> OfSweep(WearSweep? sweep)
    {
        if (sweep is { Ranking.Count: 0 })
        {
            var faults = sweep.Trials.Select(trial => trial.Fault!);
            var commonest = faults.GroupBy(fault => fault.ToString()).MaxBy(same => same.Count())!;
            yield return new(
                WarningKind.NoTrialPasses,
                $"No tooth of the sweep passes the checks. Most often, {commonest.First()}."
            );
        }
    }

    // "a, b and c".
    private static string Listed(string[] names) =>
        names.Length == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
}
