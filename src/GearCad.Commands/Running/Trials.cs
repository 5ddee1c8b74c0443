namespace GearCad.Commands;

/// <summary>Runs changed designs only to see whether they are refused, and counts them.</summary>
internal sealed class Trials(RunContext context)
{
    // Enough for several searches one after another, and few enough for a refusal to come in
    // seconds.
    private const int MostTrials = 900;

    private readonly RunContext quiet = context with { IsTrial = true, Progress = null };
    private int count;

    /// <summary>Whether a search should give up.</summary>
    public bool Exhausted => count >= MostTrials;

    /// <summary>What the design read and assumed, and its fault if it has one.</summary>
    public (Inputs Inputs, DesignException? Fault) Run(Design design)
    {
        quiet.Cancellation.ThrowIfCancellationRequested();
        count++;
        Inputs inputs = new(design, quiet);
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
