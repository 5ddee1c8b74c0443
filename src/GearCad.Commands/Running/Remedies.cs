namespace GearCad.Commands;

/// <summary>
/// Turns a fault into a refusal that names a value that works. It finds that value by trying the
/// whole design again, so no check has to know its own limit and no suggestion goes untested.
/// </summary>
internal sealed class Remedies(Trials trials)
{
    // Advice that changes more values than this describes another design.
    private const int MostFixes = 4;

    public static Refusal Explain(Inputs inputs, DesignException fault)
    {
        Remedies remedies = new(new Trials(inputs.Context));
        var fixes = remedies.Cure(inputs, fault, MostFixes) ?? [];
        string name = Subject(inputs.Design, fault, fixes);
        var blamed = inputs.Design.Command.Find(name);
        string? given = inputs.Design.Values.GetValueOrDefault(name);
        bool showsValue = given is not null && blamed?.Kind != ValueKind.Switch;
        string subject = showsValue ? $"--{name} {given}" : $"--{name}";

        string flags = string.Join(' ', fixes.Select(fix => $"--{fix.Name} {fix.Value}"));
        bool hadValue = blamed is not null && (fault.Near ?? inputs.Assumed(blamed)) is not null;
        string advice = fixes.Count switch
        {
            0 => remedies.Omission(inputs.Design, fault),
            1 when hadValue => $" The nearest value that works is {flags}.",
            _ => $" It works with {flags}.",
        };
        return new($"{subject}: {fault.Cause.ToString(inputs.Inches).TrimEnd(',')}.{advice}")
        {
            Parameter = name,
            Fixes = fixes,
        };
    }

    // What the user typed is the better subject, where changing it is the cure and the blamed
    // parameter was left alone.
    private static string Subject(
        Design design,
        DesignException fault,
        List<(string Name, string Value)> fixes
    )
    {
        bool curedByTyped = fixes is [var only] && design.Values.ContainsKey(only.Name);
        return curedByTyped && !design.Values.ContainsKey(fault.Parameter)
            ? fixes[0].Name
            : fault.Parameter;
    }

    // Where no number helps, leaving one flag out may.
    private string Omission(Design design, DesignException fault)
    {
        string? culprit = design
            .Values.Keys.OrderBy(name => name != fault.Parameter)
            .ThenBy(name => name, StringComparer.Ordinal)
            .FirstOrDefault(name => trials.Run(design.Without([name])).Fault is null);
        return culprit is null ? "" : $" It works without --{culprit}.";
    }

    // One change that cures the design is best. Failing that, one that cures this fault, followed
    // by a cure for the next.
    private List<(string Name, string Value)>? Cure(
        Inputs inputs,
        DesignException fault,
        int changes
    )
    {
        var names = fault.Alternatives.Prepend(fault.Parameter).Distinct();
        Parameter[] suspects =
        [
            .. names.Select(inputs.Design.Command.Find).OfType<Parameter>().Where(p => p.IsNumeric),
        ];
        foreach (var parameter in suspects)
        {
            ValueSearch search = new(trials, inputs, parameter, next => next is null);
            if (search.Nearest(fault) is { } value)
            {
                return [(parameter.Name, value)];
            }
        }

        if (changes == 1)
        {
            return null;
        }

        return suspects
            .Select(parameter => CureInSteps(inputs, fault, parameter, changes))
            .FirstOrDefault(fixes => fixes is not null);
    }

    private List<(string Name, string Value)>? CureInSteps(
        Inputs inputs,
        DesignException fault,
        Parameter parameter,
        int changes
    )
    {
        bool IsAnother(DesignException? next) =>
            next?.Parameter != fault.Parameter
            || (!next.HasCauseOf(fault) && fault.Near is not null);
        if (new ValueSearch(trials, inputs, parameter, IsAnother).Nearest(fault) is not { } value)
        {
            return null;
        }

        var (tried, nextFault) = trials.Run(inputs.Design.With(parameter.Name, value));
        var rest = nextFault is null ? null : Cure(tried, nextFault, changes - 1);
        if (rest is not null && !rest.Exists(fix => fix.Name == parameter.Name))
        {
            rest.Insert(0, (parameter.Name, value));
        }

        return rest;
    }
}
