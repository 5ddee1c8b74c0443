namespace GearCad.Kernel;

/// <summary>The material between two features of a part, where it is thinnest.</summary>
/// <param name="Between">The two features in words, as in "the bore and the roots".</param>
/// <param name="Thickness">In mm.</param>
/// <param name="Parameters">Those that change it, the likeliest first.</param>
internal sealed record CoreWall(string Between, double Thickness, string[] Parameters)
{
    // Behind the teeth, a rim of less than half their depth cracks before they do.
    private const double LeastDepthShare = 0.5;

    // A small hole needs less: this share of its diameter.
    private const double LeastHoleShare = 0.25;

    // A wall that is meant to be at the limit passes in spite of rounding.
    private const double Slack = 1e-9;

    /// <summary>The diameter of the hole that it surrounds, unless it carries the teeth.</summary>
    public double HoleDiameter { get; init; } = double.PositiveInfinity;

    /// <summary>The warning, if it is too thin.</summary>
    /// <param name="toothDepth">The depth of the part's teeth.</param>
    /// <param name="part">What a drive calls the part; null for a lone one.</param>
    /// <param name="prefix">What the parameter of that part's bore begins with.</param>
    public DesignWarning? Warning(double toothDepth, string? part, string prefix)
    {
        double least = Math.Min(LeastDepthShare * toothDepth, LeastHoleShare * HoleDiameter);
        if (Thickness >= least - Slack)
        {
            return null;
        }

        string ofPart = part is null ? "" : $" of the {part}";
        Sentence sentence =
            $"The wall between {Between}{ofPart} is thin: {Thickness:0.####} mm. "
            + $"The usual least is {least:0.####} mm.";
        return new(WarningKind.ThinWall, sentence)
        {
            Part = part,
            Value = Thickness,
            Limit = least,
            Parameters = [.. Parameters.Select(name => name == "bore" ? prefix + name : name)],
        };
    }
}
