namespace GearCad.Analysis;

/// <summary>
/// Finds the least gap between one tooth of the pinion and the mate's tooth ahead of it, on their
/// real outlines. A <em>place</em> counts the pieces of the pinion's flank, so 2.5 is the middle of
/// its third piece.
/// </summary>
internal sealed class ToothGap
{
    // A piece is smooth, so the gap has at most one plain valley between two of this many stations.
    private const int StationsPerPiece = 6;

    // Per module. A joint that bends more sharply is a point of unbounded curvature, such as a
    // cycloid's pitch point.
    private const double CuspCurvature = 1e4;

    // Stations close in on such a point from both sides, each nearer by this ratio, until they are
    // within a sixtieth of a step.
    private const double CuspStationRatio = 0.6;
    private const int CuspStations = 8;

    // A valley that stays hidden after so many halvings is too narrow to matter.
    private const int MostHalvings = 16;

    // The sine of the angle within which two flanks count as tangent.
    private const double MostSkew = 1e-6;

    // A gap has been through about this many steps that each round it.
    private const double RoundingSteps = 10;

    private readonly Gearing gearing;
    private readonly Flank pinion;
    private readonly Flank mate;
    private readonly Station[] stations;

    public ToothGap(Gearing gearing)
    {
        this.gearing = gearing;
        pinion = gearing.Pinion.Tooth.Right;
        mate = gearing.Mate.Tooth.Right;
        stations = [.. StationPlaces().Order().Select(place => new Station(place, PointAt(place)))];
        double rounding = gearing.Pinion.Tooth.Frame.Rounding + gearing.Mate.Tooth.Frame.Rounding;
        Noise = RoundingSteps * rounding;
    }

    /// <summary>Gaps that differ by less than this, in mm, differ by rounding alone.</summary>
    public double Noise { get; }

    /// <summary>The nearest point at a roll.</summary>
    public Touch At(double roll) => new Walk(this, roll).UpTheFlank();

    /// <summary>The gap at the corner of the pinion's tip.</summary>
    public Touch AtTip(double roll) => Measure(roll, pinion.Head.Moved(gearing.PinionAt(roll)));

    /// <summary>The gap at a radial coordinate of the pinion; infinite beyond either tip.</summary>
    public Touch AtRadial(double roll, double radial)
    {
        var point = pinion.At(radial).Moved(gearing.PinionAt(roll));
        bool beyond = radial > pinion.Top || gearing.MateRadial(point.Position) > mate.Top;
        return beyond ? Touch.None : Measure(roll, point);
    }

    private IEnumerable<double> StationPlaces()
    {
        int pieces = pinion.Pieces.Count;
        for (int i = 0; i <= StationsPerPiece * pieces; i++)
        {
            yield return (double)i / StationsPerPiece;
        }

        foreach (int cusp in Enumerable.Range(1, pieces - 1).Where(IsCusp))
        {
            for (int i = 1; i <= CuspStations; i++)
            {
                double offset = Math.Pow(CuspStationRatio, i) / StationsPerPiece;
                yield return cusp - offset;
                yield return cusp + offset;
            }
        }
    }

    private bool IsCusp(int joint) =>
        Math.Abs(PointAt(joint).Curvature) * gearing.Pinion.Spec.Module > CuspCurvature;

    private int PieceAt(double place) => Math.Min((int)place, pinion.Pieces.Count - 1);

    private CurvePoint PointAt(double place)
    {
        int piece = PieceAt(place);
        return pinion.Pieces[piece].Curve.At(place - piece);
    }

    // The gap from a point of the pitch frame to the mate's outline at the same radius.
    private Touch Measure(double roll, CurvePoint point)
    {
        var onMate = mate.At(gearing.MateRadial(point.Position));
        double across = gearing.Mate.Tooth.Frame.Across(onMate.Position);
        return new(roll, gearing.Gap(roll, point.Position, across), point, onMate);
    }

    // Positive where the gap widens toward the pinion's tip.
    private double Slope(Touch touch) =>
        gearing.Skew(touch.Pinion.Position, touch.Pinion.Tangent, touch.Mate);

    private bool FlanksAreTangent(double place, Touch touch) =>
        pinion.Pieces[PieceAt(place)].Zone == Zone.Flank
        && mate.BranchAt(gearing.MateRadial(touch.Pinion.Position)).Zone == Zone.Flank
        && Math.Abs(Slope(touch)) < MostSkew;

    private readonly record struct Station(double Place, CurvePoint Point);

    private readonly record struct Probe(double Place, double Gap, double Slope);

    // A walk up the pinion's flank at one roll, wherever that is within the mate's tip. The gap is
    // least at an end of such a stretch, or in a valley, where the outlines are parallel.
    private sealed class Walk(ToothGap teeth, double roll)
    {
        private readonly PlaneMotion motion = teeth.gearing.PinionAt(roll);
        private Touch nearest = Touch.None with { Roll = roll };
        private Probe? previous;

        public Touch UpTheFlank()
        {
            var below = teeth.stations[0];
            double radialBelow = MateRadial(below.Point);
            foreach (var station in teeth.stations)
            {
                double radial = MateRadial(station.Point);
                StopAtMateJoints(below.Place, radialBelow, station.Place, radial);
                if (radial <= teeth.mate.Top)
                {
                    StepTo(station.Place, Measure(station.Point));
                }
                else
                {
                    previous = null;
                }

                below = station;
                radialBelow = radial;
            }

            return nearest;
        }

        // The mate's pieces may be shorter than a step, so its joints are stations too, in the
        // order in which they are passed.
        private void StopAtMateJoints(double from, double fromRadial, double to, double toRadial)
        {
            var branches = teeth.mate.Branches;
            bool climbing = toRadial > fromRadial;
            for (int i = 0; i < branches.Count; i++)
            {
                double joint = branches[climbing ? i : branches.Count - 1 - i].Top;
                bool passed = (fromRadial <= joint) != (toRadial <= joint);
                if (passed)
                {
                    double place = PlaceAtMateRadial(joint, from, to);
                    StepTo(place, Measure(place));
                }
            }
        }

        private double PlaceAtMateRadial(double radial, double from, double to) =>
            Roots.Between(place => MateRadial(teeth.PointAt(place)) - radial, from, to);

        private void StepTo(double place, Touch touch)
        {
            var here = Visit(place, touch);
            if (previous is { } before)
            {
                SeekValley(before, here, MostHalvings);
            }

            previous = here;
        }

        private Probe Visit(double place, Touch touch)
        {
            if (touch.Gap < nearest.Gap - teeth.Noise)
            {
                nearest = touch;
            }

            return new(place, touch.Gap, teeth.Slope(touch));
        }

        private void SeekValley(Probe low, Probe high, int halvings)
        {
            if (low.Slope < 0 && high.Slope >= 0)
            {
                VisitValley(low.Place, high.Place);
            }
            else if (halvings > 0 && HidesValley(low, high))
            {
                double place = (low.Place + high.Place) / 2;
                var middle = Visit(place, Measure(place));
                SeekValley(low, middle, halvings - 1);
                SeekValley(middle, high, halvings - 1);
            }
        }

        // The gap changes against the slope that it has at both ends.
        private bool HidesValley(Probe low, Probe high)
        {
            bool sameSlope = (low.Slope < 0) == (high.Slope < 0);
            return sameSlope && Math.Sign(low.Slope) * (high.Gap - low.Gap) < -teeth.Noise;
        }

        // A valley wins a tie with a station, since only it can be a contact of the flanks.
        private void VisitValley(double from, double to)
        {
            double bottom = Roots.Between(place => teeth.Slope(Measure(place)), from, to);
            var touch = Measure(bottom);
            if (touch.Gap <= nearest.Gap + teeth.Noise)
            {
                nearest = touch with { OnFlanks = teeth.FlanksAreTangent(bottom, touch) };
            }
        }

        private Touch Measure(double place) => Measure(teeth.PointAt(place));

        private Touch Measure(CurvePoint point) => teeth.Measure(roll, point.Moved(motion));

        private double MateRadial(CurvePoint point) =>
            teeth.gearing.MateRadial(motion.Apply(point.Position));
    }
}
