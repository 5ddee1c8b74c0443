namespace GearCad.Analysis;

/// <summary>Hertz pressure along a path of contact, with the load shared.</summary>
internal sealed class ContactStress
{
    // Keeps a sample on its own side of a point at which the load steps.
    private const double StepClearance = 1e-9;

    // Between two steps of the load the pressure is smooth, so few samples bracket its peak.
    private const int PeakIntervals = 5;

    // A half-plane solution for a gap that grows as |x|^1.5, against Hertz's for the curvature at
    // the edge of the band: the band is √(π/8/I₁) as wide, and the pressure is Hertz's for
    // 2·I₂²/(π·I₁) times that curvature. I₁ and I₂ integrate u^1.5/√(1 − u²) and u^−0.5/√(1 − u²)
    // from 0 to 1.
    private const double CuspWidth = 0.6703;
    private const double CuspCurvature = 5.008;

    // Pressure angles in radians below which a flank is upright, as a cycloid's is at its pitch
    // line. The contact's is found by a search, and so is less exact than the rack's.
    private const double UprightRack = 1e-4;
    private const double UprightContact = 1e-3;

    // In modules: the half-widths between which a band at the pitch point is looked for.
    private const double NarrowestBand = 1e-7;
    private const double WidestBand = 0.5;

    // An ordinary point of a stretch: near its middle, but clear of a cycloid's pitch point.
    private const double NearMiddle = 0.47;

    private readonly ContactPath path;
    private readonly Duty duty;
    private readonly LoadSharing sharing;
    private readonly double twistRate;
    private readonly double curvatureCap = double.PositiveInfinity;
    private readonly double? pitchPointCusp;

    public ContactStress(ContactPath path, Duty duty)
    {
        var spec = path.Gearing.Pinion.Spec;
        this.path = path;
        this.duty = duty;
        sharing = new(path, duty.OverlapRatio(spec));
        twistRate = Math.Tan(Angles.Radians(spec.HelixAngle)) / spec.Radius;
        if (path.Gearing.Conjugate)
        {
            pitchPointCusp = FindPitchPointCusp(path);
            curvatureCap = SharpestCusp() ?? double.PositiveInfinity;
        }
    }

    /// <summary>
    /// Whether the reduced radius all but vanishes at a point of the path, as it does at a
    /// cycloid's pitch point and on an involute's base circle. Hertz's formula would give no bound
    /// there, so the pressure is capped at that of two elastic half-planes with such a gap between
    /// them.
    /// </summary>
    public bool Estimated => double.IsFinite(curvatureCap);

    /// <summary>Whether that point is the pitch point.</summary>
    public bool CuspAtPitchPoint => pitchPointCusp is not null;

    /// <summary>The contact at a point of the path.</summary>
    public HertzContact At(Contact contact) => WithShare(contact, sharing.At(contact.Roll));

    /// <summary>The same, with the greater load where that steps, as it does at B and D.</summary>
    public HertzContact Worst(Contact contact)
    {
        double before = sharing.At(contact.Roll - StepClearance);
        double after = sharing.At(contact.Roll + StepClearance);
        return WithShare(contact, before > after ? before : after);
    }

    /// <summary>The greatest pressure, and its place.</summary>
    public (double Place, HertzContact Contact) Peak()
    {
        var steps = LoadSteps();
        Func<double, double> negated = NegatedPressure;
        (double At, double Value) best = (path.Start, 0);
        for (int i = 1; i < steps.Count; i++)
        {
            double margin = StepClearance * (steps[i] - steps[i - 1]);
            double from = steps[i - 1] + margin;
            double to = steps[i] - margin;
            var found = Roots.Least(negated, from, to, PeakIntervals);
            if (found.Value < best.Value)
            {
                best = found;
            }
        }

        return (best.At, At(path.At(best.At)));
    }

    private static double? FindPitchPointCusp(ContactPath path)
    {
        bool upright = path.Gearing.Pinion.Spec.Rack.Right.PressureAngle < UprightRack;
        if (!upright || path.PlaceOfC is not { } place)
        {
            return null;
        }

        return path.At(place) is { OnEdge: false, PressureAngle: < UprightContact } ? place : null;
    }

    private HertzContact WithShare(Contact contact, double share)
    {
        double lineLoad = share * duty.Force(contact.Lever) / duty.Width;
        double transverseCurvature = Math.Min(contact.ReducedCurvature, curvatureCap);
        double curvature = transverseCurvature / Helicoid.Secant(twistRate, contact.Lever);
        double pressure = Hertz.Pressure(lineLoad, duty.ContactModulus, curvature);
        return new()
        {
            Share = share,
            Pressure = pressure,
            HalfWidth = Hertz.HalfWidth(lineLoad, pressure),
        };
    }

    // For a search that looks for the least value. An edge has no pressure, and counts as none.
    private double NegatedPressure(double place)
    {
        double pressure = At(path.At(place)).Pressure;
        return pressure > 0 ? -pressure : 0;
    }

    // The places, in order, between which the pressure is smooth: where this pair of teeth, or one
    // ahead or behind, makes or loses contact.
    private List<double> LoadSteps()
    {
        List<double> steps = pitchPointCusp is { } cusp ? [cusp] : [];
        foreach (var (from, to) in path.Touching)
        {
            steps.Add(from);
            steps.Add(to);
        }

        for (int teeth = 1; teeth < path.Span; teeth++)
        {
            double apart = teeth * path.Gearing.Pitch;
            bool areDAndB = teeth == 1 && path.Breaks is [];
            steps.Add(areDAndB ? path.PlaceOfD : path.PlaceAt(path.FirstRoll + apart));
            steps.Add(areDAndB ? path.PlaceOfB : path.PlaceAt(path.LastRoll - apart));
            foreach (var (from, to) in path.Breaks)
            {
                steps.Add(path.PlaceAt(from - apart));
                steps.Add(path.PlaceAt(to - apart));
                steps.Add(path.PlaceAt(from + apart));
                steps.Add(path.PlaceAt(to + apart));
            }
        }

        steps.Sort();
        return steps;
    }

    // A cusp can lie at the pitch point, or at the sharper end of a stretch of contact.
    private double? SharpestCusp()
    {
        double? sharpest = null;
        if (pitchPointCusp is { } place)
        {
            sharpest = CurvatureOfPitchCusp(path.At(place));
        }

        bool unbroken = path.Touching.Count == 1;
        foreach (var (from, to) in path.Touching)
        {
            var start = unbroken ? path.A : path.At(from);
            var end = unbroken ? path.E : path.At(to);
            double? curvature =
                start.ReducedCurvature > end.ReducedCurvature
                    ? CurvatureOfCusp(start, from, to)
                    : CurvatureOfCusp(end, to, from);
            if (sharpest is null || curvature > sharpest)
            {
                sharpest = curvature;
            }
        }

        return sharpest;
    }

    // Both flanks have a cusp there, and their large curvatures nearly cancel. So each must be
    // taken at the same distance from the pitch point, which no other point of the path does.
    private double CurvatureOfPitchCusp(Contact cusp)
    {
        var pair = path.Gearing;
        double Beside(double distance) =>
            pair.Pinion.Tooth.Right.At(cusp.Pinion.Radial + distance).Curvature
            + pair.Mate.Tooth.Right.At(cusp.Mate.Radial - distance).Curvature;
        double OnBothSides(double distance) => (Beside(distance) + Beside(-distance)) / 2;
        double Excess(double distance)
        {
            var asIfRound = cusp with
            {
                Pinion = cusp.Pinion with { Curvature = OnBothSides(distance) },
                Mate = cusp.Mate with { Curvature = 0 },
            };
            return distance - CuspWidth * At(asIfRound).HalfWidth;
        }

        double module = pair.Pinion.Spec.Module;
        return CuspCurvature
            * OnBothSides(Roots.Between(Excess, NarrowestBand * module, WidestBand * module));
    }

    // The curvature that stands for a cusp at a spot, from that at the edge of its band of contact;
    // null where the spot is not as sharp as that.
    private double? CurvatureOfCusp(Contact spot, double place, double toward)
    {
        double middle = place + NearMiddle * (toward - place);
        bool sharp = spot.ReducedCurvature > CuspCurvature * path.At(middle).ReducedCurvature;
        if (!sharp)
        {
            return null;
        }

        double edge = EdgeOfBand(spot, place, middle);
        double curvature = CuspCurvature * path.At(edge).ReducedCurvature;
        return curvature < spot.ReducedCurvature ? curvature : null;
    }

    // A flank with a cusp runs radially there, so the band's width is measured radially.
    private double EdgeOfBand(Contact cusp, double place, double beyond)
    {
        bool onMate = cusp.Mate.Curvature > CuspCurvature * Math.Abs(cusp.Pinion.Curvature);
        double Radial(Contact contact) => (onMate ? contact.Mate : contact.Pinion).Radial;
        double Excess(Contact contact) =>
            Math.Abs(Radial(contact) - Radial(cusp)) - CuspWidth * At(contact).HalfWidth;
        return Roots.Between(other => Excess(path.At(other)), place, beyond);
    }
}
