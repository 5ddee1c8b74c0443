namespace GearCad.Kernel;

/// <summary>
/// Gives the polygon of one pitch its crowning. The flanks draw back, and the corners on each land
/// spread evenly between them. The polygon's ends stay, so neighbouring sectors still meet.
/// </summary>
internal sealed class CrownedPitch
{
    // The flanks at the feet and heads of the tooth, and at the polygon's two ends.
    private static readonly FlankSide[] LandmarkSides =
    [
        FlankSide.Neither,
        FlankSide.Right,
        FlankSide.Right,
        FlankSide.Left,
        FlankSide.Left,
        FlankSide.Neither,
    ];

    private readonly Crowning crowning;

    // For each front, the indices of the corners that LandmarkSides describes.
    private readonly Dictionary<Front, int[]> landmarks = new(ReferenceEqualityComparer.Instance);

    /// <param name="crowning">The part's crowning.</param>
    /// <param name="fronts">
    /// A polygon made by <see cref="Fit"/>, and what an end chamfer makes of it.
    /// </param>
    /// <exception cref="DesignException">The chamfer's facets leave no land.</exception>
    public CrownedPitch(Crowning crowning, List<Front> fronts)
    {
        this.crowning = crowning;
        int[] corners = Landmarks(fronts[0].Points);
        landmarks.Add(fronts[0], corners);
        foreach (var front in fronts.Skip(1))
        {
            corners = Array.ConvertAll(corners, corner => front.Successors[corner]);
            landmarks.Add(front, corners);
        }

        CheckLands(fronts[^1]);
    }

    private ToothFrame Frame => crowning.Tooth.Frame;

    /// <summary>
    /// The chords from the middle of one root land to the middle of the next. Both lands have
    /// chords of their own, and the root's hold the tolerance where it is widest.
    /// </summary>
    public static List<Segment> Fit(
        Crowning crowning,
        double tolerance,
        SpanModel model,
        double shortest
    )
    {
        var tooth = crowning.Tooth;
        var frame = tooth.Frame;
        double root = tooth.RootRadial;
        double halfLand = tooth.RootGap / 2 / frame.Scale(root);
        double widest = halfLand + crowning.Most;
        var stretched = frame.Land(frame.Point(root, widest), frame.Point(root, 0), root, widest);
        int count = Fitter.Fit([stretched], tolerance, model, shortest: 0).Count;

        IEnumerable<Segment> HalfLand(double start)
        {
            Vec2 Corner(int i) => frame.Point(root, start - halfLand * i / count);
            return Enumerable.Range(0, count).Select(i => new Line(Corner(i), Corner(i + 1)));
        }

        double keepsLands = Math.Min(tooth.RootGap / 2, tooth.TipThickness);
        var flanks = FittedTooth.Of(tooth, tolerance, model, Math.Min(shortest, keepsLands));
        return
        [
            .. HalfLand(frame.Across(flanks.Segments[0].Start) + halfLand),
            .. flanks.Segments,
            .. HalfLand(frame.Across(flanks.Segments[^1].End)),
        ];
    }

    /// <summary>One of the fronts, with the relief that it has at a height.</summary>
    public Front At(Front front, double z)
    {
        int[] corners = landmarks[front];
        Vec2[] points = [.. front.Points];
        double share = crowning.ShareAt(z);
        for (int stretch = 1; stretch < corners.Length; stretch++)
        {
            double first = share * crowning.AdvanceOf(LandmarkSides[stretch - 1]);
            double last = share * crowning.AdvanceOf(LandmarkSides[stretch]);
            double start = Frame.Across(front.Points[corners[stretch - 1]]);
            double end = Frame.Across(front.Points[corners[stretch]]);
            for (int i = corners[stretch - 1] + 1; i <= corners[stretch]; i++)
            {
                double along =
                    first == last ? 0 : (Frame.Across(points[i]) - start) / (end - start);
                points[i] = Frame.Advance(first + along * (last - first)).Apply(points[i]);
            }
        }

        return front with
        {
            Points = points,
        };
    }

    private int[] Landmarks(Vec2[] polygon)
    {
        int Nearest(Vec2 point) =>
            Enumerable.Range(0, polygon.Length).MinBy(i => polygon[i].DistanceTo(point));
        Vec2 OnLeft(CurvePoint asRight) => Frame.AfterMirror.Apply(asRight.Position.Mirrored);

        var tooth = crowning.Tooth;
        return
        [
            0,
            Nearest(tooth.Right.Foot.Position),
            Nearest(tooth.Right.Head.Position),
            Nearest(OnLeft(tooth.Left.Head)),
            Nearest(OnLeft(tooth.Left.Foot)),
            polygon.Length - 1,
        ];
    }

    // The true lands have been checked. Those of a chamfered polygon differ by about the tolerance.
    private void CheckLands(Front atFace)
    {
        var points = At(atFace, 0).Points;
        var marks = Array.ConvertAll(landmarks[atFace], corner => points[corner]);
        double Land(int mark) =>
            (Frame.Across(marks[mark]) - Frame.Across(marks[mark + 1]))
            * Frame.Scale(Frame.Radial(marks[mark]));

        const int FirstRoot = 0;
        const int Tip = 2;
        const int LastRoot = 4;
        if (!(Land(FirstRoot) > 0 && Land(Tip) > crowning.LeastLand / 2 && Land(LastRoot) > 0))
        {
            throw new DesignException(
                "crowning",
                $"a mesh at this tolerance cannot show the lands that it leaves at the faces",
                "end-chamfer",
                "tolerance"
            );
        }
    }
}
