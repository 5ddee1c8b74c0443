namespace GearCad.Kernel;

/// <summary>
/// A drawn tooth whose gear is known: its place, its count, its size and its side.
/// </summary>
/// <param name="Wheel">The teeth in the drawing.</param>
/// <param name="Blank">
/// The gear's module, teeth, shift, helix angle and side. Its rack is not used.
/// </param>
/// <param name="Unit">The drawing's unit in mm.</param>
internal sealed record PlacedTooth(DrawnWheel Wheel, GearSpec Blank, double Unit)
{
    // In modules. Depths that differ by less than this differ by the drawing's rounding.
    private const double SameDepth = 0.002;

    // A tip diameter gives the count if it does so to within this.
    private const double CountError = 0.02;

    /// <summary>In mm, about the origin.</summary>
    public GivenTooth Tooth => Wheel.Tooth(Unit, Blank.Teeth);

    /// <summary>In mm: the height of the rack's pitch line above the reference circle.</summary>
    public double PitchLine => (Blank.Internal ? -1 : 1) * Blank.Shift * Blank.Module;

    /// <summary>In modules, from the pitch line to the drawn tips.</summary>
    public double Addendum => Blank.Internal ? Inward : Outward;

    /// <summary>In modules, from the pitch line to the drawn roots.</summary>
    public double Dedendum => Blank.Internal ? Outward : Inward;

    private double Outward => (Unit * Wheel.Radii.Most - Blank.Radius - PitchLine) / Blank.Module;

    private double Inward => (Blank.Radius + PitchLine - Unit * Wheel.Radii.Least) / Blank.Module;

    private bool CrossesPitchLine =>
        Math.Min(Dedendum, Addendum) >= 2 * Limits.ToothDepth.Least
        && Math.Max(Dedendum, Addendum) <= Limits.ToothDepth.Most;

    /// <exception cref="DesignException">The tooth is of another size.</exception>
    /// <exception cref="InvalidDataException">The drawing is not a tooth.</exception>
    public static PlacedTooth Of(InverseSpec spec)
    {
        Limits.Module.Check("module", spec.Module);
        Limits.Teeth.Check("teeth", spec.Teeth);
        Limits.Shift.Check("shift", spec.Shift);
        Limits.HelixAngle.Check("helix-angle", spec.HelixAngle);
        if (spec.Center is { } center && !double.IsFinite(center.Length))
        {
            throw new DesignException("center", $"its coordinates must be numbers");
        }

        return TracedDrawing.FirstThatWorks(spec.Drawing.Wheels.Candidates(spec), wheel =>
            Of(spec, wheel)
        );
    }

    /// <summary>
    /// The sizes that the teeth could have, were no module given; the likeliest first.
    /// </summary>
    public static List<SizeReading> Proposals(
        InverseSpec spec,
        DrawnWheel wheel,
        int teeth,
        bool isRing
    ) =>
        spec.Drawing.Once((wheel, teeth, isRing, spec.Shift, spec.HelixAngle, spec.Unit), () =>
            new SizeGuess(wheel, teeth, spec, isRing).Proposals()
        );

    /// <summary>The teeth as a gear of this module, with the shift that they suggest.</summary>
    public SizeReading Reading(InverseSpec spec) =>
        new SizeGuess(Wheel, Blank.Teeth, spec, Blank.Internal).Read(Blank.Module, Unit);

    public PlacedTooth WithLikelyShift(InverseSpec spec) =>
        this with
        {
            Blank = Blank with { Shift = Reading(spec).Shift },
        };

    private static PlacedTooth Of(InverseSpec spec, DrawnWheel wheel)
    {
        int teeth = Count(spec, wheel);
        bool isRing = spec.Internal
            ?? (spec.Drawing.Wheels.HasRim(wheel) && !IsPlainlyExternal(spec, wheel, teeth));
        PlacedTooth As(double module, double unit, double shift) =>
            new(
                wheel,
                new(Rack.Involute(), module, teeth)
                {
                    Shift = shift,
                    HelixAngle = spec.HelixAngle,
                    Internal = isRing,
                },
                unit
            );

        if (spec.Module is not { } module)
        {
            var fitting = Proposals(spec, wheel, teeth, isRing)
                .Select(size => As(size.Module, size.Unit, size.Shift));
            return fitting.FirstOrDefault(placed => placed.CrossesPitchLine)
                ?? throw new InvalidDataException(
                    "its teeth fit no module from 0.02 to 200 mm; check its unit, "
                        + "and give --module and --drawing-unit"
                );
        }

        var inEachUnit = Array.ConvertAll(DrawingUnits.ToTry(spec.Unit, spec.Drawing.Unit), unit =>
            As(module, unit, spec.Shift ?? 0)
        );
        return inEachUnit
            .Select(placed => placed.WithWorkableShift(spec))
            .FirstOrDefault(placed => placed.CrossesPitchLine)
            ?? throw inEachUnit[0].WrongSize(spec);
    }

    private static int Count(InverseSpec spec, DrawnWheel wheel)
    {
        int teeth = spec.Teeth
            ?? wheel.Teeth
            ?? CountByTip(spec, wheel)
            ?? throw new DesignException(
                "teeth",
                $"it is required, since the file has too little of the gear to count them"
            );
        var tooth = wheel.Tooth(1, teeth);
        int? counted = wheel.Run is null ? tooth.Teeth : wheel.Teeth;
        return counted is null || counted == teeth
            ? teeth
            : throw new DesignException("teeth", $"the teeth in the file are spaced for {counted}")
            {
                Near = counted,
            };
    }

    private static int? CountByTip(InverseSpec spec, DrawnWheel wheel)
    {
        double? tip = (spec.Unit ?? spec.Drawing.Unit ?? 1) * wheel.Radii.Most / spec.Module;
        double count =
            2 * (tip - 1 - (spec.Shift ?? 0)) * Math.Cos(Angles.Radians(spec.HelixAngle)) ?? 0;
        bool isCount =
            count >= Limits.Teeth.Least
            && count <= Limits.Teeth.Most
            && Math.Abs(count - Math.Round(count)) <= CountError;
        return isCount && spec.Internal != true ? (int)Math.Round(count) : null;
    }

    // A circle round a whole gear may be a blank or a frame, and the teeth then outweigh it.
    private static bool IsPlainlyExternal(InverseSpec spec, DrawnWheel wheel, int teeth) =>
        wheel.Run is { IsWhole: true }
        && Proposals(spec, wheel, teeth, isRing: false) is [{ IsPlain: true } external, ..]
        && (
            Proposals(spec, wheel, teeth, isRing: true) is not [var ring, ..]
            || ring.Doubt > external.Doubt
        );

    // No shift is taken for none, unless the rack would then be too shallow for a mate's tips.
    private PlacedTooth WithWorkableShift(InverseSpec spec)
    {
        bool isWorkable = CrossesPitchLine && Dedendum >= Math.Min(1, Addendum) - SameDepth;
        bool isFarOff = Math.Max(Addendum, Dedendum) > Limits.ToothDepth.Most;
        if (spec.Shift is not null || isWorkable || isFarOff)
        {
            return this;
        }

        bool isBorneOut = CrossesPitchLine || Reading(spec).Doubt < SizeGuess.MostDoubt;
        return isBorneOut ? WithLikelyShift(spec) : this;
    }

    private DesignException WrongSize(InverseSpec spec)
    {
        Sentence axis = $"";
        if (Wheel.Run is null && spec.Center is null)
        {
            axis = $" (about the origin, or else give --center)";
        }

        return new(
            "module",
            $"the flank runs from a diameter of {2 * Unit * Wheel.Radii.Least:length} "
                + $"to {2 * Unit * Wheel.Radii.Most:0.####} mm{axis}, "
                + $"and must cross {2 * (Blank.Radius + PitchLine):length}",
            "shift",
            "teeth"
        )
        {
            Near = Proposals(spec, Wheel, Blank.Teeth, Blank.Internal).FirstOrDefault()?.Module,
        };
    }
}
