namespace GearCad.Commands;

/// <summary>
/// What a command worked out. A command with formats of its own derives from this to hand them
/// more.
/// </summary>
public class Outcome
{
    private readonly Dictionary<string, Sentence> sentences = [];
    private bool inches;

    public Report Report { get; } = new();

    /// <summary>Whole sentences.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>The library's warnings, by which a trial is judged.</summary>
    internal List<DesignWarning> Findings { get; } = [];

    public List<PlacedPart> Parts { get; } = [];

    /// <summary>The drive that the parts make up; null for a lone part.</summary>
    public Drive? Drive { get; private set; }

    /// <summary>Takes a drive's parts, each under its title.</summary>
    public void SetDrive(Drive drive, Func<DrivePart, string> title)
    {
        Drive = drive;
        Parts.AddRange(drive.Parts.Select(part => new PlacedPart(part, title(part))));
    }

    /// <summary>
    /// The pictures and charts of a report page, made only when asked for. Unless overridden, the
    /// parts' section.
    /// </summary>
    public virtual IEnumerable<Figure> Figures() =>
        Parts.Count == 0 ? [] : [Picture.Of("Section at Z = 0", Parts)];

    /// <summary>
    /// The pictures of stresses under load, which follow the others. Each is solved as it is taken.
    /// </summary>
    public virtual IEnumerable<Figure> StressFigures() => [];

    /// <summary>Passes on a library's warnings.</summary>
    public void Warn(IEnumerable<DesignWarning> warnings)
    {
        foreach (var warning in warnings)
        {
            Findings.Add(warning);
            Warn(warning.Sentence);
        }
    }

    /// <summary>Adds words to a warning that has been passed on.</summary>
    internal void AddTo(DesignWarning warning, string words)
    {
        int index = Warnings.IndexOf(warning.Sentence.ToString(inches));
        if (index >= 0)
        {
            Warnings[index] += words;
        }
    }

    /// <summary>
    /// Warns of something about a file or a flag, unless that has been said already.
    /// </summary>
    public void Warn(Sentence sentence)
    {
        string text = sentence.ToString(inches);
        if (sentences.TryAdd(text, sentence))
        {
            Warnings.Add(text);
        }
    }

    /// <summary>Gives the warnings' lengths in inches, those so far and those to come.</summary>
    internal void WarnInInches()
    {
        Sentence Behind(string text) => sentences.GetValueOrDefault(text) ?? (Sentence)$"{text}";
        Sentence[] said = [.. Warnings.Select(Behind)];
        inches = true;
        sentences.Clear();
        Warnings.Clear();
        Array.ForEach(said, Warn);
    }
}
