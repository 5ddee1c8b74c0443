namespace GearCad.Commands;

/// <summary>
/// Puts cures into the words of refusals and warnings. Each has been tried, and gives a usable
/// design. Where there is none, the reason stands alone.
/// </summary>
internal static class Advice
{
    // Enough for several searches one after another, and few enough for a quick answer. A design
    // that was built is waited for with less patience than a refusal.
    private const int RefusalTrials = 250;
    private const int WarningTrials = 150;

    /// <summary>The refusal for a fault.</summary>
    public static Refusal Explain(Inputs inputs, DesignException fault)
    {
        var design = inputs.Design;
        Trials trials = new(inputs, RefusalTrials);
        var objection = Objection.Of(fault);
        var (fixes, advice) = CanBeAdvised(inputs, fault, trials)
            ? Cures(trials, objection)
            : ([], "");

        string name = Subject(design, fault, fixes);
        string? given = design.Values.GetValueOrDefault(name);
        bool showsValue = given is not null && design.Command.Find(name)?.Kind != ValueKind.Switch;
        string subject = showsValue ? $"--{name} {given}" : $"--{name}";
        return new($"{subject}: {fault.Cause.ToString(inputs.Inches).TrimEnd(',')}.{advice}")
        {
            Parameter = name,
            Fixes = fixes,
        };
    }

    /// <summary>Adds its cure to each warning that has one.</summary>
    public static void AddCures(Inputs inputs, Outcome outcome)
    {
        Trials trials = new(inputs, WarningTrials);
        List<Design> cures = [];
        List<DesignWarning> uncured = [];
        var curable = outcome.Findings.Where(warning => warning.Parameters.Count > 0);

        // Too little contact mostly comes of another fault, and goes with it.
        var gravestFirst = curable
            .OrderBy(warning => warning.Kind == WarningKind.LowContactRatio)
            .ThenByDescending(warning => warning.MakesUnusable);
        foreach (var warning in gravestFirst)
        {
            string cure = CureOf(Objection.Of(warning), trials, cures);
            outcome.AddTo(warning, cure);
            if (cure.Length == 0)
            {
                uncured.Add(warning);
            }
        }

        // The cure of a later warning may serve an earlier one.
        foreach (var warning in uncured.Where(_ => cures.Count > 0))
        {
            outcome.AddTo(warning, CureOf(Objection.Of(warning), trials, cures));
        }
    }

    // Unreadable text says nothing of what was meant, and a fault that trials skip cannot be tried.
    private static bool CanBeAdvised(Inputs inputs, DesignException fault, Trials trials)
    {
        var blamed = inputs.Design.Command.Find(fault.Parameter);
        bool isUnreadable = blamed is not null && TypedNumber.IsUnreadable(inputs, blamed);
        return !isUnreadable && trials.Run(inputs.Design).IsRefused;
    }

    private static ((string Name, string Value)[] Fixes, string Words) Cures(
        Trials trials,
        Objection fault
    )
    {
        Remedies remedies = new(trials, counts: _ => false, isUsersOwn: _ => true);
        var asTried = trials.Run(trials.Typed);
        var joint = remedies.JointCure(fault);
        if ((remedies.Cure(trials.Typed, asTried.Objections[0]) ?? joint) is not { } cured)
        {
            string? needless = remedies.Omission(Omissible(trials.Typed, fault));
            return ([], needless is null ? "" : $" It works without --{needless}.");
        }

        var fixes = Fixes(trials, cured);
        string words = IsNearest(asTried.Inputs, fault, fixes)
            ? $" The nearest value that works is {Flags(fixes)}."
            : $" It works with {Flags(fixes)}.";
        bool hasOther =
            joint is not null && !Fixes(trials, joint).SequenceEqual(Fixes(trials, cured));
        return (
            fixes,
            hasOther ? $"{words} It also works with {Flags(Fixes(trials, joint!))}." : words
        );
    }

    // Warnings often have one cause, so a cure builds on those of earlier ones.
    private static string CureOf(Objection warning, Trials trials, List<Design> cures)
    {
        var asTried = trials.Run(trials.Typed);
        if (!asTried.Has(warning))
        {
            return "";
        }

        // A cure must not trade this warning for a new one that calls for a cure of its own.
        bool Counts(Objection other) =>
            other.IsLike(warning) || (other.Parameters.Count > 0 && !asTried.Has(other));
        Remedies remedies = new(trials, Counts, isUsersOwn: asTried.Has);

        // A joint change cannot be tuned, so it need only make the design usable.
        Remedies lenient = new(trials, counts: _ => false, isUsersOwn: asTried.Has);
        var joint = lenient.JointCure(warning);
        var sofar = cures.LastOrDefault(trials.Typed);
        if (
            (cures.Find(remedies.Passes) ?? remedies.Cure(sofar, warning) ?? joint) is not { } cured
        )
        {
            string? needless = remedies.Omission(warning.Parameters);
            return needless is null ? "" : $" Leaving out --{needless} avoids that.";
        }

        cures.Add(cured);
        string words = $" {Flags(Fixes(trials, cured))} avoids that.";
        bool hasOther =
            joint is not null && !Fixes(trials, joint).SequenceEqual(Fixes(trials, cured));
        return hasOther ? $"{words} So does {Flags(Fixes(trials, joint!))}." : words;
    }

    // Without a word or a file it is another kind of part, and so it is without most switches.
    private static IEnumerable<string> Omissible(Design design, Objection fault)
    {
        bool IsBlamed(Parameter parameter) => fault.Parameters.Contains(parameter.Name);
        return design
            .Command.Parameters.Where(p =>
                p.IsNumeric || (p.Kind == ValueKind.Switch && IsBlamed(p))
            )
            .OrderByDescending(fault.Blames)
            .ThenByDescending(IsBlamed)
            .Select(parameter => parameter.Name);
    }

    private static bool IsNearest(
        Inputs inputs,
        Objection fault,
        (string Name, string Value)[] fixes
    ) =>
        fixes is [var only]
        && inputs.Design.Command.Find(only.Name) is { } parameter
        && inputs.Has(parameter)
        && SearchStart.Of(inputs, fault, parameter) is { IsUsual: false };

    // Where the blamed parameter was neither typed nor wanted, the one that cures is the subject.
    private static string Subject(
        Design design,
        DesignException fault,
        (string Name, string Value)[] fixes
    )
    {
        bool isInvolved =
            design.Values.ContainsKey(fault.Parameter)
            || design.Command.Find(fault.Parameter) is { Required: true }
            || fixes.Any(fix => fix.Name == fault.Parameter);
        return isInvolved || fixes is [] ? fault.Parameter : fixes[0].Name;
    }

    private static (string Name, string Value)[] Fixes(Trials trials, Design cured)
    {
        var names = cured.Command.Parameters.Select(parameter => parameter.Name);
        return
        [
            .. names.Intersect(trials.Changed(cured)).Select(name => (name, cured.Values[name])),
        ];
    }

    private static string Flags((string Name, string Value)[] fixes) =>
        string.Join(' ', fixes.Select(fix => $"--{fix.Name} {fix.Value}"));
}
