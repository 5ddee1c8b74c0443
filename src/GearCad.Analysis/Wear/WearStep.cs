namespace GearCad.Analysis;

/// <summary>A sprocket's flank at one moment of its life.</summary>
public sealed class WearStep
{
    private readonly WearState state;
    private readonly LifeScale scale;

    internal WearStep(WearState state, double finalExposure, LifeScale scale)
    {
        this.state = state;
        this.scale = scale;
        LifeUsed = state.Exposure / finalExposure;
    }

    /// <summary>The deepest wear along a normal, in mm.</summary>
    public double Depth => state.Depth;

    /// <summary>The time so far, as a share of this tooth's own life: from 0 to 1.</summary>
    public double LifeUsed { get; }

    /// <summary>The time so far, in lives of the ISO 606 tooth.</summary>
    public double RelativeTime => scale.Relative(state.Exposure);

    /// <summary>The time so far; null where the wear coefficient is not known.</summary>
    public double? Hours => scale.Hours(state.Exposure);

    /// <summary>
    /// The points whose wear is followed, in mm: on the right flank of the tooth on +X, from the
    /// end of the seat to the tip.
    /// </summary>
    public IEnumerable<Vec2> Points => state.Flank.Points;

    /// <summary>
    /// The worn flank: splines through the <see cref="Points"/>, with a slight ridge at the pitch
    /// circle, where nothing slides.
    /// </summary>
    public ExactProfile Profile =>
        new(state.Flank.Curves().Select(curve => new Piece(curve, Zone.Flank)));
}
