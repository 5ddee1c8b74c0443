namespace GearCad.Kernel;

/// <summary>
/// Hausdorff's distance between the teeth as they were drawn, chords and all, and those that a rack
/// cuts, in mm.
/// </summary>
internal static class DrawingDeviation
{
    // In modules: the sag of the polygon that stands for the cut tooth, and the spacing of the
    // points at which either outline is measured.
    private const double CutSag = 1e-5;
    private const double Spacing = 0.01;

    // So many points are measured in a row, which is more than a pitch, and so many of the rest.
    private const int PointsInRow = 1500;
    private const int SpreadPoints = 4000;

    // So many of the drawn points themselves are measured too, for a dent in one tooth.
    private const int MostCorners = 20_000;

    // A step between two samples of a curve is drawn in so many, unless the samples are very many.
    private const int CurveSteps = 4;
    private const int MostToRefine = 50_000;

    // A land that was left out follows its circle, in so many steps.
    private const int LandSteps = 16;

    // In radians. A greater turn is a corner, and says nothing of the curve beside it.
    private const double MostSmoothTurn = 0.35;

    /// <param name="drawn">
    /// The toothed part of the drawing about the origin, in its own order.
    /// </param>
    /// <param name="cut">The tooth to compare.</param>
    public static double Of(Mark[] drawn, TrialCut cut)
    {
        var spec = cut.Spec;
        double pitch = Math.Tau / spec.Teeth;
        double middle = cut.Middle + (spec.Internal ? pitch / 2 : 0);
        Vec2[] outline = Array.ConvertAll(Curves(drawn), point => point.Rotated(-middle));
        bool IsOfBlank(Vec2 point) =>
            cut.Tooth.Frame.Radial(point) <= cut.Tooth.TipRadial + CutSag * spec.Module;
        Vec2[] period =
        [
            .. new ExactProfile(cut.Tooth.Period())
                .Sample(CutSag * spec.Module)
                .Select(point => point.Position)
                .Where(IsOfBlank),
        ];
        Vec2[] made =
        [
            .. Enumerable
                .Range(-1, 3)
                .SelectMany(i => period.Select(cut.Tooth.Frame.Step(i).Apply)),
        ];

        // Every drawn tooth is turned onto the cut one.
        StripTree toMade = new(made);
        double spacing = Spacing * spec.Module;
        double fromDrawn = Measured(outline, spacing)
            .Concat(PointFit.Thinned(outline, MostCorners))
            .Max(point =>
                toMade.Nearest(point.Rotated(-pitch * Math.Round(point.Angle / pitch))).Distance
            );

        StripTree toDrawn = new(outline);
        var (least, most) = AnglesOf(outline);
        bool IsDrawn(Vec2 point) =>
            point.Angle - Math.Tau * Math.Floor((point.Angle - least) / Math.Tau) <= most;
        var feet = Measured(made, spacing)
            .Where(IsDrawn)
            .Select(toDrawn.Nearest)
            .Where(foot => !foot.IsEnd);
        return feet.Select(foot => foot.Distance).Append(fromDrawn).Max();
    }

    // The range of angles that an outline covers, counted on through whole turns.
    private static Interval AnglesOf(Vec2[] outline)
    {
        double angle = outline[0].Angle;
        Interval range = new(angle, angle);
        for (int i = 1; i < outline.Length; i++)
        {
            angle += outline[i - 1].AngleTo(outline[i]);
            range = new(Math.Min(range.Least, angle), Math.Max(range.Most, angle));
        }

        return range;
    }

    private static IEnumerable<Vec2> Measured(Vec2[] polygon, double spacing)
    {
        List<Vec2> points = [polygon[0]];
        foreach (var (from, to) in polygon.Zip(polygon.Skip(1)))
        {
            int steps = (int)Math.Min(Math.Ceiling(from.DistanceTo(to) / spacing), 2 / Spacing);
            for (int i = 1; i <= steps; i++)
            {
                points.Add(from.Toward(to, (double)i / steps));
            }
        }

        return points.Take(PointsInRow).Concat(PointFit.Thinned([.. points], SpreadPoints));
    }

    // Lines stay lines, and samples of a curve are joined by arcs.
    private static Vec2[] Curves(Mark[] marks)
    {
        List<Vec2> points = [marks[0].At];
        for (int i = 1; i < marks.Length; i++)
        {
            Vec2 from = marks[i - 1].At;
            Vec2 to = marks[i].At;
            if (marks[i].FollowsGap && from != to)
            {
                var land = Arc.Between(from, to, from.AngleTo(to));
                points.AddRange(
                    Enumerable
                        .Range(1, LandSteps - 1)
                        .Select(k => land.PointAt((double)k / LandSteps))
                );
            }
            else if (!marks[i].EndsLine && from != to && marks.Length <= MostToRefine)
            {
                var arc = Arc.Between(from, to, Curvature(marks, i) * from.DistanceTo(to));
                points.AddRange(
                    Enumerable
                        .Range(1, CurveSteps - 1)
                        .Select(k => arc.PointAt((double)k / CurveSteps))
                );
            }

            points.Add(to);
        }

        return [.. points];
    }

    // That of the smoother end of the step up to a point.
    private static double Curvature(Mark[] marks, int index)
    {
        double? At(int i)
        {
            if (i < 1 || i + 1 >= marks.Length)
            {
                return null;
            }

            Vec2 before = marks[i].At - marks[i - 1].At;
            Vec2 after = marks[i + 1].At - marks[i].At;
            double turn = before.AngleTo(after);
            bool isSmooth =
                before != default && after != default && Math.Abs(turn) < MostSmoothTurn;
            return isSmooth ? 2 * turn / (before.Length + after.Length) : null;
        }

        return new[] { At(index - 1), At(index) }.OfType<double>().DefaultIfEmpty().MinBy(Math.Abs);
    }
}
