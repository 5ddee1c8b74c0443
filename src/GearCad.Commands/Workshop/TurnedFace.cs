namespace GearCad.Commands;

/// <summary>A turned part seen along its axis from +Z, about the origin.</summary>
internal sealed class TurnedFace(Pencil pencil, TurnedViews views)
{
    // A hole whose direction is this close to an axis has that axis for its centre line.
    private const double Rounding = 1e-9;

    // In steps between dimension lines: a text's distance above the part or the last dimension, and
    // a hole's note's distance from the side of a shaped bore, whose size stands there.
    private const double AboveSteps = 0.8;
    private const double BesideBoreSteps = 1.5;

    // A hole's note starts at least this share of the radius to the right, so that its leader
    // slants.
    private const double ElbowShare = 0.4;

    private TurnedBlank Blank => views.Blank;

    private Body Body => Blank.Body;

    // The distance from the axis of a dimension line outside the part.
    private double Outside => views.Top + pencil.FirstStep;

    /// <param name="teeth">The toothed contour; null to let the tip circle stand for it.</param>
    public void Draw(Contour? teeth)
    {
        Circle(Lines.Root, Blank.RootRadius);
        Circle(Lines.Reference, Blank.ReferenceRadius);
        Circle(teeth is null ? Lines.Outline : Lines.Tip, Blank.TipRadius);
        if (teeth is not null)
        {
            pencil.Drawing.Add(Lines.Outline, teeth);
        }

        double reach = views.Top + BlankViews.AxisOverrun * pencil.Unit;
        pencil.Line(Lines.Reference, new(-reach, 0), new(reach, 0));
        pencil.Line(Lines.Reference, new(0, -reach), new(0, reach));
        if ((Blank.RimRadius ?? Body.HubDiameter / 2) is { } rimOrHub)
        {
            Circle(Lines.Body, rimOrHub);
        }

        if (Blank.Bore is { } bore)
        {
            pencil.Drawing.Add(Lines.Bore, bore.Moved(views.Turn));
        }

        foreach (var holes in views.HoleCircles)
        {
            DrawHoles(holes);
        }
    }

    /// <summary>Adds the sizes that the section cannot show, all outside the part.</summary>
    public void Dimension()
    {
        double highest = views.Top;
        if (views.HasShapedBore)
        {
            highest = Math.Max(highest, DimensionBoreHeight());
        }

        if (Body.Keyway || Body.BoreShape == BoreShape.DFlat)
        {
            double radius = views.BoreRadius;
            string diameter = "Ø" + pencil.Size(2 * radius);
            pencil.DimensionAlongX(new(radius, 0), new(-radius, 0), -Outside, diameter);
        }

        if (Body.KeywayWidth is { } width)
        {
            Vec2 right = new(width / 2, views.BoreTop);
            Vec2 left = new(-width / 2, views.BoreTop);
            pencil.DimensionAlongX(right, left, Above(views.Top), pencil.Size(width));
        }

        foreach (var holes in views.HoleCircles)
        {
            CallOut(holes, holes.CalledOutAbove ? Above(highest) : -Outside);
        }
    }

    private double Above(double height) => height + AboveSteps * pencil.Step;

    private void Circle(Layer layer, double radius) =>
        pencil.Drawing.Add(layer, Contour.Disc(default, radius));

    private void DrawHoles(DrawnHoles holes)
    {
        Circle(Lines.Reference, holes.Circle.CircleDiameter / 2);
        foreach (var center in holes.Centers)
        {
            pencil.Drawing.Add(Lines.Bore, Contour.Hole(center, holes.Radius));
            Vec2 outward = center.Unit;
            if (Math.Abs(outward.X * outward.Y) > Rounding)
            {
                Vec2 arm = (holes.Radius + pencil.Unit) * outward;
                pencil.Line(Lines.Reference, center - arm, center + arm);
            }
        }
    }

    // Returns the height at which the dimension ends.
    private double DimensionBoreHeight()
    {
        string shape = Body.BoreShape switch
        {
            BoreShape.Hexagon => " A/F",
            BoreShape.Square => " SQ",
            _ => "",
        };
        string text = pencil.Size(views.BoreRadius + views.BoreTop) + shape;
        return pencil.DimensionAlongY(
            new(0, -views.BoreRadius),
            new(0, views.BoreTop),
            Outside,
            text
        );
    }

    // The leader points at the centre of the nearest hole.
    private void CallOut(DrawnHoles holes, double height)
    {
        double besideBore = views.HasShapedBore
            ? views.BoreRadius + BesideBoreSteps * pencil.Step
            : 0;
        Vec2 elbow = new(Math.Max(ElbowShare * views.Top, besideBore), height);
        Vec2 center = holes.Centers.MinBy(elbow.DistanceTo);
        Vec2 edge = center + holes.Radius * (elbow - center).Unit;
        string diameter = pencil.Size(holes.Circle.Diameter);
        string circle = pencil.Size(holes.Circle.CircleDiameter);
        pencil.Leader(edge, elbow, Invariant($"{holes.Circle.Count}x Ø{diameter} on Ø{circle}"));
    }
}
