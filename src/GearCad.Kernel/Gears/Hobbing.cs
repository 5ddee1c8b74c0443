namespace GearCad.Kernel;

/// <summary>Cuts an external tooth with a rack.</summary>
internal static class Hobbing
{
    /// <summary>In modules. A smaller root radius leaves nothing to hold the teeth.</summary>
    public const double LeastRootRadius = 0.02;

    /// <summary>In modules, from root to tip. Anything lower is no tooth.</summary>
    public const double LeastToothHeight = 0.05;

    // In modules for each unit of t. An envelope that runs backward more slowly stands still.
    private const double LeastReversal = 1e-9;

    // The speed along one piece's envelope is smooth, so a few samples bracket its least value.
    private const int SpeedIntervals = 8;

    // The search for the least shift climbs in these steps, and then bisects to the resolution.
    // The margin puts its result clear of the rounding at the limit.
    private const double ShiftStep = 0.05;
    private const double ShiftResolution = 1e-12;
    private const double ShiftMargin = 1e-9;

    /// <summary>The tooth of an external gear, or a refusal.</summary>
    public static Tooth Cut(GearSpec spec)
    {
        double root = RootRadius(spec);
        double tip = spec.TipRadius;
        if (root < LeastRootRadius * spec.Module)
        {
            throw new DesignException(
                "teeth",
                $"the cutter reaches the gear's axis",
                "shift",
                "dedendum"
            );
        }

        if (tip < root + LeastToothHeight * spec.Module)
        {
            throw new DesignException(
                "tip-diameter",
                $"the blank must be larger than the root diameter of {2 * root:0.####} mm"
            );
        }

        return ToothChecks.Whole(Cut(spec, tip, flank => flank.Pieces), tip, spec);
    }

    /// <summary>What the chosen profile of the rack leaves of a blank, pointed or not.</summary>
    public static Tooth? Cut(
        GearSpec spec,
        double tipRadius,
        Func<RackFlank, IReadOnlyList<Piece>> profile
    )
    {
        var frame = ToothFrame.External(spec.Teeth, spec.Radius);
        var (right, left) = spec.Rack.Sides(side =>
        {
            var envelopes = profile(side).Select(piece => EnvelopeOf(piece, spec));
            return Flank.Trim(frame, envelopes, RootRadius(spec), tipRadius);
        });
        return Tooth.Of(frame, right, left);
    }

    /// <summary>
    /// Whether the cutter, below the line that rolls, cuts away flank that it has generated.
    /// </summary>
    public static bool Undercuts(GearSpec spec)
    {
        var (right, left) = spec.Rack.Sides(side =>
            side.Generating.Any(piece => EnvelopeReverses(piece, spec))
        );
        return right || left;
    }

    /// <summary>The least profile shift, not below zero, that avoids undercut.</summary>
    public static double LeastShift(GearSpec spec)
    {
        (spec with { Shift = 0 }).Check();
        double undercut = 0;
        double clear = 0;
        while (Undercuts(spec with { Shift = clear }))
        {
            undercut = clear;
            clear += ShiftStep;
        }

        while (clear - undercut > ShiftResolution)
        {
            double middle = (undercut + clear) / 2;
            if (Undercuts(spec with { Shift = middle }))
            {
                undercut = middle;
            }
            else
            {
                clear = middle;
            }
        }

        return clear == 0 ? 0 : clear + ShiftMargin;
    }

    /// <summary>The radius that the cutter's tip reaches.</summary>
    public static double RootRadius(GearSpec spec) =>
        spec.Radius - spec.Module * (spec.Rack.Dedendum - spec.Shift);

    private static Piece EnvelopeOf(Piece piece, GearSpec spec) =>
        piece with
        {
            Curve = Envelope.OfRack(spec.Cutting(piece.Curve), spec.Radius),
            IsDrawn = spec.Rack.Spec is null,
        };

    // Only the part of the piece below the line that rolls can undercut.
    private static bool EnvelopeReverses(Piece piece, GearSpec spec)
    {
        var rack = spec.Cutting(piece.Curve);
        double Height(double t) => rack.At(t).Position.Y;
        double Speed(double t) => Envelope.OfRack(rack.At(t), spec.Radius).Speed;
        if (Height(0) >= 0)
        {
            return false;
        }

        double end = Height(1) <= 0 ? 1 : Roots.Between(Height, 0, 1);
        return Roots.Least(Speed, 0, end, SpeedIntervals).Value < -LeastReversal * spec.Module;
    }
}
