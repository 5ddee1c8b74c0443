namespace GearCad.Commands;

/// <summary>
/// Turns a fault into a refusal that names a value that works. It finds that value by trying the
/// whole design again, outward from the one given and then by bisection, so no check has to know
/// its own limit and no suggestion goes untested.
/// </summary>
internal sealed class Remedies(RunContext context)
{
    private const int MostTrials = 900;
    private const int MostFixes = 4;

    private int trials;

    public static Refusal Explain(Inputs inputs, DesignException fault)
    {
        Remedies search = new(inputs.Context with { IsTrial = true, Progress = null });
        var fixes = search.Cure(inputs, fault, MostFixes) ?? [];

        // What the user typed is the better subject, where changing it is the cure and the blamed
        // parameter was left alone.
        var values = inputs.Design.Values;
        string name =
            !values.ContainsKey(fault.Parameter)
            && fixes is [var only]
            && values.ContainsKey(only.Name)
                ? only.Name
                : fault.Parameter;
        string? given = values.GetValueOrDefault(name);
        var blamed = inputs.Design.Command.Find(name);
        string subject =
            $"--{name}{(given is null || blamed?.Kind == ValueKind.Switch ? "" : " " + given)}";
        string flags = string.Join(' ', fixes.Select(fix => $"--{fix.Name} {fix.Value}"));
        string advice =
            fixes.Count == 0 ? search.Omission(inputs.Design, fault)
            : fixes.Count == 1
            && blamed is not null
            && (fault.Near ?? inputs.Assumed(blamed)) is not null
                ? $" The nearest value that works is {flags}."
            : $" It works with {flags}.";
        return new($"{subject}: {fault.Message.TrimEnd(',')}.{advice}")
        {
            Parameter = name,
            Fixes = fixes,
        };
    }

    // Where no number helps, leaving one flag out may.
    private string Omission(Design design, DesignException fault) =>
        design
            .Values.Keys.OrderBy(name => name != fault.Parameter)
            .ThenBy(name => name, StringComparer.Ordinal)
            .FirstOrDefault(name => Try(design.Without([name])).Fault is null)
            is { } culprit
            ? $" It works without --{culprit}."
            : "";

    // One change that cures the design is best. Failing that, one that cures this fault, followed
    // by a cure for the next.
    private List<(string Name, string Value)>? Cure(
        Inputs inputs,
        DesignException fault,
        int changes
    )
    {
        Parameter[] suspects =
        [
            .. fault
                .Alternatives.Prepend(fault.Parameter)
                .Distinct()
                .Select(inputs.Design.Command.Find)
                .OfType<Parameter>()
                .Where(p => p.IsNumeric),
        ];
        foreach (var parameter in suspects)
        {
            if (Nearest(inputs, fault, parameter, next => next is null) is { } value)
            {
                return [(parameter.Name, value)];
            }
        }

        foreach (var parameter in changes > 1 ? suspects : [])
        {
            if (
                Nearest(inputs, fault, parameter, next =>
                    next?.Parameter != fault.Parameter
                    || (!next.HasCauseOf(fault) && fault.Near is not null)
                )
                    is { } value
                && Try(inputs.Design.With(parameter.Name, value)) is (var tried, { } next)
                && Cure(tried, next, changes - 1) is { } rest
            )
            {
                return
                [
                    .. rest.Exists(fix => fix.Name == parameter.Name)
                        ? []
                        : new[] { (parameter.Name, value) },
                    .. rest,
                ];
            }
        }

        return null;
    }

    private string? Nearest(
        Inputs inputs,
        DesignException fault,
        Parameter parameter,
        Func<DesignException?, bool> accepts
    )
    {
        double? typical =
            (parameter.Example ?? parameter.Default) is { } text
            && Values.Word(parameter, text) is null
                ? Values.Number(parameter, text)
                : null;
        double? start =
            parameter.Name == fault.Parameter
                ? fault.Near ?? inputs.Assumed(parameter) ?? typical
                : inputs.Assumed(parameter);
        if (start is not { } from)
        {
            return null;
        }

        bool Works(double value) =>
            trials < MostTrials
            && accepts(Try(inputs.Design.With(parameter.Name, Values.Text(value))).Fault);
        double Settle(double value) =>
            parameter.Kind == ValueKind.Integer ? Math.Round(value) : value;
        var range = parameter.Range ?? new(double.MinValue, double.MaxValue);
        double[] refused = [from, from];
        foreach (
            double probe in Probes(from, typical ?? from, inputs.Usual(parameter) ?? from)
                .Select(value => Settle(Math.Clamp(value, range.Least, range.Most)))
                .Distinct()
        )
        {
            int side = probe < from ? 0 : 1;
            if (!Works(probe))
            {
                refused[side] = probe;
                continue;
            }

            double good = probe;
            double bad = refused[side];
            for (
                int step = 0;
                step < 40
                    && Settle((good + bad) / 2) is var middle
                    && middle != good
                    && middle != bad
                    && Math.Abs(good - bad) > Grain(good) / 4;
                step++
            )
            {
                (good, bad) = Works(middle) ? (middle, bad) : (good, middle);
            }

            double grain = parameter.Kind == ValueKind.Integer ? 1 : Grain(good);
            double round = Math.Round(good / grain) * grain;
            return Values.Text(
                new[] { round, round - grain, round + grain }
                    .OrderBy(value => Math.Abs(value - bad))
                    .FirstOrDefault(Works, good)
            );
        }

        return null;
    }

    // The fourth significant digit, or a millionth.
    private static double Grain(double value) =>
        Math.Max(1e-6, Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - 3));

    // Values on both sides, nearest first: in growing steps, and by halves toward zero.
    private static IEnumerable<double> Probes(double from, double typical, double usual)
    {
        double scale = from == 0 ? 1 : Math.Abs(from);
        double[] steps =
        [
            0.001,
            0.01,
            0.03,
            0.07,
            0.12,
            0.2,
            0.3,
            0.4,
            0.55,
            0.75,
            1,
            1.5,
            2.5,
            5,
            12,
            40,
            200,
            2000,
        ];
        return steps
            .SelectMany(step => new[] { from - step * scale, from + step * scale })
            .Concat([from, from / 8, from / 20, from / 100, from / 1e3, from / 1e4, typical, usual])
            .OrderBy(value => Math.Abs(value - from));
    }

    private (Inputs Inputs, DesignException? Fault) Try(Design design)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        trials++;
        Inputs inputs = new(design, context);
        try
        {
            Runner.Attempt(inputs);
            return (inputs, null);
        }
        catch (DesignException fault)
        {
            return (inputs, fault);
        }
    }
}
