namespace GearCad.Commands;

/// <summary>
/// The values that advice keeps within. A parameter's own range is far wider, and a design at its
/// ends can be built but is not what anyone meant.
/// </summary>
internal static class CustomaryRange
{
    // A value that is not itself at fault is at most halved or doubled, and a shift moved by 1.
    private const double MostFactor = 2;
    private const double MostShiftChange = 1;

    // In modules: play, stock and broken edges are a small part of a tooth, and an error less.
    private const double MostGap = 0.25;
    private const double MostTolerance = 0.05;

    // In mm. Holes are smaller only in gears whose module is, and cutters hardly at all.
    private const double LeastHole = 1;
    private const double LeastCutter = 0.1;

    // Shapers are seldom made with more teeth, or with fewer.
    private const double MostShaperTeeth = 120;
    private const double FewestShaperTeeth = 10;

    private static readonly Interval Any = new(double.MinValue, double.MaxValue);

    // In modules, from the shortest stub teeth to deep teeth for a long contact.
    private static readonly Interval Addendum = new(0.6, 1.4);
    private static readonly Interval Dedendum = new(0.75, 1.75);

    /// <summary>For a search that starts from a value.</summary>
    /// <param name="parameter">The parameter to vary.</param>
    /// <param name="inputs">The design to be cured.</param>
    /// <param name="start">Where the search starts.</param>
    /// <param name="isAtFault">Whether the value may have to move far.</param>
    public static Interval Of(Parameter parameter, Inputs inputs, double start, bool isAtFault)
    {
        Interval[] bounds =
        [
            parameter.Range ?? Any,
            InTheTrade(parameter.Name, Dimensions.Module(inputs), start),
            isAtFault ? Any : Around(parameter, start),
        ];
        return new(bounds.Max(bound => bound.Least), bounds.Min(bound => bound.Most));
    }

    private static Interval InTheTrade(string name, double? module, double start)
    {
        Interval Within(double modules) => module is { } m ? new(-modules * m, modules * m) : Any;
        return name switch
        {
            "addendum" => Addendum,
            "dedendum" => Dedendum,
            "backlash" or "allowance" or "stock" or "tip-chamfer" or "center-error" => Within(
                MostGap
            ),
            "tolerance" => Within(MostTolerance),
            "bore" or "mate-bore" or "planet-bore" or "bolt-diameter" or "lightening-diameter" =>
                Any with
                {
                    Least = Math.Min(LeastHole, module ?? LeastHole),
                },
            "cutter-diameter" => Any with { Least = LeastCutter },
            "shaper-teeth" => new(FewestShaperTeeth, Math.Max(start, MostShaperTeeth)),
            _ => Any,
        };
    }

    private static Interval Around(Parameter parameter, double start)
    {
        if (parameter is { Unit: Units.Modules, Range.Least: < 0 })
        {
            return new(start - MostShiftChange, start + MostShiftChange);
        }

        return start > 0 ? new(start / MostFactor, start * MostFactor) : Any;
    }
}
