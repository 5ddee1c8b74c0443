namespace GearCad.Commands;

/// <summary>The views of a rack: teeth up, with its pitch line along X from the origin.</summary>
internal sealed class PrismaticViews(PrismaticBlank blank) : BlankViews
{
    public override PrismaticBlank Blank => blank;

    public override double Top => blank.Addendum;

    public override double Bottom => -blank.PitchHeight;

    public override double FaceLength => blank.Length;

    public override PlaneMotion Turn => PlaneMotion.HalfTurn(new(blank.Length / 2, 0));

    public override string HelixNote => "The far face is drawn. The ends follow the teeth.";

    private double Root => -blank.Dedendum;

    public override void Draw(Pencil pencil, Contour? teeth)
    {
        DrawFace(pencil, teeth);

        // A rack's contour is chamfered all round.
        var section = Section(pencil);
        section.DrawSilhouette(blank.Body.EndChamfer);
        section.Hatch(Bottom, Root);
        section.DrawEdge(Root);
        section.DrawReference(0);
    }

    public override void Dimension(Pencil pencil)
    {
        double length = blank.Length;
        double above = Top + pencil.FirstStep;
        pencil.DimensionAlongX(new(0, Root), new(length, Root), above, pencil.Size(length));

        var section = Section(pencil);
        section.DimensionHeights([Root, 0, Top], from: _ => Bottom, prefix: "");
        section.DimensionWidths();
    }

    private AxialSection Section(Pencil pencil) =>
        new(pencil, this, -AxialSection.Gap * pencil.Unit, _ => blank.Body.Width);

    private void DrawFace(Pencil pencil, Contour? teeth)
    {
        double length = blank.Length;
        void Line(Layer layer, double height, double overrun = 0) =>
            pencil.Line(layer, new(-overrun, height), new(length + overrun, height));

        Line(Lines.Root, Root);
        Line(Lines.Reference, 0, AxisOverrun * pencil.Unit);
        if (teeth is null)
        {
            Vec2[] corners = [new(0, Bottom), new(length, Bottom), new(length, Top), new(0, Top)];
            pencil.Polygon(Lines.Outline, corners);
        }
        else
        {
            Line(Lines.Tip, Top);
            pencil.Drawing.Add(Lines.Outline, teeth);
        }
    }
}
