namespace GearCad.Kernel;

/// <summary>
/// Something for each of a rack's three different pitches. Those at the ends carry the allowance.
/// </summary>
internal sealed record BarPitches<T>(T First, T Middle, T Last)
{
    /// <summary>The one at a place, counted from zero, in a rack with a number of teeth.</summary>
    public T At(int place, int teeth)
    {
        if (place == 0)
        {
            return First;
        }

        return place == teeth - 1 ? Last : Middle;
    }
}
