namespace GearCad.Analysis;

/// <summary>A standard gear that fits some measurements. Lengths are in mm.</summary>
public sealed class GearCandidate
{
    // A shortened blank is stated to a hundredth of a mm, as it was measured.
    private const int BlankDecimals = 2;

    private readonly GearMeasurements measured;

    /// <exception cref="DesignException">No such gear can be cut.</exception>
    internal GearCandidate(GearMeasurements measured, GearFit fit, bool isTied)
    {
        this.measured = measured;
        Fit = fit;
        IsTied = isTied;
        Nominal = new(measured, fit.Hypothesis, fit.Unknowns);
        if (fit.Hypothesis.Condition == Condition.TipsShortened)
        {
            Nominal = Shortened(Nominal, measured.TipDiameter!.Value);
        }

        Gear = Gear.Generate(Spec());
        Lengths =
        [
            .. measured
                .Lengths()
                .Select(one => new MeasuredLength(one.What, one.Value, Nominal.Reads(one.What))),
        ];
    }

    /// <summary>The gear as it was when new, without backlash.</summary>
    public Gear Gear { get; }

    /// <summary>
    /// The standard size that it has: a module or a diametral pitch, as <see cref="IsInch"/> says.
    /// </summary>
    public double Size => Fit.Hypothesis.Pitch.Value;

    /// <summary>Whether <see cref="Size"/> is a diametral pitch.</summary>
    public bool IsInch => Fit.Hypothesis.Pitch.IsInch;

    /// <summary>
    /// Whether <see cref="Size"/> holds in the plane of the face, not in the normal one.
    /// </summary>
    public bool IsTransverse => Fit.Hypothesis.Pitch.IsTransverse;

    /// <summary>The normal pressure angle in degrees.</summary>
    public double PressureAngle => Fit.Hypothesis.PressureAngle;

    /// <summary>The name of its tooth depth, such as <c>stub</c>; null for full depth.</summary>
    public string? ToothSystem => Fit.Hypothesis.System.Name;

    /// <summary>The mate's profile shift; null where no mate was measured.</summary>
    public double? MateShift => measured.MateTeeth is null ? null : Fit.Unknowns.MateShift;

    /// <summary>
    /// Whether the readings are lower than tolerances and backlash usually explain.
    /// </summary>
    public bool IsWorn => Fit.Hypothesis.Condition == Condition.Worn;

    /// <summary>
    /// Whether the diameters of an odd count were taken for a caliper's, which are less than the
    /// true ones.
    /// </summary>
    public bool AllowsForOddCount => measured.HasOddDiameter && !Fit.Hypothesis.TrueDiameters;

    /// <summary>
    /// Whether the measurements leave it in doubt between this and the best. True of the best.
    /// </summary>
    public bool IsTied { get; }

    /// <summary>Each length that was measured, beside this gear's.</summary>
    public IReadOnlyList<MeasuredLength> Lengths { get; }

    /// <summary>The length that is farthest from this gear's.</summary>
    public MeasuredLength WorstLength => Lengths.MaxBy(length => Math.Abs(length.Deviation));

    /// <summary>How far that length is from this gear's; never negative.</summary>
    public double Misfit => Math.Abs(WorstLength.Deviation);

    internal GearFit Fit { get; }

    internal NominalGear Nominal { get; }

    // The gear with the blank on which the caliper reads what it did, if that is the smaller.
    private static NominalGear Shortened(NominalGear gear, double reading)
    {
        double Excess(double blank) =>
            (gear with { Blank = blank }).Reads(new(MeasurementKind.TipDiameter)) - reading;
        if (Excess(gear.TipDiameter) <= 0)
        {
            return gear;
        }

        double exact = Roots.Between(Excess, reading, gear.TipDiameter);
        return gear with { Blank = Math.Round(exact, BlankDecimals) };
    }

    private GearSpec Spec()
    {
        var system = Fit.Hypothesis.System;
        RackSpec rack = new(RackProfile.Involute)
        {
            PressureAngle = PressureAngle,
            Addendum = Math.Round(system.Addendum, GearFitter.Decimals),
            Dedendum = Math.Round(system.Dedendum, GearFitter.Decimals),
        };
        return new(Rack.Generate(rack), Nominal.Module, measured.Teeth)
        {
            Shift = Fit.Unknowns.Shift,
            HelixAngle = Fit.Unknowns.HelixAngle,
            TipDiameter = Nominal.Blank,
        };
    }
}
