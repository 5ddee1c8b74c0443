namespace GearCad.Commands;

/// <summary>
/// The section through the axis, or across a rack, to the left of the face view in first-angle
/// projection, so that +Z points left. As ISO 2203 has it, the plane passes through tooth spaces,
/// and the teeth are not hatched.
/// </summary>
/// <param name="pencil">Where to draw.</param>
/// <param name="views">The part.</param>
/// <param name="face">The x at which the face Z = 0 stands.</param>
/// <param name="widthAt">The part's length along the axis at a height.</param>
internal sealed class AxialSection(
    Pencil pencil,
    BlankViews views,
    double face,
    Func<double, double> widthAt
)
{
    /// <summary>
    /// The space between the views, in mm on paper. The face width's text may need it.
    /// </summary>
    public const double Gap = 14;

    // How far these lines run on beyond the part, in mm on paper.
    private const double ReferenceOverrun = 2;
    private const double HoleAxisOverrun = 1;

    // A hub's own diameter must count as on the hub.
    private const double JustInside = 1 - 1e-9;

    private Body Body => views.Blank.Body;

    private double OverallWidth => views.Blank.OverallWidth;

    public Vec2 At(double z, double height) => new(face - z, height);

    /// <summary>The outside of the part, with a chamfer on its four corners.</summary>
    public void DrawSilhouette(double chamfer)
    {
        double width = Body.Width;
        double top = views.Top;
        double bottom = views.Bottom;

        // Down the face Z = 0, and up the other.
        Vec2[] corners =
        [
            At(chamfer, top),
            At(0, top - chamfer),
            At(0, bottom + chamfer),
            At(chamfer, bottom),
            At(width - chamfer, bottom),
            At(width, bottom + chamfer),
            .. HubCorners(),
            At(width, top - chamfer),
            At(width - chamfer, top),
        ];
        pencil.Polygon(Lines.Section, [.. corners.Distinct()]);
    }

    /// <summary>Hatches a strip between two heights, in which the width does not change.</summary>
    public void Hatch(double low, double high) =>
        pencil.Hatch(At(widthAt((low + high) / 2), low), At(0, high));

    public void DrawEdge(double height) => DrawAcross(Lines.Section, height, 0);

    public void DrawReference(double height) =>
        DrawAcross(Lines.Reference, height, ReferenceOverrun);

    public void DrawAxis() => DrawAcross(Lines.Reference, 0, BlankViews.AxisOverrun);

    public void DrawHoleAxis(double height) => DrawAcross(Lines.Reference, height, HoleAxisOverrun);

    /// <summary>Adds dimensions to the left, the lowest nearest to the part.</summary>
    /// <param name="heights">Where they end.</param>
    /// <param name="from">Where the one that ends at a height starts.</param>
    /// <param name="prefix">What goes before each size.</param>
    public void DimensionHeights(
        IEnumerable<double> heights,
        Func<double, double> from,
        string prefix
    )
    {
        double[] ends = [.. heights.Distinct().Order()];
        foreach (var (i, high) in ends.Index())
        {
            double low = from(high);
            double z = widthAt(high * JustInside);
            double x = face - OverallWidth - (i + 1) * pencil.Step;
            string text = prefix + pencil.Size(high - low);
            pencil.DimensionAlongY(At(z, low), At(z, high), x, text, crossings: ends);
        }
    }

    /// <summary>Adds the face width below, and under it the width over a hub.</summary>
    public void DimensionWidths()
    {
        Vec2 corner = At(0, views.Bottom);
        double below = views.Bottom - pencil.FirstStep;
        pencil.DimensionAlongX(
            At(Body.Width, views.Bottom),
            corner,
            below,
            pencil.Size(Body.Width)
        );
        if (Body.HubDiameter is { } hub)
        {
            Vec2 hubCorner = At(OverallWidth, -hub / 2);
            pencil.DimensionAlongX(
                hubCorner,
                corner,
                below - pencil.Step,
                pencil.Size(OverallWidth)
            );
        }
    }

    private Vec2[] HubCorners()
    {
        if (Body.HubDiameter / 2 is not { } radius)
        {
            return [];
        }

        return
        [
            At(Body.Width, -radius),
            At(OverallWidth, -radius),
            At(OverallWidth, radius),
            At(Body.Width, radius),
        ];
    }

    private void DrawAcross(Layer layer, double height, double overrunOnPaper)
    {
        double overrun = overrunOnPaper * pencil.Unit;
        pencil.Line(layer, At(-overrun, height), At(widthAt(height) + overrun, height));
    }
}
