namespace GearCad.Analysis;

/// <summary>Hertz pressure along a path of contact, with the load shared.</summary>
internal sealed class ContactStress
{
    // Keeps a sample on its own side of a point at which the load steps.
    private const double Hair = 1e-9;

    // A half-plane solution for a gap that grows as |x|^1.5, against Hertz's for the curvature at
    // the edge of the band: the band is √(π/8/I₁) as wide, and the pressure is Hertz's for
    // 2·I₂²/(π·I₁) times that curvature. I₁ and I₂ integrate u^1.5/√(1 − u²) and u^−0.5/√(1 − u²)
    // from 0 to 1.
    private const double CuspWidth = 0.6703;
    private const double CuspCurvature = 5.008;

    private readonly ContactPath path;
    private readonly Duty duty;
    private readonly LoadSharing sharing;
    private readonly double tanHelix;
    private readonly double sharpest = double.PositiveInfinity;
    private readonly double? pitchPoint;

    public ContactStress(ContactPath path, Duty duty)
    {
        var spec = path.Gearing.Pinion.Spec;
        (this.path, this.duty, sharing) = (path, duty, new(path, duty.OverlapRatio(spec)));
        tanHelix = Math.Tan(Angles.Radians(spec.HelixAngle)) / spec.Radius;
        if (!path.Gearing.Conjugate)
        {
            return;
        }

        bool cycloid = spec.Rack.Right.PressureAngle < 1e-4;
        pitchPoint =
            cycloid
            && path.PlaceOfC is { } place
            && path.At(place) is { OnEdge: false, PressureAngle: < 1e-3 }
                ? place
                : null;
        double? cap = pitchPoint is { } cusp ? Cap(path.At(cusp), cusp, path.End) : null;
        foreach (var (from, to) in path.Touching)
        {
            var (start, end) =
                path.Touching.Count == 1 ? (path.A, path.E) : (path.At(from), path.At(to));
            var (spot, near, far) =
                start.ReducedCurvature > end.ReducedCurvature ? (start, from, to) : (end, to, from);
            cap = Cap(spot, near, far) is { } own && !(cap > own) ? own : cap;
        }

        sharpest = cap ?? sharpest;
    }

    /// <summary>
    /// Whether the reduced radius all but vanishes at a point of the path, as it does at a
    /// cycloid's pitch point and on an involute's base circle. Hertz's formula would give no bound
    /// there, so the pressure is capped at that of two elastic half-planes with such a gap between
    /// them.
    /// </summary>
    public bool Estimated => double.IsFinite(sharpest);

    /// <summary>Whether that point is the pitch point.</summary>
    public bool CuspAtPitchPoint => pitchPoint is not null;

    /// <summary>
    /// The contact at a point of the path. Its pressure is not a number on an edge.
    /// </summary>
    public HertzContact At(Contact contact, double nudge = 0)
    {
        double share = sharing.At(contact.Roll + nudge);
        double load = share * duty.Force(contact.Lever) / duty.Width;
        double tanBase = tanHelix * contact.Lever;
        double curvature =
            Math.Min(contact.ReducedCurvature, sharpest) / Math.Sqrt(1 + tanBase * tanBase);
        double pressure = Hertz.Pressure(load, duty.ContactModulus, curvature);
        return new()
        {
            Share = share,
            Pressure = pressure,
            HalfWidth = Hertz.HalfWidth(load, pressure),
        };
    }

    /// <summary>The same, with the greater load where that steps, as it does at B and D.</summary>
    public HertzContact Worst(Contact contact) =>
        (At(contact, -Hair), At(contact, Hair)) is var (before, after) && before.Share > after.Share
            ? before
            : after;

    /// <summary>The greatest pressure, and its place.</summary>
    public (double Place, HertzContact Contact) Peak()
    {
        double pitch = path.Gearing.Pitch;
        List<double> steps = pitchPoint is { } cusp ? [cusp] : [];
        foreach (var (from, to) in path.Touching)
        {
            steps.Add(from);
            steps.Add(to);
        }

        for (int teeth = 1; teeth < path.Span; teeth++)
        {
            steps.Add(
                teeth == 1 && path.Breaks is []
                    ? path.PlaceOfD
                    : path.PlaceAt(path.FirstRoll + teeth * pitch)
            );
            steps.Add(
                teeth == 1 && path.Breaks is []
                    ? path.PlaceOfB
                    : path.PlaceAt(path.LastRoll - teeth * pitch)
            );
            foreach (var (from, to) in path.Breaks)
            {
                steps.AddRange(
                    new[]
                    {
                        from - teeth * pitch,
                        to - teeth * pitch,
                        from + teeth * pitch,
                        to + teeth * pitch,
                    }.Select(path.PlaceAt)
                );
            }
        }

        steps.Sort();
        (double At, double Value) best = (path.Start, 0);
        for (int i = 1; i < steps.Count; i++)
        {
            double hair = Hair * (steps[i] - steps[i - 1]);
            var found = Roots.Least(
                place => At(path.At(place)).Pressure is > 0 and var pressure ? -pressure : 0,
                steps[i - 1] + hair,
                steps[i] - hair,
                5
            );
            best = found.Value < best.Value ? found : best;
        }

        return (best.At, At(path.At(best.At)));
    }

    // The curvature that stands for a cusp at a spot, from that at the edge of its band of contact;
    // null where the spot is not as sharp as that.
    private double? Cap(Contact spot, double place, double toward)
    {
        double middle = place + 0.47 * (toward - place);
        if (!(spot.ReducedCurvature > CuspCurvature * path.At(middle).ReducedCurvature))
        {
            return null;
        }

        // A flank with a cusp runs radially there, so the band's width is measured by its level.
        bool onMate = spot.Mate.Curvature > CuspCurvature * Math.Abs(spot.Pinion.Curvature);
        double Radial(Contact contact) => (onMate ? contact.Mate : contact.Pinion).Radial;
        double Excess(Contact contact) =>
            Math.Abs(Radial(contact) - Radial(spot)) - CuspWidth * At(contact).HalfWidth;
        double edge = Roots.Between(other => Excess(path.At(other)), place, middle);
        return
            CuspCurvature * path.At(edge).ReducedCurvature is var cap && cap < spot.ReducedCurvature
            ? cap
            : null;
    }
}
