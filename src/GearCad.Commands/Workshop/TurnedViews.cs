namespace GearCad.Commands;

/// <summary>
/// The views of a turned part, about the origin. Its +X side, and so its keyway, is at the top.
/// </summary>
internal sealed class TurnedViews(TurnedBlank blank) : BlankViews
{
    public override TurnedBlank Blank => blank;

    public override double Top => blank.OutsideRadius;

    public override double Bottom => -Top;

    public override double FaceLength => Height;

    public override PlaneMotion Turn => new(new(0, 1), default);

    public override string HelixNote => "Teeth drawn at the far face.";

    /// <summary>Whether there is a bore that a diameter alone does not describe.</summary>
    public bool HasShapedBore => blank.Bore is { AsCircle: null };

    /// <summary>
    /// Half the bore's size, which is how far it reaches down; zero without a bore.
    /// </summary>
    public double BoreRadius => blank.Body.Bore / 2 ?? 0;

    /// <summary>How far the bore reaches up; zero without a bore.</summary>
    public double BoreTop => blank.BoreHeight ?? 0;

    /// <summary>The bolt holes and then the lightening holes, as the face view has them.</summary>
    public IEnumerable<DrawnHoles> HoleCircles
    {
        get
        {
            if (blank.Body.BoltHoles is { } bolts)
            {
                yield return new(bolts, Placed(blank.BoltCenters), CalledOutAbove: true);
            }

            if (blank.Body.LighteningHoles is { } lightening)
            {
                yield return new(
                    lightening,
                    Placed(blank.LighteningCenters),
                    CalledOutAbove: false
                );
            }
        }
    }

    public override void Draw(Pencil pencil, Contour? teeth)
    {
        new TurnedFace(pencil, this).Draw(teeth);
        new TurnedSection(pencil, this).Draw();
    }

    public override void Dimension(Pencil pencil)
    {
        new TurnedFace(pencil, this).Dimension();
        new TurnedSection(pencil, this).Dimension();
    }

    private Vec2[] Placed(IEnumerable<Vec2> centers) => [.. centers.Select(Turn.Apply)];
}
