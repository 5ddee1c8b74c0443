namespace GearCad.Studio;

/// <summary>
/// Works designs out, and keeps the last few: another view of a search, or the way back to it, must
/// not search again.
/// </summary>
internal sealed class Workbench
{
    private const int MostKept = 12;

    private readonly List<(string Key, Built Built)> kept = [];

    /// <summary>
    /// The file that the command line writes for the design without its idle values: that of the
    /// named part, or else the first.
    /// </summary>
    public static PlannedFile FileFor(Design design, string part, RunContext context)
    {
        IReadOnlyList<PlannedFile> files;
        try
        {
            files = Runner.Plan(design, context).Files;
        }
        catch (Refusal refusal) when (refusal.Idle.Count > 0)
        {
            files = Runner
                .Plan(design.Without(refusal.Idle.Select(parameter => parameter.Name)), context)
                .Files;
        }

        return files.FirstOrDefault(file =>
            part.Length == 0 || Path.GetFileNameWithoutExtension(file.Path) == part
        )
            ?? throw new Refusal("The design has no such part. Choose one from the list.")
            {
                Parameter = "output",
            };
    }

    public Built Build(Design design, RunContext context)
    {
        string key = $"{design.CommandLine()}\n{string.Concat(design.Outputs)}";
        Built? built;
        lock (kept)
        {
            built = kept.Find(one => one.Key == key).Built;
        }

        if (built is null || (built.Inputs.LeftOutSlowFigures && !context.IsQuick))
        {
            built = Attempt(design, context);
        }

        lock (kept)
        {
            kept.RemoveAll(one => one.Key == key);
            kept.Add((key, built));
            kept.RemoveRange(0, Math.Max(0, kept.Count - MostKept));
        }

        return built;
    }

    // Runner.Plan would refuse the idle values, and would not tell which values it assumed.
    private static Built Attempt(Design design, RunContext context)
    {
        Inputs inputs = new(design, context);
        return new(inputs, Runner.Explained(inputs));
    }
}
