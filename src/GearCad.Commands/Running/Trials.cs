namespace GearCad.Commands;

/// <summary>Runs changes of one design only to judge them, each once, and counts them.</summary>
/// <param name="typed">The design as it was given.</param>
/// <param name="most">The number of trials after which a search should give up.</param>
internal sealed class Trials(Inputs typed, int most)
{
    private readonly RunContext quiet = typed.Context with { IsTrial = true, Progress = null };
    private readonly Dictionary<string, Trial> done = [];

    public Design Typed => typed.Design;

    public bool Exhausted => done.Count >= most;

    /// <summary>The names whose values a design has changed or added.</summary>
    public IEnumerable<string> Changed(Design design) =>
        design.Values.Keys.Where(name =>
            design.Values[name] != Typed.Values.GetValueOrDefault(name)
        );

    /// <summary>A design with its refusal, or else with all its warnings.</summary>
    public Trial Run(Design design)
    {
        quiet.Cancellation.ThrowIfCancellationRequested();
        string key = design.CommandLine();
        if (!done.TryGetValue(key, out var trial))
        {
            Inputs inputs = new(design, quiet);
            trial = new(inputs, ObjectionsTo(inputs));
            done[key] = trial;
        }

        return trial;
    }

    private Objection[] ObjectionsTo(Inputs inputs)
    {
        try
        {
            var findings = Runner.Attempt(inputs).Outcome.Findings;
            return IsPointless(inputs) ? [Objection.Pointless] : [.. findings.Select(Objection.Of)];
        }
        catch (DesignException fault)
        {
            return [Objection.Of(fault)];
        }
    }

    private bool IsPointless(Inputs inputs)
    {
        string[] changed = [.. Changed(inputs.Design)];
        return inputs.Unread.Any(parameter => changed.Contains(parameter.Name))
            || Dimensions.AreContradicted(inputs, changed);
    }
}
