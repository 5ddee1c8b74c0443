namespace GearCad.Kernel;

/// <summary>A piece of a pattern, in one of its places round a wall.</summary>
internal readonly record struct WallSlot(int Piece, Placement Placement);

/// <summary>
/// How a pattern of pieces makes up a closed section: some pieces lead, the next ones are repeated
/// from tooth to tooth, and the rest follow the last repeat.
/// </summary>
/// <param name="Leading">The number of pieces before those that are repeated.</param>
/// <param name="Repeated">The number of pieces that are repeated.</param>
/// <param name="Times">How often they appear.</param>
/// <param name="Step">The motion from their first appearance to a later one.</param>
internal sealed record Repetition(int Leading, int Repeated, int Times, Func<int, PlaneMotion> Step)
{
    /// <summary>The pattern is the whole section.</summary>
    public static Repetition Once { get; } = new(0, 0, 1, _ => PlaneMotion.None);

    /// <summary>The number of pieces round the whole section.</summary>
    public int SlotCount(int pieces) => pieces + (Times - 1) * Repeated;

    /// <summary>The pieces round the whole section, in order.</summary>
    public List<WallSlot> Slots(int pieces)
    {
        List<WallSlot> slots = new(SlotCount(pieces));
        for (int time = 0; time < Times; time++)
        {
            Placement placement = new(Step(time));
            int first = time == 0 ? 0 : Leading;
            int end = time == Times - 1 ? pieces : Leading + Repeated;
            for (int piece = first; piece < end; piece++)
            {
                slots.Add(new(piece, placement));
            }
        }

        return slots;
    }
}
