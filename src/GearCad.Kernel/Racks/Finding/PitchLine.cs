namespace GearCad.Kernel;

/// <summary>
/// The pitch line of a drawn rack. By convention it passes through the origin, and tooth and gap
/// may differ on it; a rack that was drawn anywhere has it where they are equal.
/// </summary>
/// <param name="Height">In the frame of the <see cref="UprightRack"/>.</param>
/// <param name="Rival">The other line that it might be, where the drawing leaves a doubt.</param>
internal sealed record PitchLine(double Height, double? Rival = null)
{
    // In modules. A line this far from the even one has more than backlash between them.
    private const double MostOffset = 0.2;

    // In modules. Depths this near are the same.
    private const double SameDepth = 0.003;

    // The decimals to which a height is rounded, if it is that round to within the tolerance.
    private const int RoundDecimals = 3;

    // In modules: from the pitch line to the tips of the cutters and bars in common use.
    private static readonly double[] UsualDepths = [1, 1.157, 7 / 6.0, 1.2, 1.25, 1.3, 1.35, 1.4];

    /// <param name="rack">The rack.</param>
    /// <param name="given">See <see cref="DrawnRackSpec.PitchLine"/>.</param>
    public static PitchLine Of(UprightRack rack, double? given)
    {
        var layout = rack.Layout;
        if (given is { } place)
        {
            return layout.Crosses(rack.Sense * place)
                ? new(rack.Sense * place)
                : throw Missed(rack);
        }

        if (EvenHeight(layout) is not { } even)
        {
            return layout.Crosses(0) ? new(0) : throw Missed(rack);
        }

        return layout.Crosses(0) ? ZeroOr(even, layout) : new(even);
    }

    private static double? EvenHeight(RackLayout layout)
    {
        if (layout.EvenHeight() is not { } even)
        {
            return null;
        }

        double round = Math.Round(even, RoundDecimals);
        return Math.Abs(round - even) <= 2 * layout.Tolerance ? round : even;
    }

    // One pitch or less was drawn for this purpose, and is taken as it stands.
    private static PitchLine ZeroOr(double even, RackLayout layout)
    {
        double module = layout.Pitch / Math.PI;
        bool IsUsual(double height) =>
            UsualDepths.Any(depth =>
                Math.Abs((height - layout.Bottom) / module - depth) <= SameDepth
            );

        bool isFar = Math.Abs(even) > MostOffset * module;
        bool isSame = Math.Abs(even) <= SameDepth * module + 2 * layout.Tolerance;
        bool evenIsLikelier = IsUsual(even) == IsUsual(0) ? isFar : IsUsual(even);
        if (isSame || !(evenIsLikelier || IsUsual(even)))
        {
            return new(0);
        }

        return evenIsLikelier && layout.Extent == RackExtent.SeveralPitches
            ? new(even, 0)
            : new(0, even);
    }

    private static DesignException Missed(UprightRack rack)
    {
        var layout = rack.Layout;
        double tips = rack.Sense * layout.Bottom;
        double roots = rack.Sense * layout.Top;
        return new(
            "pitch-line",
            $"the rack's teeth lie between {Math.Min(tips, roots):0.####} and "
                + $"{Math.Max(tips, roots):0.####}, "
                + $"and must cross their pitch line"
        )
        {
            Near = rack.Sense * EvenHeight(layout) ?? (tips + roots) / 2,
        };
    }
}
