namespace GearCad.Tests;

/// <summary>
/// A gear's parameters, with a model of its rack that shares no code with the kernel: plain points,
/// in modules.
/// </summary>
internal sealed record Recipe(string Profile, int Teeth, double Module = 2, double Shift = 0)
{
    private const int Steps = 1500;

    public static string[] Profiles =>
        ["involute", "sine", "hyperbolic", "convex-concave", "cycloid"];

    public double PressureAngle { get; init; } = 20;

    public double Addendum { get; init; } = 1;

    public double Dedendum { get; init; } = 1.25;

    public double? ToolRadius { get; init; }

    public double? Amplitude { get; init; }

    /// <summary>In modules.</summary>
    public double? PathRadius { get; init; }

    public double Backlash { get; init; }

    public double HelixAngle { get; init; }

    public double Radius => Teeth * Module / 2 / Math.Cos(HelixAngle * Math.PI / 180);

    public double TipRadius => Radius + Module * (Addendum + Shift);

    public double RootRadius => Radius - Module * (Dedendum - Shift);

    /// <summary>The flags for this gear.</summary>
    public string Flags =>
        Invariant(
            $"-m {Module} -z {Teeth} -x {Shift} --profile {Profile} --addendum {Addendum} --dedendum {Dedendum}"
        )
        + Invariant($" --backlash {Backlash} --helix-angle {HelixAngle}")
        + (Profile is "sine" or "cycloid" ? "" : Invariant($" --pressure-angle {PressureAngle}"))
        + (ToolRadius is null ? "" : Invariant($" --tool-radius {ToolRadius}"))
        + (Amplitude is null ? "" : Invariant($" --amplitude {Amplitude}"))
        + (PathRadius is null ? "" : Invariant($" --path-radius {PathRadius * Module}"));

    public Rack Rack =>
        Profile switch
        {
            "involute" => Rack.Involute(PressureAngle, Addendum, Dedendum, ToolRadius),
            "sine" => Rack.Sine(Amplitude, Addendum, Dedendum, ToolRadius),
            "hyperbolic" => Rack.Hyperbolic(PressureAngle, Addendum, Dedendum),
            "cycloid" => Rack.Cycloid(PathRadius ?? 3, Addendum, Dedendum, ToolRadius),
            _ => Rack.ConvexConcave(
                PathRadius ?? 4.25,
                PressureAngle,
                Addendum,
                Dedendum,
                ToolRadius
            ),
        };

    public GearSpec Spec =>
        new(Rack, Module, Teeth)
        {
            Shift = Shift,
            Backlash = Backlash,
            HelixAngle = HelixAngle,
        };

    /// <summary>
    /// A point's distance out of the gear that the model's rack cuts, in the section at Z = 0.
    /// </summary>
    public Func<Vec2, double> Measure() =>
        BruteForce.Hobbed(RackBoundary(), Teeth, Radius, RootRadius, TipRadius);

    /// <summary>One pitch of the rack in the transverse section, in mm.</summary>
    public Boundary RackBoundary()
    {
        double pitch = Math.Tau * Radius / Teeth;
        Vec2[] half =
        [
            .. HalfRack()
                .Select(p => new Vec2(
                    p.X * pitch / Math.PI - Backlash / 4,
                    (p.Y + Shift) * Module
                )),
        ];
        half = Until(half, 0, -1);
        half = [.. Enumerable.Reverse(Until([.. Enumerable.Reverse(half)], pitch / 2, 1))];
        half = [half[0] with { X = pitch / 2 + 1e-9 }, .. half];
        return new([.. half, .. Enumerable.Reverse(half).Select(p => p with { X = -p.X })]);
    }

    // The polygon up to where it passes an x, going in a direction.
    private static Vec2[] Until(Vec2[] points, double x, int direction)
    {
        int over = Array.FindIndex(points, p => direction * (p.X - x) > 0);
        return over > 0
            ?
            [
                .. points[..over],
                points[over - 1]
                    .Toward(
                        points[over],
                        (x - points[over - 1].X) / (points[over].X - points[over - 1].X)
                    ),
            ]
            : points;
    }

    private static double Bisect(Func<double, bool> isPast, double low, double high)
    {
        for (int i = 0; i < 60; i++)
        {
            (low, high) = isPast((low + high) / 2)
                ? (low, (low + high) / 2)
                : ((low + high) / 2, high);
        }

        return low;
    }

    // From the cutter's tip up to the middle of its tooth space.
    private IEnumerable<Vec2> HalfRack()
    {
        static IEnumerable<double> UpTo(double end) =>
            Enumerable.Range(0, Steps + 1).Select(i => end * i / Steps);
        double last = Bisect(t => Flank(t).Offset > Math.PI / 4, 0, 1);
        double Touch(double radius) =>
            Bisect(
                t => Flank(t).Height + radius * (1 - Math.Sin(Flank(t).Angle)) > Dedendum,
                0,
                last
            );
        bool TooLarge(double radius) =>
            Flank(Touch(radius)).Offset + radius * Math.Cos(Flank(Touch(radius)).Angle)
            > Math.PI / 4;
        bool oneCurve = Profile == "hyperbolic" || (Profile == "sine" && Amplitude is null);
        double round = oneCurve
            ? 0
            : ToolRadius
                ?? Bisect(
                    TooLarge,
                    0,
                    Math.Min(UsualRound(), Dedendum / (1 - Math.Sin(Flank(0).Angle)))
                );
        double end = oneCurve ? last : Touch(round);
        var (offset, height, angle) = Flank(end);
        var center = new Vec2(Math.PI / 4 + offset, -height) + Vec2.Polar(round, angle);
        return
        [
            .. UpTo(Math.PI / 2 - angle)
                .Select(turn => center - Vec2.Polar(round, Math.PI / 2 - turn)),
            .. UpTo(end)
                .Reverse()
                .Select(Flank)
                .Select(p => new Vec2(Math.PI / 4 + p.Offset, -p.Height)),
            .. UpTo(last).Select(Flank).Select(p => new Vec2(Math.PI / 4 - p.Offset, p.Height)),
        ];
    }

    // An involute cutter's round ends within the clearance, but for the rounding in ISO 53's 0.38.
    private double UsualRound()
    {
        double climb = 1 - Math.Sin(PressureAngle * Math.PI / 180);
        double clearance = Dedendum - Addendum;
        bool tooHigh = Profile == "involute" && clearance >= 0 && 0.38 * climb > clearance + 1e-4;
        return tooHigh ? clearance / climb : 0.38;
    }

    // The published formulas, for t from 0 at the pitch point to 1 at or beyond the middle of the
    // tooth space.
    private (double Offset, double Height, double Angle) Flank(double t)
    {
        double alpha = Profile == "cycloid" ? 0 : PressureAngle * Math.PI / 180;
        double tan = Math.Tan(alpha);
        if (Profile == "involute")
        {
            return (t * Math.PI / 4, t * Math.PI / 4 / tan, alpha);
        }

        if (Profile == "sine")
        {
            double amplitude = Amplitude ?? Dedendum;
            double phase = t * Math.PI / 2;
            return (
                phase / 2,
                amplitude * Math.Sin(phase),
                Math.Atan2(1, 2 * amplitude * Math.Cos(phase))
            );
        }

        if (Profile == "hyperbolic")
        {
            double a =
                (Math.PI * Dedendum - 4 * Dedendum * Dedendum * tan)
                / (8 * Dedendum * tan - Math.PI);
            double atPitch = Dedendum / a;
            double b = Math.PI / (4 * Math.Sqrt(atPitch * atPitch + 2 * atPitch));
            double theta = atPitch * Math.Pow(1 - t, 3);
            return (
                Math.PI / 4 - b * Math.Sqrt(theta * theta + 2 * theta),
                Dedendum - a * theta,
                Math.Atan2(b * (1 + theta), a * Math.Sqrt(theta * theta + 2 * theta))
            );
        }

        double r = PathRadius ?? (Profile == "cycloid" ? 3 : 4.25);
        double local = alpha + t * (1.56 - alpha);
        double reach = 2 * r * Math.Sin(local - alpha);
        double travel =
            2
            * r
            * (
                (local - alpha) * Math.Cos(alpha)
                + Math.Sin(alpha) * Math.Log(Math.Cos(alpha) / Math.Cos(local))
            );
        return (travel - reach * Math.Cos(local), reach * Math.Sin(local), local);
    }
}
