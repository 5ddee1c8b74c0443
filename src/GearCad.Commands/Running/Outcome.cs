namespace GearCad.Commands;

/// <summary>A part in its place among a command's results.</summary>
/// <param name="Name">One word, such as <c>pinion</c>. It replaces <c>{part}</c> in an output's name.</param>
/// <param name="Title">One line for drawings and for the names of solids.</param>
/// <param name="Part">The part.</param>
/// <param name="ReferenceRadius">The radius of its reference circle; unused on a rack.</param>
internal sealed record PlacedPart(string Name, string Title, Part Part, double ReferenceRadius)
{
    public Motion Placement { get; init; } = Motion.None;
}

/// <summary>What a command worked out. A command with formats of its own derives from this to hand them more.</summary>
internal class Outcome
{
    public Report Report { get; } = new();

    /// <summary>Whole sentences.</summary>
    public List<string> Warnings { get; } = [];

    public List<PlacedPart> Parts { get; } = [];

    /// <summary>The pictures and charts of a report page, made only when asked for. Unless overridden, the parts' section.</summary>
    public virtual IEnumerable<Figure> Figures() =>
        Parts.Count == 0 ? [] : [Picture.Of("Section at Z = 0", Parts)];

    public void Warn(FormattableString sentence)
    {
        string text = Invariant(sentence);
        if (!Warnings.Contains(text))
        {
            Warnings.Add(text);
        }
    }
}
