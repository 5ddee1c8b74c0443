namespace GearCad.Kernel;

/// <summary>
/// The thread that touches a rack along a line as it turns, and so cuts what the rack cuts. Its
/// sections are drawn as the rack is: a tooth toward −Y, the pitch line on y = 0, and the hob's
/// axis on y = <see cref="Radius"/>.
/// </summary>
internal sealed class Hob
{
    private const double SteepestLead = 30;

    private readonly Tooth rack;
    private readonly double sin;
    private readonly double cos;

    /// <param name="rack">
    /// The rack's normal section, from <see cref="RackSections.Normal"/>.
    /// </param>
    /// <param name="diameter">The outside diameter.</param>
    /// <param name="starts">The number of threads. Their hand changes neither section.</param>
    public Hob(Tooth rack, double diameter, int starts)
    {
        (this.rack, Radius, Starts) = (rack, diameter / 2 - rack.TipRadial, starts);
        if (Radius + rack.RootRadial < rack.TipRadial - rack.RootRadial)
        {
            throw new DesignException(
                "hob-diameter",
                $"the hob must be at least four times as large as its teeth are deep"
            );
        }

        sin = starts * rack.Frame.Pitch / (Math.Tau * Radius);
        if (sin > Math.Sin(Angles.Radians(SteepestLead)))
        {
            throw new DesignException(
                "starts",
                $"the thread's lead angle would be over {SteepestLead}°",
                "hob-diameter"
            );
        }

        cos = Math.Sqrt(1 - sin * sin);
        var frame = ToothFrame.Straight(rack.Frame.Pitch / cos);
        Flank? Side(Flank flank) =>
            Flank.Trim(frame, flank.WithFans().Select(Conjugate), rack.RootRadial, rack.TipRadial);
        var right = Side(rack.Right);
        Axial =
            Tooth.Of(frame, right, rack.Left == rack.Right ? right : Side(rack.Left))
                is { Severed: false } thread
            && thread.TipRadial > 0.9 * rack.TipRadial
                ? thread
                : throw new DesignException(
                    "hob-diameter",
                    $"no thread of this size follows the rack",
                    "starts"
                );
    }

    /// <summary>The radius of the pitch cylinder.</summary>
    public double Radius { get; }

    public int Starts { get; }

    /// <summary>γ at the pitch cylinder, in radians: sin γ = starts · m / d.</summary>
    public double LeadAngle => Math.Asin(sin);

    /// <summary>The advance of one thread in one turn.</summary>
    public double Lead => Starts * Axial.Frame.Pitch;

    /// <summary>The section in a plane through the axis.</summary>
    public Tooth Axial { get; }

    private double LeadPerRadian => Radius * sin / cos;

    /// <summary>
    /// One pitch of the section in the plane that crosses the middle of the thread at right angles
    /// to its pitch helix.
    /// </summary>
    public List<Piece> Normal() =>
        Axial.Period().ConvertAll(piece => piece.Map(curve => Element.Map(curve, ToNormalPlane)));

    /// <summary>
    /// A bound on the stock that the thread leaves where the rack leaves none, in mm. No thread
    /// follows a sharp corner of the rack exactly.
    /// </summary>
    /// <param name="height">How far the blank reaches over the pitch line.</param>
    public double Shortfall(double height)
    {
        var gauge = Gauge.Of(Axial, 1e-6 * rack.Frame.Pitch);
        return rack.Period()
            .SelectMany(piece =>
                Enumerable
                    .Range(0, 33)
                    .Select(i => i / 32.0)
                    .Where(t => piece.Curve.At(t).Position.Y <= height)
                    .Select(t => gauge.Distance(Conjugate(piece).Curve.At(t).Position))
            )
            .Max();
    }

    private Piece Conjugate(Piece piece) => piece.Map(curve => Element.Map(curve, ToAxialPlane));

    // A point of the rack touches when its normal meets the line on which the pitch cylinder rolls,
    // at a distance "along" from the plane through the axis. The screw motion then carries it into
    // that plane.
    private Element ToAxialPlane(Element e)
    {
        Dual height = Radius - e.Y;
        Dual along = e.Y * sin * e.AlongY / e.AlongX;
        Dual radius = Dual.Hypot(height, along);
        return new(
            e.X / cos - LeadPerRadian * (Dual.Atan(along / height) - along / Radius),
            Radius - radius,
            (e.AlongX * height - e.AlongY * sin * along) / radius,
            e.AlongY * cos
        );
    }

    // The screw motion turns the point through the angle ψ at which it meets the plane.
    private Element ToNormalPlane(Element e)
    {
        Dual axial = e.X - Axial.Frame.Pitch / 2;
        Dual radius = Radius - e.Y;
        Dual outward = -e.AlongY;
        double cot = cos / sin;
        var (s, c) = Dual.SinCos(
            Dual.Solve(
                angle => radius * cot * Dual.SinCos(angle).Sin + LeadPerRadian * angle - axial,
                0
            )
        );
        var swing = (e.AlongX - s * cot * outward) / (radius * c * cot + LeadPerRadian);
        return new(
            rack.Frame.Pitch / 2 + radius * s / sin,
            Radius - radius * c,
            (outward * s + radius * c * swing) / sin,
            radius * s * swing - outward * c
        );
    }
}
