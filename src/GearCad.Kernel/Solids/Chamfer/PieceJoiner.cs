namespace GearCad.Kernel;

/// <summary>
/// Joins the pieces of a section that are halves of one land, seat or flank, so that each of those
/// becomes one face.
/// </summary>
internal static class PieceJoiner
{
    // Two halves of a line or an arc agree to rounding, which is far less than this share.
    private const double SameSegment = 1e-9;

    // As a share of the curvature. A real jump, as from fillet to flank, is far greater.
    private const double SameCurvature = 1e-6;

    // In radians. A curve that turns further could go over a tip and come back on itself.
    private const double MostTurn = Math.PI / 3;

    /// <param name="pieces">A closed chain.</param>
    /// <param name="wrap">The motion that brings the first piece to the end of the last.</param>
    public static List<ChamferPiece> Join(IReadOnlyList<ChamferPiece> pieces, PlaneMotion wrap)
    {
        List<ChamferPiece> joined = [pieces[0]];
        foreach (var piece in pieces.Skip(1))
        {
            var last = joined[^1];
            ICurve? whole = OfSegments(last.Curve, piece.Curve);
            if (last.Run == piece.Run)
            {
                whole ??= OfCurves(last.Curve, piece.Curve);
            }

            if (whole is null)
            {
                joined.Add(piece);
            }
            else
            {
                joined[^1] = last with { Curve = whole };
            }
        }

        if (OfSegments(joined[^1].Curve, joined[0].Curve.Moved(wrap)) is { } land)
        {
            joined[^1] = joined[^1] with { Curve = land };
            joined.RemoveAt(0);
        }

        return joined;
    }

    private static Segment? OfSegments(ICurve first, ICurve second)
    {
        if (first is Line line && second is Line onward)
        {
            double kink = line.At(1).Tangent.AngleTo(onward.At(0).Tangent);
            return Math.Abs(kink) < SameSegment ? new Line(line.Start, onward.End) : null;
        }

        if (first is Arc arc && second is Arc next)
        {
            bool same =
                arc.Center.DistanceTo(next.Center) < SameSegment * arc.Radius
                && arc.Turn * next.Turn > 0;
            return same
                ? new Arc(arc.Start, next.End, arc.Center, arc.Radius, arc.Turn + next.Turn)
                : null;
        }

        return null;
    }

    private static Curve? OfCurves(ICurve first, ICurve second)
    {
        if (first is Line or Arc || second is Line or Arc)
        {
            return null;
        }

        var end = first.At(1);
        var start = second.At(0);
        bool runsOn =
            Math.Abs(end.Tangent.AngleTo(start.Tangent)) < Curves.SmoothJoint
            && Math.Abs(start.Curvature - end.Curvature) <= SameCurvature * Math.Abs(end.Curvature)
            && Math.Abs(first.At(0).Tangent.AngleTo(second.At(1).Tangent)) < MostTurn;
        double share = first.RoughLength() / (first.RoughLength() + second.RoughLength());
        if (!runsOn || share is not (> 0 and < 1))
        {
            return null;
        }

        return new(t =>
            t < share
                ? first.At(t / share).Paced(1 / share)
                : second.At((t - share) / (1 - share)).Paced(1 / (1 - share))
        );
    }
}
