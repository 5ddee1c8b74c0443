namespace GearCad.Analysis;

/// <summary>A limit of a search that no pair meets, and the least value that one does.</summary>
public sealed class UnmetLimit
{
    internal UnmetLimit(SearchAim aim, double least)
    {
        Aim = aim;
        Least = least;
    }

    /// <summary>The figure that is limited: contact stress, root stress or sliding.</summary>
    public SearchAim Aim { get; }

    /// <summary>
    /// The least limit that leaves a pair, with the limits before it in force or eased likewise. It
    /// is rounded up to a thousandth.
    /// </summary>
    public double Least { get; }
}
