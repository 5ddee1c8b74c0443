namespace GearCad.Commands;

/// <summary>The charts of a sprocket's wear, each beside the ISO 606 tooth's.</summary>
internal static class WearCharts
{
    public static IEnumerable<Plot> Of(SprocketWear wear, IEnumerable<SweepAxis> axes)
    {
        yield return DeepestWear(wear);

        WearTrial[] living =
        [
            .. wear.Sweep?.Trials.Where(trial => trial.RelativeLife is not null) ?? [],
        ];
        if (living.Length > 0)
        {
            foreach (var axis in axes)
            {
                yield return LongestLife(living, axis, inHours: wear.Coefficient is not null);
            }
        }

        yield return AlongFlank(wear, "Sliding speed", "m/s", at => at.SlidingSpeed);
        yield return AlongFlank(wear, "Curvature of the new flank", "1/mm", at => at.Curvature);
        yield return AlongFlank(wear, "Hertz pressure", "MPa", at => at.Pressure);
        yield return AlongFlank(wear, "Friction", "Coefficient", at => at.Friction);
    }

    private static Plot DeepestWear(SprocketWear wear)
    {
        static Vec2 Point(WearStep step) => new(step.Hours ?? step.RelativeTime, step.Depth);
        string time = wear.Coefficient is null ? "Time, in lives of the ISO 606 tooth" : "Time, h";
        return new("Deepest wear", time, "mm", Traces(wear, life => life.Steps.Select(Point)));
    }

    private static Plot AlongFlank(
        SprocketWear wear,
        string title,
        string unit,
        Func<BushContact, double> value
    )
    {
        double pitchRadius = wear.Life.Sprocket.PitchDiameter / 2;
        Vec2 Point(BushContact at) => new(at.Position.Length - pitchRadius, value(at));
        var traces = Traces(wear, life => life.Contacts.Select(Point));
        return new(title, "Height above the pitch circle, mm", unit, traces);
    }

    // This tooth's trace, and the standard tooth's unless that is the same tooth.
    private static Trace[] Traces(SprocketWear wear, Func<SprocketLife, IEnumerable<Vec2>> points)
    {
        Trace own = new("This tooth", [.. points(wear.Life)]);
        bool isStandard = wear.Life.Sprocket.Spec == wear.Standard.Sprocket.Spec;
        return isStandard ? [own] : [own, new("ISO 606", [.. points(wear.Standard)])];
    }

    // At each value of the axis, the longest life over everything else that was swept.
    private static Plot LongestLife(WearTrial[] living, SweepAxis axis, bool inHours)
    {
        static double Life(WearTrial trial) => trial.Hours ?? trial.RelativeLife!.Value;
        Trace Longest(string name, Func<WearTrial, bool> belongs)
        {
            var byValue = living.Where(belongs).GroupBy(trial => axis.Of(trial.Spec)!.Value);
            Vec2[] points = [.. byValue.Select(trials => new Vec2(trials.Key, trials.Max(Life)))];
            return new(name, points) { Dots = true };
        }

        var passing = Longest("Passes the checks", trial => trial.Fault is null);
        var low = Longest("Lower than ISO 606 allows", trial => trial.Fault is not null);
        return new(
            $"Longest life against {axis.Label.ToLowerInvariant()}",
            axis.Swept.Unit.Length > 0 ? $"{axis.Label}, {axis.Swept.Unit}" : axis.Label,
            inHours ? "Life, h" : "Life relative to ISO 606",
            low.Points.Count > 0 ? [passing, low] : [passing]
        );
    }
}
