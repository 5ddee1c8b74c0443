namespace GearCad.Commands;

/// <summary>
/// The two views of a blank, with the lines of ISO 2203. The face view looks along the axis from
/// +Z, and the section stands to its left. Heights are y in both.
/// </summary>
internal abstract class BlankViews
{
    /// <summary>
    /// How far an axis, or a pitch line seen from the face, runs on, in mm on paper.
    /// </summary>
    public const double AxisOverrun = 3;

    public abstract PartBlank Blank { get; }

    /// <summary>The height of the top of the part.</summary>
    public abstract double Top { get; }

    /// <summary>The height of the bottom of the part.</summary>
    public abstract double Bottom { get; }

    public double Height => Top - Bottom;

    /// <summary>The extent of the face view from left to right.</summary>
    public abstract double FaceLength { get; }

    /// <summary>From the part's place to its place in the face view.</summary>
    public abstract PlaneMotion Turn { get; }

    /// <summary>What a sheet must say if the section changes along the axis.</summary>
    public abstract string HelixNote { get; }

    public static BlankViews Of(PartBlank blank) =>
        blank switch
        {
            TurnedBlank turned => new TurnedViews(turned),
            PrismaticBlank prismatic => new PrismaticViews(prismatic),
            _ => throw new ArgumentOutOfRangeException(nameof(blank)),
        };

    /// <param name="pencil">Where to draw.</param>
    /// <param name="teeth">
    /// The toothed contour, already turned; null to let the tip line stand for it.
    /// </param>
    public abstract void Draw(Pencil pencil, Contour? teeth);

    public abstract void Dimension(Pencil pencil);
}
