namespace GearCad.Commands;

/// <summary>The section through the axis of a turned part.</summary>
internal sealed class TurnedSection
{
    // The text of a shaped bore's diameter may reach this many dimension steps out to the left.
    private const double BoreTextSteps = 7;

    // In mm. A corner of the bore this close to the plane, or to the bore's outline, lies on it.
    private const double Rounding = 1e-9;

    private readonly Pencil pencil;
    private readonly TurnedViews views;
    private readonly AxialSection section;

    public TurnedSection(Pencil pencil, TurnedViews views)
    {
        this.pencil = pencil;
        this.views = views;
        double clearOfPart = views.Top + AxialSection.Gap * pencil.Unit;
        double clearOfText = views.HasShapedBore
            ? views.BoreRadius + BoreTextSteps * pencil.Step
            : 0;
        section = new(pencil, views, -Math.Max(clearOfPart, clearOfText), Blank.WidthAt);
    }

    private TurnedBlank Blank => views.Blank;

    private Body Body => Blank.Body;

    private bool TeethAreInside => Blank.RimRadius is not null;

    public void Draw()
    {
        Band[] bore = Blank.Bore is null ? [] : [new(-views.BoreRadius, views.BoreTop)];
        Band[] holes = [.. CutHoles()];
        Band[] openings = [.. bore, .. holes];

        section.DrawSilhouette(TeethAreInside ? 0 : Body.EndChamfer);
        foreach (var material in Material())
        {
            Hatch(material, openings);
        }

        foreach (var opening in openings)
        {
            section.DrawEdge(opening.From);
            section.DrawEdge(opening.To);
        }

        DrawTeeth(side: 1);
        DrawTeeth(side: -1);
        DrawFarBoreEdges();
        section.DrawAxis();
        foreach (var hole in holes)
        {
            section.DrawHoleAxis((hole.From + hole.To) / 2);
        }
    }

    /// <summary>Adds the diameters to the left, and the widths below.</summary>
    public void Dimension()
    {
        double?[] radii =
        [
            Blank.Bore?.AsCircle?.Radius,
            Body.HubDiameter / 2,
            Blank.RootRadius,
            Blank.ReferenceRadius,
            Blank.TipRadius,
            Blank.RimRadius,
        ];
        section.DimensionHeights(radii.OfType<double>(), from: radius => -radius, prefix: "Ø");
        section.DimensionWidths();
    }

    // Each hole that the plane passes through.
    private IEnumerable<Band> CutHoles()
    {
        foreach (var holes in views.HoleCircles)
        {
            foreach (var center in holes.Centers)
            {
                double halfChordSquared = Math.Pow(holes.Radius, 2) - center.X * center.X;
                if (halfChordSquared > 0)
                {
                    double halfChord = Math.Sqrt(halfChordSquared);
                    yield return new(center.Y - halfChord, center.Y + halfChord);
                }
            }
        }
    }

    // What lies behind the root, before any hole is taken out.
    private Band[] Material()
    {
        double root = Blank.RootRadius;
        return Blank.RimRadius is { } rim ? [new(-rim, -root), new(root, rim)] : [new(-root, root)];
    }

    // The material is hatched in strips, which end wherever its width changes.
    private void Hatch(Band material, Band[] openings)
    {
        double[] hubEdges = Body.HubDiameter is { } hub ? [-hub / 2, hub / 2] : [];
        var edges = openings
            .SelectMany(opening => new[] { opening.From, opening.To })
            .Concat(hubEdges);
        var within = edges.Where(height => height > material.From && height < material.To);
        double[] heights = [material.From, .. within.Order(), material.To];
        for (int i = 1; i < heights.Length; i++)
        {
            Band strip = new(heights[i - 1], heights[i]);
            if (!openings.Any(strip.Overlaps))
            {
                section.Hatch(strip.From, strip.To);
            }
        }
    }

    private void DrawTeeth(int side)
    {
        section.DrawEdge(side * Blank.RootRadius);
        section.DrawReference(side * Blank.ReferenceRadius);
        if (TeethAreInside)
        {
            DrawInternalTip(side);
        }
    }

    // External tips are part of the silhouette.
    private void DrawInternalTip(int side)
    {
        double chamfer = Body.EndChamfer;
        double tip = side * Blank.TipRadius;
        double atFace = side * (Blank.TipRadius + chamfer);
        Vec2 start = section.At(chamfer, tip);
        Vec2 end = section.At(Body.Width - chamfer, tip);
        pencil.Line(Lines.Section, section.At(0, atFace), start);
        pencil.Line(Lines.Section, start, end);
        pencil.Line(Lines.Section, end, section.At(Body.Width, atFace));
    }

    // The bore's edges beyond the plane are in sight.
    private void DrawFarBoreEdges()
    {
        foreach (var segment in Blank.Bore?.Segments ?? [])
        {
            Vec2 corner = views.Turn.Apply(segment.Start);
            bool beyondPlane = corner.X < -Rounding;
            bool within =
                corner.Y > Rounding - views.BoreRadius && corner.Y < views.BoreTop - Rounding;
            if (beyondPlane && within)
            {
                section.DrawEdge(corner.Y);
            }
        }
    }

    /// <summary>A range of heights.</summary>
    private sealed record Band(double From, double To)
    {
        public bool Overlaps(Band other) => other.From < To && other.To > From;
    }
}
