namespace GearCad.Kernel;

/// <summary>Costly words of a <see cref="Sentence"/>, worked out only when it is shown.</summary>
internal sealed class DeferredText(Func<string> words)
{
    private readonly Lazy<string> text = new(words);

    public override string ToString() => text.Value;
}
