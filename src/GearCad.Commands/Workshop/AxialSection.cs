namespace GearCad.Commands;

/// <summary>
/// The section through the axis, or across a rack, to the left of the face view in first-angle
/// projection, so that +Z points left. As ISO 2203 has it, the plane passes through tooth spaces,
/// and the teeth are not hatched.
/// </summary>
internal sealed class AxialSection(Pencil pencil, Blank blank)
{
    private const double Gap = 14;

    // Where the face Z = 0 stands. The face width's text and that of a shaped bore may both reach
    // out between the views.
    private readonly double face = -Math.Max(
        (blank.IsRack ? 0 : blank.Top) + Gap * pencil.Unit,
        blank.Bore is { AsCircle: null } ? blank.Body.Bore!.Value / 2 + 7 * pencil.Step : 0
    );

    private Body Body => blank.Body;

    private int[] Sides => blank.IsRack ? [1] : [1, -1];

    public void Draw()
    {
        pencil.Polygon(Lines.Section, [.. Silhouette()]);
        var holes = CutHoles().ToList();
        double[] hub = Body.HubDiameter is { } diameter ? [-diameter / 2, diameter / 2] : [];
        (double From, double To)[] solids =
            blank.IsRack ? [(blank.Back, blank.Root)]
            : blank.IsRing ? [(-blank.Back, -blank.Root), (blank.Root, blank.Back)]
            : [(-blank.Root, blank.Root)];
        foreach (var (from, to) in solids)
        {
            double[] radials =
            [
                .. holes
                    .SelectMany(hole => new[] { hole.From, hole.To })
                    .Concat(hub)
                    .Where(y => y > from && y < to)
                    .Concat([from, to])
                    .Order(),
            ];
            foreach (
                var (low, high) in radials
                    .Zip(radials.Skip(1))
                    .Where(band =>
                        !holes.Exists(hole => hole.From < band.Second && hole.To > band.First)
                    )
            )
            {
                pencil.Hatch(At(blank.WidthAt((low + high) / 2), low), At(0, high));
            }
        }

        holes.ForEach(hole => Across(Lines.Section, 0, hole.From, hole.To));
        foreach (int side in Sides)
        {
            Across(Lines.Section, 0, side * blank.Root);
            Across(Lines.Reference, 2, side * blank.Reference);
            if (blank.IsRing)
            {
                ChamferedTip(side);
            }
        }

        // The bore's edges beyond the plane are in sight.
        Across(
            Lines.Section,
            0,
            [
                .. blank
                    .Bore?.Segments.Select(segment => segment.Start)
                    .Where(corner =>
                        corner.X < -1e-9
                        && corner.Y > 1e-9 - Body.Bore / 2
                        && corner.Y < blank.BoreTop - 1e-9
                    )
                    .Select(corner => corner.Y)
                    ?? [],
            ]
        );
        Across(Lines.Reference, 3, blank.IsRack ? [] : [0]);
        Across(
            Lines.Reference,
            1,
            [.. holes.Skip(blank.Bore is null ? 0 : 1).Select(hole => (hole.From + hole.To) / 2)]
        );
    }

    /// <summary>
    /// Adds the diameters, or a rack's heights, to the left, and the widths below.
    /// </summary>
    public void Dimension()
    {
        double?[] given = blank.IsRack
            ? [blank.Root, blank.Reference, blank.Tip]
            :
            [
                blank.Bore?.AsCircle?.Radius,
                Body.HubDiameter / 2,
                blank.Root,
                blank.Reference,
                blank.Tip,
                blank.IsRing ? blank.Back : null,
            ];
        double[] radials = [.. given.OfType<double>().Distinct().Order()];
        foreach (var (i, radial) in radials.Index())
        {
            double low = blank.IsRack ? blank.Back : -radial;
            double z = blank.WidthAt(radial * (1 - 1e-9));
            string text = (blank.IsRack ? "" : "Ø") + pencil.Size(radial - low);
            pencil.Dimension(
                At(z, low),
                At(z, radial),
                true,
                face - blank.Overall - (i + 1) * pencil.Step,
                text,
                radials
            );
        }

        double below = blank.Bottom - 1.4 * pencil.Step;
        pencil.Dimension(
            At(Body.Width, blank.Bottom),
            At(0, blank.Bottom),
            false,
            below,
            pencil.Size(Body.Width)
        );
        if (Body.HubDiameter is { } hub)
        {
            pencil.Dimension(
                At(blank.Overall, -hub / 2),
                At(0, blank.Bottom),
                false,
                below - pencil.Step,
                pencil.Size(blank.Overall)
            );
        }
    }

    private Vec2 At(double z, double radial) => new(face - z, radial);

    private void Across(Layer layer, double beyond, params double[] radials)
    {
        foreach (double radial in radials)
        {
            pencil.Line(
                layer,
                At(-beyond * pencil.Unit, radial),
                At(blank.WidthAt(radial) + beyond * pencil.Unit, radial)
            );
        }
    }

    // Down the face Z = 0 and up the other. A rack's contour is chamfered all round.
    private IEnumerable<Vec2> Silhouette()
    {
        double chamfer = blank.IsRing ? 0 : Body.EndChamfer;
        double width = Body.Width;
        double top = blank.Top;
        double bottom = blank.Bottom;
        Vec2[] hub = Body.HubDiameter / 2 is { } r
            ? [At(width, -r), At(blank.Overall, -r), At(blank.Overall, r), At(width, r)]
            : [];
        Vec2[] corners =
        [
            At(chamfer, top),
            At(0, top - chamfer),
            At(0, bottom + chamfer),
            At(chamfer, bottom),
            At(width - chamfer, bottom),
            At(width, bottom + chamfer),
            .. hub,
            At(width, top - chamfer),
            At(width - chamfer, top),
        ];
        return corners.Distinct();
    }

    private void ChamferedTip(int side)
    {
        double chamfer = Body.EndChamfer;
        double tip = side * blank.Tip;
        double heel = side * (blank.Tip + chamfer);
        pencil.Line(Lines.Section, At(0, heel), At(chamfer, tip));
        pencil.Line(Lines.Section, At(chamfer, tip), At(Body.Width - chamfer, tip));
        pencil.Line(Lines.Section, At(Body.Width - chamfer, tip), At(Body.Width, heel));
    }

    // The bore, then each hole that the plane passes through.
    private IEnumerable<(double From, double To)> CutHoles()
    {
        var holes =
            from set in blank.HoleCircles
            from center in set.Centers
            let square = Math.Pow(set.Circle.Diameter / 2, 2) - center.X * center.X
            where square > 0
            select (center.Y - Math.Sqrt(square), center.Y + Math.Sqrt(square));
        return Body.Bore is { } bore ? holes.Prepend((-bore / 2, blank.BoreTop)) : holes;
    }
}
