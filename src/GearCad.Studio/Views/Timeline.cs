namespace GearCad.Studio;

/// <summary>How a scene plays.</summary>
/// <param name="From">The time at the left end of the slider.</param>
/// <param name="To">The time at the right end.</param>
/// <param name="Pace">Time per second.</param>
/// <param name="AtEnd"><c>continue</c>, <c>reverse</c> or <c>restart</c>.</param>
internal sealed record Timeline(double From, double To, double Pace, string AtEnd)
{
    /// <summary>Words for each whole time. Without them, time is an angle.</summary>
    public IReadOnlyList<string> Captions { get; init; } = [];
}
