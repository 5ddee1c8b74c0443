namespace GearCad.Kernel;

/// <summary>The cutting of one contour, to size or as roughing.</summary>
public sealed class MachiningOperation
{
    internal MachiningOperation(string name, CutterCircuit circuit, long passes)
    {
        Name = name;
        Entry = circuit.Entry;
        Moves = circuit.Moves;
        Passes = passes;
    }

    /// <summary>What is cut, such as <c>bore</c> or <c>teeth, roughing</c>.</summary>
    public string Name { get; }

    /// <summary>Where the cutter plunges, the wire is threaded or the beam pierces.</summary>
    public Vec2 Entry { get; }

    /// <summary>
    /// One pass of the cutter's centre, from the entry to the entry: connected lines and arcs in
    /// mm, already offset by its radius.
    /// </summary>
    public IReadOnlyList<Segment> Moves { get; }

    /// <summary>
    /// How often the cutter goes round. A mill takes these at the deepest of its
    /// <see cref="MillingSettings.Steps"/>: at all of them, or at the last alone.
    /// </summary>
    public long Passes { get; }
}
