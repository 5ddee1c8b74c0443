namespace GearCad.Analysis;

/// <summary>
/// A stretch of flank between two edges, known by its curvature alone. A shallow crease, such as
/// the start of a tip relief, is ironed out, and beyond each end it runs on as its mirror image.
/// So a pressure that is worked out on it is that of the flank, and never that of an edge.
/// </summary>
internal sealed class SmoothFlank
{
    // In radians. A sharper corner is an edge. A usual tip relief begins at 1° to 5°.
    private const double SharpestCrease = 0.15;

    // In modules. A tighter bend on a tip is a round, or else a crease.
    private const double TightestTipBend = 1;

    // In modules. A contact this near an end is on the edge.
    private const double EdgeWidth = 1e-7;

    // The flank is kept as arcs whose halves differ in curvature by less than this share. It is
    // small because a convex and a concave flank all but cancel.
    private const double CurvatureStep = 0.002;

    // Per module. The share is taken of at least this, so that a straight flank needs few arcs.
    private const double LeastCurvature = 0.1;

    // In modules. It ends the halving at a cusp.
    private const double ShortestArc = 1e-4;

    // An inflection in the middle of a piece could pass for a straight line, were it not split.
    private const int FirstArcs = 8;

    private readonly ToothFrame frame;
    private readonly double module;

    // At the ends of the arcs: the radial coordinate, the length from the foot, the tangent's turn,
    // and the integral of that turn.
    private readonly List<double> radials = [];
    private readonly List<double> lengths = [0];
    private readonly List<double> turns = [0];
    private readonly List<double> sags = [0];

    private SmoothFlank(Member member, List<Branch> branches)
    {
        frame = member.Tooth.Frame;
        module = member.Spec.Module;
        radials.Add(branches[0].Bottom);
        branches.ForEach(Add);
    }

    /// <summary>The stretches of a member's driving flank, from the root up.</summary>
    public static SmoothFlank[] Of(Member member)
    {
        List<List<Branch>> runs = [];
        Branch? below = null;
        foreach (var branch in member.Tooth.Right.Branches)
        {
            bool continues = below is not null && Corner(below, branch) < SharpestCrease;
            bool bears =
                branch.Zone == Zone.Flank || (continues && !IsRound(branch, member.Spec.Module));
            if (bears && !continues)
            {
                runs.Add([]);
            }

            if (bears)
            {
                runs[^1].Add(branch);
            }

            below = bears ? branch : null;
        }

        return [.. runs.Select(run => new SmoothFlank(member, run))];
    }

    /// <summary>Whether a radial coordinate lies between its edges.</summary>
    public bool Holds(double radial) =>
        radial > radials[0] + EdgeWidth * module && radial < radials[^1] - EdgeWidth * module;

    /// <summary>
    /// How far the flank falls away from its tangent at a radial coordinate, by the distance toward
    /// the tip. It is negative where the flank is concave.
    /// </summary>
    public Func<double, double> FallFrom(double radial)
    {
        var (arc, share) = Sorted.Locate(radials, radial);
        double start = double.Lerp(lengths[arc], lengths[arc + 1], share);
        double turn = double.Lerp(turns[arc], turns[arc + 1], share);
        double sag = Sag(start);
        return distance => Sag(start + distance) - sag - turn * distance;
    }

    private static double Corner(Branch below, Branch above) =>
        Math.Abs(below.At(below.Top).Tangent.AngleTo(above.At(above.Bottom).Tangent));

    private static bool IsTight(Branch branch, double module)
    {
        double curvature = branch.At((branch.Bottom + branch.Top) / 2).Curvature;
        return branch.Zone != Zone.Flank && Math.Abs(curvature) * TightestTipBend * module > 1;
    }

    private static bool IsRound(Branch branch, double module)
    {
        double turn = branch.At(branch.Bottom).Tangent.AngleTo(branch.At(branch.Top).Tangent);
        return IsTight(branch, module) && Math.Abs(turn) > SharpestCrease;
    }

    // A tight bend that is no round is a crease which a shaper has blended.
    private void Add(Branch branch)
    {
        var curve = branch.Piece.Curve;
        if (IsTight(branch, module))
        {
            AddArc(branch.Top, curve.At(0).Position.DistanceTo(curve.At(1).Position), turn: 0);
            return;
        }

        for (double i = 0; i < FirstArcs; i++)
        {
            AddArcs(curve, i / FirstArcs, (i + 1) / FirstArcs);
        }
    }

    private void AddArc(double topRadial, double length, double turn)
    {
        radials.Add(topRadial);
        lengths.Add(lengths[^1] + length);
        sags.Add(sags[^1] + length * (turns[^1] + turn / 2));
        turns.Add(turns[^1] + turn);
    }

    private double Sag(double length)
    {
        length = Math.Abs(length);
        double beyond = length - lengths[^1];
        if (beyond > 0)
        {
            return Sag(lengths[^1] - beyond) + 2 * beyond * turns[^1];
        }

        var (arc, share) = Sorted.Locate(lengths, length);
        double meanTurn = double.Lerp(turns[arc], turns[arc + 1], share / 2);
        return sags[arc] + meanTurn * (length - lengths[arc]);
    }

    private void AddArcs(ICurve curve, double from, double to)
    {
        double half = (from + to) / 2;
        var start = curve.At(from);
        var end = curve.At(to);
        double length = start.Position.DistanceTo(end.Position);
        if (length > ShortestArc * module && !IsArc(start, curve.At(half), end))
        {
            AddArcs(curve, from, half);
            AddArcs(curve, half, to);
        }
        else if (length > 0)
        {
            AddArc(frame.Radial(end.Position), length, start.Tangent.AngleTo(end.Tangent));
        }
    }

    private bool IsArc(CurvePoint start, CurvePoint middle, CurvePoint end)
    {
        static double Curvature(CurvePoint from, CurvePoint to) =>
            from.Tangent.AngleTo(to.Tangent) / from.Position.DistanceTo(to.Position);

        double first = Curvature(start, middle);
        double second = Curvature(middle, end);
        double scale = Math.Max(Math.Abs(first), LeastCurvature / module);
        return Math.Abs(second - first) < CurvatureStep * scale;
    }
}
