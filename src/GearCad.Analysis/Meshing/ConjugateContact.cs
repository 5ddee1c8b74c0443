namespace GearCad.Analysis;

/// <summary>
/// Finds the path of contact of conjugate flanks: those points of the pinion's flank whose
/// <see cref="ConjugatePoint"/> lies on the mate's working flank. A <em>place</em> counts the
/// pieces of the pinion's flank, so 2.5 is the middle of its third piece.
/// </summary>
internal sealed class ConjugateContact
{
    // A piece is smooth, so this many steps along it cannot skip an end of the contact.
    private const int StepsPerPiece = 6;

    // For contact so short that it misses the middle of the flank.
    private const int SearchStepsPerPiece = 24;

    // For flanks with edges, whose contact can break off for a hundredth of a piece.
    private const int BrokenStepsPerPiece = 96;

    // In places. It keeps a place off the joint, which belongs to the next piece.
    private const double JointMargin = 1e-9;

    // In mm. It makes a margin of exactly zero negative.
    private const double CuspMargin = 1e-12;

    // The sine of the angle within which two flanks count as tangent.
    private const double MostSkew = 1e-6;

    private readonly Gearing gearing;
    private readonly IReadOnlyList<Piece> pieces;

    // The places at which the pinion's working flank starts and ends.
    private readonly int foot;
    private readonly int head;

    // The radial coordinates that bound the contact.
    private readonly double pinionTip;
    private readonly Interval mateFlank;

    private ConjugateContact(Gearing gearing, Interval pinionWorking, Interval mateWorking)
    {
        this.gearing = gearing;
        pieces = gearing.Pinion.Tooth.Right.Pieces;
        while (pieces[foot].Zone != Zone.Flank)
        {
            foot++;
        }

        head = pieces.Count;
        while (pieces[head - 1].Zone != Zone.Flank)
        {
            head--;
        }

        // The pinion's flank ends by itself, unless a search has shortened the tip.
        bool shortened = gearing.Pinion.TipRadial < pinionWorking.Most;
        pinionTip = shortened ? gearing.Pinion.TipRadial : double.PositiveInfinity;
        mateFlank = mateWorking with { Most = Math.Min(mateWorking.Most, gearing.Mate.TipRadial) };
    }

    /// <summary>
    /// The path between the tips, or between the ends of the working flanks where those come first.
    /// Null if the flanks never touch.
    /// </summary>
    public static ContactPath? Path(Gearing gearing)
    {
        if (
            gearing.Pinion.Tooth.Right.Working is not { } pinionWorking
            || gearing.Mate.Tooth.Right.Working is not { } mateWorking
        )
        {
            return null;
        }

        ConjugateContact contact = new(gearing, pinionWorking, mateWorking);
        bool broken = gearing.Pinion.DrivesOverEdge || gearing.Mate.DrivesOverEdge;
        return broken ? contact.BrokenPath() : contact.WholePath();
    }

    /// <summary>
    /// φ, the roll at which a point of an external gear's flank meshes on a pitch circle.
    /// </summary>
    public static double Roll(CurvePoint point, double radius) =>
        ConjugatePoint.NormalAt(point, radius).AngleTo(point.Tangent);

    private ContactPath? WholePath()
    {
        if (TouchingPlace() is not { } inside)
        {
            return null;
        }

        Interval touching = new(EndOfContact(inside, foot), EndOfContact(inside, head));
        return new(gearing, At, [touching]);
    }

    // Any place at which the flanks touch. The middle nearly always serves.
    private double? TouchingPlace()
    {
        int steps = StepsPerPiece * (head - foot);
        double middle = foot + (steps / 2 + 0.5) * (1.0 / StepsPerPiece);
        if (!(Margin(middle) < 0))
        {
            return middle;
        }

        int searchSteps = SearchStepsPerPiece * (head - foot);
        double best = Roots.Least(place => -Margin(place), foot, head, searchSteps).At;
        return Margin(best) <= 0 ? null : best;
    }

    // Walks from a place of contact toward an end of the flank, as far as the contact lasts.
    private double EndOfContact(double inside, double limit)
    {
        const double Step = 1.0 / StepsPerPiece;
        double place = inside;
        while (place != limit)
        {
            double rest = limit - place;
            double next = Math.Abs(rest) <= Step ? limit : place + Math.CopySign(Step, rest);
            if (Margin(next) < 0)
            {
                return Roots.Between(Margin, place, next);
            }

            place = next;
        }

        return limit;
    }

    private ContactPath? BrokenPath()
    {
        List<Interval> touching = [];
        for (int piece = foot; piece < head; piece++)
        {
            double end = piece + 1 - JointMargin;
            touching.AddRange(Stretches.Where(BothKeepFlank, piece, end, BrokenStepsPerPiece));
        }

        bool Touches(double place) =>
            touching.Exists(stretch =>
                place > stretch.Least - JointMargin && place < stretch.Most + JointMargin
            );
        Contact AtOrLost(double place) => Touches(place) ? At(place) : At(place).Lost();

        return touching.Count == 0 ? null : new(gearing, AtOrLost, touching);
    }

    // Where a flank has lost a stretch, a point of the pinion touches only if the mate still has
    // the point that belongs to it. Another part of the mate's outline may lie at that radius, but
    // not with the same tangent.
    private bool BothKeepFlank(double place)
    {
        bool inReach = pieces[(int)place].Zone == Zone.Flank && Margin(place) >= 0;
        if (!inReach)
        {
            return false;
        }

        var contact = At(place);
        var onMate = gearing.Mate.Tooth.Right.At(contact.Mate.Radial);
        return Math.Abs(gearing.Skew(contact.Position, contact.Normal.Left, onMate)) < MostSkew;
    }

    // How far a contact lies within both working flanks, in mm; negative beyond either.
    private double Margin(double place)
    {
        var contact = At(place);
        double onPinion = pinionTip - contact.Pinion.Radial;
        double belowMateTip = mateFlank.Most - contact.Mate.Radial;
        double aboveMateFillet = contact.Mate.Radial - mateFlank.Least;
        double margin = Math.Min(onPinion, Math.Min(belowMateTip, aboveMateFillet));

        // Beyond its cusp, the conjugate curve climbs again to radii at which the mate has a flank,
        // but it is not that flank.
        bool beforeCusp = contact.Mate.Speed > 0;
        return beforeCusp || margin < 0 ? margin : -margin - CuspMargin;
    }

    private Contact At(double place)
    {
        int piece = Math.Clamp((int)place, foot, head - 1);
        return ConjugatePoint.Of(gearing, pieces[piece].Curve, place - piece);
    }
}
