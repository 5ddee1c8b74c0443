namespace GearCad.Commands;

/// <summary>The work of <see cref="StoredDesign.Plan"/>.</summary>
/// <param name="stored">The design as it was read.</param>
/// <param name="changes">Text by parameter name.</param>
/// <param name="outputs">If there are any, they replace the stored ones.</param>
/// <param name="context">The host's.</param>
internal sealed class Rebuild(
    StoredDesign stored,
    IReadOnlyDictionary<string, string> changes,
    IReadOnlyList<string> outputs,
    RunContext context
)
{
    private const string Output = "output";

    private readonly Design design = Overrides.Apply(stored.Design, changes) with
    {
        Outputs = outputs.Count > 0 ? outputs : stored.Design.Outputs,
    };

    private readonly List<string> warnings = [.. stored.Warnings];

    public Job Plan()
    {
        try
        {
            var job = PlanWithoutSpareValues();
            if (stored.IsExport)
            {
                WarnOfNamedFiles();
            }

            job.Outcome.Warnings.InsertRange(0, warnings);
            return job;
        }
        catch (Refusal refusal) when (refusal.Parameter is { } name && !WasTyped(name))
        {
            throw refusal.After(stored.PlaceOf(name));
        }
    }

    private Job PlanWithoutSpareValues()
    {
        try
        {
            return Runner.Plan(design, Doubting());
        }
        catch (Refusal refusal) when (refusal.Idle.Count > 0)
        {
            var spare = Spare(refusal.Idle);
            warnings.AddRange(spare.Where(p => !design.Command.IsSetting(p)).Select(LeftOut));
            return Runner.Plan(design.Without(spare.Select(p => p.Name)), Doubting());
        }
    }

    // A flag for inches casts no doubt on the lengths that were stored, and nor does an export.
    private RunContext Doubting()
    {
        bool unitsAsWritten = !stored.IsExport && !WasTyped(OutputParameters.Units.Name);
        return context with
        {
            DoubtsUnitOf = name => context.DoubtsUnitOf(name) && (unitsAsWritten || WasTyped(name)),
        };
    }

    // Of the values without effect, the stored ones that are no mistake of the file's author.
    private Parameter[] Spare(IReadOnlyList<Parameter> idle)
    {
        var alwaysIdle = changes.Count > 0 ? IdleAsStored() : idle;
        bool writesOtherFiles = outputs.Count > 0 || stored.Design.Outputs.Count == 0;
        bool IsExcused(Parameter parameter) =>
            stored.IsExport
            || !alwaysIdle.Contains(parameter)
            || (writesOtherFiles && design.Command.IsSetting(parameter));
        return [.. idle.Where(parameter => IsStored(parameter.Name) && IsExcused(parameter))];
    }

    // A design that cannot be built without the changes shows nothing about its values.
    private Parameter[] IdleAsStored()
    {
        Inputs inputs = new(stored.Design, context with { IsTrial = true, Progress = null });
        try
        {
            Runner.Attempt(inputs);
            return [.. inputs.Unread];
        }
        catch (Exception fault) when (fault is DesignException or Refusal)
        {
            return [];
        }
    }

    private string LeftOut(Parameter parameter)
    {
        string key = parameter.Name;
        return $"{stored.PlaceOf(key)}{key} = {design.Values[key]} "
            + "has no effect with these flags, and is left out.";
    }

    private void WarnOfNamedFiles()
    {
        foreach (var source in design.Sources.Where(source => IsStored(source.Name)))
        {
            warnings.Add(
                $"{stored.Name} holds only the name of its {source.Name} file. "
                    + $"{source.Path} was read: check that it is the same one."
            );
        }
    }

    private bool WasTyped(string name) =>
        changes.ContainsKey(name) || (name == Output && outputs.Count > 0);

    private bool IsStored(string name) => design.Values.ContainsKey(name) && !WasTyped(name);
}
