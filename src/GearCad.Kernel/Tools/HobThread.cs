namespace GearCad.Kernel;

/// <summary>
/// The thread that touches a rack along a line as it turns, and so cuts what the rack cuts. Its
/// sections are drawn as the rack is: a tooth toward −Y, the pitch line on y = 0, and the hob's
/// axis on y = <see cref="Radius"/>.
/// </summary>
internal sealed class HobThread
{
    // In degrees. Hobs that are made stay far below this.
    private const double SteepestLead = 30;

    // A thread that is pointed below this share of the rack's addendum no longer cuts its root.
    private const double LeastAddendumShare = 0.9;

    // In pitches. The shortfall is measured far finer than any tolerance that it is held against.
    private const double GaugeTolerance = 1e-6;

    // On each curve of the rack. The shortfall changes slowly along one.
    private const int ShortfallIntervals = 32;

    private readonly Tooth rack;
    private readonly double sinLead;
    private readonly double cosLead;

    /// <param name="rack">
    /// The rack's normal section, from <see cref="RackSections.Normal"/>.
    /// </param>
    /// <param name="diameter">The outside diameter.</param>
    /// <param name="starts">The number of threads.</param>
    public HobThread(Tooth rack, double diameter, int starts)
    {
        this.rack = rack;
        Radius = diameter / 2 - rack.TipRadial;
        double rootRadius = Radius + rack.RootRadial;
        double depth = rack.TipRadial - rack.RootRadial;
        if (rootRadius < depth)
        {
            throw new DesignException(
                "hob-diameter",
                $"the hob must be at least four times as large as its teeth are deep"
            );
        }

        sinLead = starts * rack.Frame.Pitch / (Math.Tau * Radius);
        if (sinLead > Math.Sin(Angles.Radians(SteepestLead)))
        {
            throw new DesignException(
                "starts",
                $"the thread's lead angle would be over {SteepestLead}°",
                "hob-diameter"
            );
        }

        cosLead = Math.Sqrt(1 - sinLead * sinLead);
        Axial = AxialSection();
    }

    /// <summary>The radius of the pitch cylinder.</summary>
    public double Radius { get; }

    /// <summary>γ at the pitch cylinder, in radians.</summary>
    public double LeadAngle => Math.Asin(sinLead);

    /// <summary>The section in a plane through the axis.</summary>
    public Tooth Axial { get; }

    private double LeadPerRadian => Radius * sinLead / cosLead;

    /// <summary>
    /// One pitch of the section in the plane that crosses the middle of the thread at right angles
    /// to its pitch helix.
    /// </summary>
    public List<Piece> Normal() =>
        Axial
            .Period()
            .ConvertAll(piece => piece.Map(curve => LineElement.Map(curve, ToNormalPlane)));

    /// <summary>
    /// A bound on the stock that the thread leaves where the rack leaves none, in mm: the most that
    /// was trimmed off the rack's conjugate as loops.
    /// </summary>
    /// <param name="blankHeight">How far the blank reaches over the pitch line.</param>
    public double Shortfall(double blankHeight)
    {
        var gauge = PathGauge.Of(Axial, GaugeTolerance * rack.Frame.Pitch);
        IEnumerable<double> Misses(Piece piece)
        {
            var conjugate = Conjugate(piece).Curve;
            return Enumerable
                .Range(0, ShortfallIntervals + 1)
                .Select(i => (double)i / ShortfallIntervals)
                .Where(t => piece.Curve.At(t).Position.Y <= blankHeight)
                .Select(t => gauge.Distance(conjugate.At(t).Position));
        }

        return rack.Period().SelectMany(Misses).Max();
    }

    private Tooth AxialSection()
    {
        var frame = ToothFrame.Straight(rack.Frame.Pitch / cosLead);
        Flank? Side(Flank flank) =>
            Flank.Trim(frame, flank.WithFans().Select(Conjugate), rack.RootRadial, rack.TipRadial);
        var right = Side(rack.Right);
        var left = rack.Left == rack.Right ? right : Side(rack.Left);
        var thread = Tooth.Of(frame, right, left);
        if (thread is { Severed: false } && thread.TipRadial > LeastAddendumShare * rack.TipRadial)
        {
            return thread;
        }

        throw new DesignException(
            "hob-diameter",
            $"no thread of this size follows the rack",
            "starts"
        );
    }

    private Piece Conjugate(Piece piece) =>
        piece.Map(curve => LineElement.Map(curve, ToAxialPlane));

    // A point of the rack touches when its normal meets the line on which the pitch cylinder rolls,
    // at some offset from the plane through the axis. The screw motion then carries it into that
    // plane.
    private LineElement ToAxialPlane(LineElement onRack)
    {
        Dual height = Radius - onRack.Y;
        Dual offset = onRack.Y * sinLead * onRack.AlongY / onRack.AlongX;
        Dual radius = Dual.Hypot(height, offset);
        Dual advance = LeadPerRadian * (Dual.Atan(offset / height) - offset / Radius);
        return new(
            X: onRack.X / cosLead - advance,
            Y: Radius - radius,
            AlongX: (onRack.AlongX * height - onRack.AlongY * sinLead * offset) / radius,
            AlongY: onRack.AlongY * cosLead
        );
    }

    // The screw motion turns a point of the axial section through the angle ψ at which it meets the
    // normal plane.
    private LineElement ToNormalPlane(LineElement onAxial)
    {
        Dual fromMiddle = onAxial.X - Axial.Frame.Pitch / 2;
        Dual radius = Radius - onAxial.Y;
        Dual radiusRate = -onAxial.AlongY;
        double cotLead = cosLead / sinLead;
        Dual OffPlane(Dual angle) =>
            radius * cotLead * Dual.SinCos(angle).Sin + LeadPerRadian * angle - fromMiddle;
        var (sin, cos) = Dual.SinCos(Dual.Solve(OffPlane, 0));
        Dual angleRate =
            (onAxial.AlongX - sin * cotLead * radiusRate)
            / (radius * cos * cotLead + LeadPerRadian);
        return new(
            X: rack.Frame.Pitch / 2 + radius * sin / sinLead,
            Y: Radius - radius * cos,
            AlongX: (radiusRate * sin + radius * cos * angleRate) / sinLead,
            AlongY: radius * sin * angleRate - radiusRate * cos
        );
    }
}
