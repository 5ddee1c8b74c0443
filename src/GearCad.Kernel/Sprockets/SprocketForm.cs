namespace GearCad.Kernel;

/// <summary>
/// The shape of a sprocket's teeth: an <see cref="Iso606Form"/>, an <see cref="AnsiB29Form"/> or an
/// <see cref="EvoluteForm"/>.
/// </summary>
public abstract record SprocketForm
{
    /// <summary>
    /// The length to which a convex flank is drawn, in pitches: beyond the tip of any tooth.
    /// </summary>
    private protected const double LongestFlank = 2;

    private protected SprocketForm() { }

    /// <summary>
    /// The parameters that shape the flank, the likeliest cure for a fault first.
    /// </summary>
    internal virtual string[] Parameters => ["roller-diameter", "teeth"];

    /// <summary>
    /// The right flank of the tooth on +X: the seat from the middle of the gap
    /// (<see cref="Zone.Fillet"/>), and then the working flank as far as it climbs, which may be
    /// beyond the tooth's centre line.
    /// </summary>
    internal abstract IEnumerable<Piece> Flank(SprocketSpec spec);

    /// <summary>
    /// The tip diameter where none is given and the flank reaches it: the middle of ISO 606's
    /// range.
    /// </summary>
    internal virtual double UsualTipDiameter(SprocketSpec spec) =>
        (spec.IsoTipDiameters.Least + spec.IsoTipDiameters.Most) / 2;

    /// <summary>
    /// The width of one row of teeth, by ISO 606; null where the chain's inner width is not known.
    /// </summary>
    internal virtual double? ToothWidth(RollerChain chain)
    {
        bool simplex = chain.Strands == 1;
        if (chain.Pitch <= 12.7)
        {
            return chain.InnerWidth * (simplex ? 0.93 : 0.91);
        }

        return chain.InnerWidth * (simplex ? 0.95 : 0.93);
    }
}
