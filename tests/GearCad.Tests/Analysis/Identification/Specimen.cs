namespace GearCad.Tests;

/// <summary>A used gear, and some of what a caliper reads on it.</summary>
internal sealed record Specimen(Gear Gear, GearMeasurements Measured)
{
    /// <summary>The measurements as a command line.</summary>
    public string Line
    {
        get
        {
            (string Name, double? Value)[] flags =
            [
                ("teeth", Measured.Teeth),
                ("tip-diameter", Measured.TipDiameter),
                ("root-diameter", Measured.RootDiameter),
                ("span", Measured.Span),
                ("span-teeth", Measured.SpanTeeth),
                ("second-span", Measured.SecondSpan),
                ("mate-teeth", Measured.MateTeeth),
                ("center-distance", Measured.CenterDistance),
                ("mate-tip-diameter", Measured.MateTipDiameter),
                ("helix-angle", Measured.HelixAngle),
                ("tip-helix-angle", Measured.TipHelixAngle),
            ];
            var given = flags.Where(flag => flag.Value is not null);
            return "identify"
                + string.Concat(given.Select(flag => Invariant($" --{flag.Name} {flag.Value}")));
        }
    }

    /// <summary>Null where the dice give a gear that cannot be cut.</summary>
    public static Specimen? Roll(Dice dice)
    {
        try
        {
            var gear = Gear.Generate(Spec(dice));
            return new(gear, Measure(dice, gear));
        }
        catch (DesignException)
        {
            return null;
        }
    }

    public static Gear MateOf(Gear gear, int teeth, double shift) =>
        Gear.Generate(gear.Spec with { Teeth = teeth, Shift = shift, TipDiameter = null });

    /// <summary>
    /// Whether a candidate has its size and angle, and its shift as nearly as the wear lets one
    /// tell.
    /// </summary>
    public bool Is(GearCandidate candidate)
    {
        var (own, other) = (Gear.Spec, candidate.Gear.Spec);
        bool shiftShows =
            (Measured.TipDiameter ?? Measured.RootDiameter ?? Measured.Span) is not null;

        // A degree of helix moves the diameter as a shift does.
        double helixDoubt =
            own.Teeth / 2.0 * Math.Abs(1 / Cos(own.HelixAngle) - 1 / Cos(other.HelixAngle));
        return Math.Abs(other.Module - own.Module) < 1e-9
            && Math.Abs(other.Rack.PressureAngle - own.Rack.PressureAngle) < 1e-9
            && (!shiftShows || Math.Abs(other.Shift - own.Shift) <= 0.25 + helixDoubt);
    }

    public override string ToString() =>
        Invariant(
            $"m {Gear.Spec.Module:0.####} x {Gear.Spec.Shift} {Gear.Spec.Rack.PressureAngle:0.#}° "
        )
        + Invariant(
            $"ha {Gear.Spec.Rack.Addendum} hf {Gear.Spec.Rack.Dedendum} β {Gear.Spec.HelixAngle}: {Line}"
        );

    private static double Cos(double degrees) => Math.Cos(Angles.Radians(degrees));

    private static GearSpec Spec(Dice dice)
    {
        bool inch = dice.Chance(0.45);
        double module = inch
            ? 25.4 / dice.Pick(3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 24, 32, 48, 64)
            : dice.Pick(0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3, 4, 5, 8, 12);
        double angle = inch
            ? dice.Pick(14.5, 14.5, 20, 20, 20, 25)
            : dice.Pick(20, 20, 20, 20, 20, 20, 20, 25);
        double fullDepth = angle == 14.5 ? 1.157 : 1.25;
        bool fine = inch && module <= 1.27 && dice.Chance(0.5);
        bool stub = angle == 20 && dice.Chance(0.1);
        double dedendum = fine ? 1.2 + 0.0508 / module : fullDepth;
        RackSpec rack = new(RackProfile.Involute)
        {
            PressureAngle = angle,
            Addendum = stub ? 0.8 : 1,
            Dedendum = stub ? 1 : dedendum,
        };
        int teeth = dice.Chance(0.6) ? dice.Whole(9, 30) : dice.Whole(31, 130);
        double leastShift = teeth > 30 ? -0.4 : 0.1;
        bool shifted = !stub && dice.Chance(inch ? 0.1 : 0.35);
        return new(Rack.Generate(rack), module, teeth)
        {
            Shift = shifted ? Math.Round(dice.Between(leastShift, 0.6), 2) : 0,
            HelixAngle = dice.Chance(0.75)
                ? 0
                : Math.Round(dice.Between(8, 35), 1) * dice.Pick(-1, 1),
        };
    }

    private static GearMeasurements Measure(Dice dice, Gear gear)
    {
        var spec = gear.Spec;
        Caliper caliper = new(gear);
        double wear = spec.Module * (dice.Chance(0.2) ? 0.12 : 0.04);
        double thinning = dice.Between(0, wear + 0.03);
        double Read(double length, double loss = 0) =>
            Math.Round(length - loss + dice.Between(-0.02, 0.02), 2);

        GearMeasurements measured = new(spec.Teeth)
        {
            TipDiameter = dice.Chance(0.85)
                ? Read(caliper.AcrossTips(), dice.Between(0, wear))
                : null,
            RootDiameter = dice.Chance(0.4)
                ? Read(caliper.AcrossRoots(), dice.Between(0, 0.05 * spec.Module))
                : null,
        };
        if (dice.Chance(0.6) && Inspection.Of(gear).Span is { } span)
        {
            int next = span.Teeth + 1;
            bool hasSecond = dice.Chance(0.6) && Touches(gear, next);
            measured = measured with
            {
                Span = Read(caliper.Span(span.Teeth), thinning),
                SpanTeeth = span.Teeth,
                SecondSpan = hasSecond ? Read(caliper.Span(next), thinning) : null,
            };
        }

        if (dice.Chance(0.3) || measured.Lengths().Count == 0)
        {
            double mateShift = spec.Shift == 0 ? 0 : dice.Pick(0, -spec.Shift, 0.2);
            var mate = MateOf(gear, dice.Whole(30, 90), mateShift);
            double distance = CenterDistances.Working(spec, mate.Spec)!.Value;
            measured = measured with
            {
                MateTeeth = mate.Spec.Teeth,
                CenterDistance = Read(distance + dice.Between(0, 0.03 * spec.Module)),
                MateTipDiameter = dice.Chance(0.5)
                    ? Read(new Caliper(mate).AcrossTips(), dice.Between(0, wear))
                    : null,
            };
        }

        return spec.HelixAngle == 0 ? measured : WithHelix(dice, gear, measured);
    }

    private static GearMeasurements WithHelix(Dice dice, Gear gear, GearMeasurements measured)
    {
        double helix = gear.Spec.HelixAngle;
        double atTips =
            Math.Sign(helix)
            * Angles.Degrees(Math.Atan(Math.PI * gear.TipDiameter / gear.Lead!.Value));
        double error = dice.Between(-0.7, 0.7);
        return dice.Whole(0, 2) switch
        {
            0 => measured with { HelixAngle = helix },
            1 => measured with { HelixAngle = Math.Round(helix + error) },
            _ => measured with { TipHelixAngle = Math.Round(atTips + error) },
        };
    }

    private static bool Touches(Gear gear, int teeth)
    {
        try
        {
            return SpanGauge.Measure(gear, teeth) is not null;
        }
        catch (DesignException)
        {
            return false;
        }
    }
}
