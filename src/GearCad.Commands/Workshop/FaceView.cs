namespace GearCad.Commands;

/// <summary>
/// The part seen along its axis from +Z, about the origin, with the lines of ISO 2203.
/// </summary>
internal static class FaceView
{
    /// <param name="pencil">Where to draw.</param>
    /// <param name="blank">The part.</param>
    /// <param name="teeth">The toothed contour; null to let the tip line stand for it.</param>
    public static void Draw(Pencil pencil, Blank blank, Contour? teeth)
    {
        var drawing = pencil.Drawing;
        double over = 3 * pencil.Unit;
        double reach = blank.Top + over;
        void Radial(Layer layer, double radial, double beyond = 0)
        {
            if (blank.IsRack)
            {
                pencil.Line(layer, new(-beyond, radial), new(blank.Length + beyond, radial));
            }
            else
            {
                drawing.Add(layer, Contour.Disc(default, radial));
            }
        }

        Radial(Lines.Root, blank.Root);
        Radial(Lines.Reference, blank.Reference, over);
        if (teeth is not null)
        {
            Radial(Lines.Tip, blank.Tip);
        }

        drawing.Add(
            Lines.Outline,
            teeth
                ?? (
                    blank.IsRack
                        ? Contour.Polygon([
                            new(0, blank.Back),
                            new(blank.Length, blank.Back),
                            new(blank.Length, blank.Tip),
                            new(0, blank.Tip),
                        ])
                        : Contour.Disc(default, blank.Tip)
                )
        );
        if (blank.IsRack)
        {
            return;
        }

        pencil.Line(Lines.Reference, new(-reach, 0), new(reach, 0));
        pencil.Line(Lines.Reference, new(0, -reach), new(0, reach));
        if ((blank.IsRing ? blank.Back : blank.Body.HubDiameter / 2) is { } edge)
        {
            Radial(Lines.Body, edge);
        }

        if (blank.Bore is { } bore)
        {
            drawing.Add(Lines.Bore, bore);
        }

        foreach (var (circle, centers, _) in blank.HoleCircles)
        {
            Radial(Lines.Reference, circle.CircleDiameter / 2);
            foreach (var center in centers)
            {
                var arm = (circle.Diameter / 2 + pencil.Unit) * center.Unit;
                drawing.Add(Lines.Bore, Contour.Hole(center, circle.Diameter / 2));
                if (Math.Abs(center.Unit.X * center.Unit.Y) > 1e-9)
                {
                    pencil.Line(Lines.Reference, center - arm, center + arm);
                }
            }
        }
    }

    /// <summary>Adds the sizes that the section cannot show, all outside the part.</summary>
    public static void Dimension(Pencil pencil, Blank blank)
    {
        var body = blank.Body;
        double outside = blank.Top + 1.4 * pencil.Step;
        double above = blank.Top;
        if (blank.IsRack)
        {
            pencil.Dimension(
                new(0, blank.Root),
                new(blank.Length, blank.Root),
                false,
                outside,
                pencil.Size(blank.Length)
            );
        }

        if (body.Bore is { } bore && blank.Bore!.AsCircle is null)
        {
            string shape = body.BoreShape switch
            {
                BoreShape.Hexagon => " A/F",
                BoreShape.Square => " SQ",
                _ => "",
            };
            string across = pencil.Size(bore / 2 + blank.BoreTop) + shape;
            above = Math.Max(
                above,
                pencil.Dimension(new(0, -bore / 2), new(0, blank.BoreTop), true, outside, across)
            );
        }

        if (body.Bore is { } round && (body.Keyway || body.BoreShape == BoreShape.DFlat))
        {
            pencil.Dimension(
                new(round / 2, 0),
                new(-round / 2, 0),
                false,
                -outside,
                "Ø" + pencil.Size(round)
            );
        }

        if (body.Keyway && Bores.KeywayOf(body).Width is var key)
        {
            pencil.Dimension(
                new(key / 2, blank.BoreTop),
                new(-key / 2, blank.BoreTop),
                false,
                blank.Top + 0.8 * pencil.Step,
                pencil.Size(key)
            );
        }

        // Bolt holes are called out above and lightening holes below, each on a line through a
        // hole's centre.
        foreach (var (circle, centers, bolts) in blank.HoleCircles)
        {
            double beside = blank.Bore is { AsCircle: null }
                ? body.Bore!.Value / 2 + 1.5 * pencil.Step
                : 0;
            Vec2 elbow = new(
                Math.Max(0.4 * blank.Top, beside),
                bolts ? above + 0.8 * pencil.Step : -outside
            );
            var center = centers.MinBy(elbow.DistanceTo);
            string text = Invariant(
                $"{circle.Count}x Ø{pencil.Size(circle.Diameter)} on Ø{pencil.Size(circle.CircleDiameter)}"
            );
            pencil.Leader(center + circle.Diameter / 2 * (elbow - center).Unit, elbow, text);
        }
    }
}
