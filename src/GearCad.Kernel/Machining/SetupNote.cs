namespace GearCad.Kernel;

/// <summary>Something that the operator must know, for the head of a program.</summary>
public sealed class SetupNote
{
    internal SetupNote(string label, Sentence text)
    {
        Label = label;
        Text = text;
    }

    /// <summary>What it is about, such as <c>Origin</c>.</summary>
    public string Label { get; }

    /// <summary>What there is to know.</summary>
    public Sentence Text { get; }
}
