namespace GearCad.Analysis;

/// <summary>
/// What a caliper reads on a new gear without backlash, by the closed forms of ISO 21771. Lengths
/// are in mm, and angles in radians unless they are said to be in degrees.
/// </summary>
internal readonly struct NominalGear
{
    // In modules: about the round of a hob's tip. It moves a root reading by very little.
    private const double RootRound = 0.3;

    // From the cubic's root, Newton's method reaches the last digits of a working angle in these.
    private const int NewtonSteps = 4;

    // inv αwt at 2°. Shifts that ask for less fit no centre distance.
    private const double LeastWorkingInvolute = 1.4e-5;

    // In modules, beyond the root: about where the fillet ends.
    private const double FilletHeight = 0.3;

    private readonly Hypothesis hypothesis;
    private readonly Unknowns unknowns;
    private readonly int teeth;
    private readonly int mateTeeth;

    // Of the normal and the transverse pressure angle, and the helix angle. A fit makes tens of
    // thousands of these gears, so each function of an angle is worked out once.
    private readonly double sinNormal;
    private readonly double cosNormal;
    private readonly double tanNormal;
    private readonly double cosTransverse;
    private readonly double transverseInvolute;
    private readonly double sinHelix;
    private readonly double cosHelix;
    private readonly double transverseModule;

    public NominalGear(GearMeasurements measured, Hypothesis hypothesis, Unknowns unknowns)
    {
        this.hypothesis = hypothesis;
        this.unknowns = unknowns;
        teeth = measured.Teeth;
        mateTeeth = measured.MateTeeth ?? 0;
        (sinHelix, cosHelix) = Math.SinCos(Angles.Radians(unknowns.HelixAngle));
        (sinNormal, cosNormal) = Math.SinCos(Angles.Radians(hypothesis.PressureAngle));
        tanNormal = sinNormal / cosNormal;
        Module = hypothesis.Pitch.NormalModule(cosHelix);
        transverseModule = Module / cosHelix;

        double tanTransverse = tanNormal / cosHelix;
        cosTransverse = 1 / Math.Sqrt(1 + tanTransverse * tanTransverse);
        transverseInvolute = tanTransverse - Math.Atan(tanTransverse);
    }

    /// <summary>The normal module.</summary>
    public double Module { get; }

    /// <summary>The diameter of a shortened blank; null for the usual one.</summary>
    public double? Blank { get; init; }

    public double TipDiameter => Blank ?? UsualTipDiameter(teeth, unknowns.Shift);

    public double RootDiameter =>
        teeth * transverseModule + 2 * Module * (unknowns.Shift - hypothesis.System.Dedendum);

    /// <summary>The helix angle at the reference circle, in degrees.</summary>
    public double HelixAngle => unknowns.HelixAngle;

    /// <summary>The helix angle at the tips, in degrees.</summary>
    public double TipHelixAngle =>
        Angles.Degrees(Math.Atan(sinHelix / cosHelix * TipDiameter / (teeth * transverseModule)));

    /// <summary>Whether a negative shift makes an undercut, or deepens one.</summary>
    public bool IsShiftedIntoUndercut
    {
        get
        {
            double reach = teeth * (1 - cosTransverse * cosTransverse) / 2 / cosHelix;
            return unknowns.Shift < Math.Min(0, hypothesis.System.Addendum - reach);
        }
    }

    private double MateTipDiameter => UsualTipDiameter(mateTeeth, unknowns.MateShift);

    private double BasePitch => Math.PI * Module * cosNormal;

    public double Reads(Measurement what) =>
        what.Kind switch
        {
            MeasurementKind.TipDiameter => AcrossTips(teeth, unknowns.Shift, TipDiameter).Least,
            MeasurementKind.MateTipDiameter => AcrossTips(
                mateTeeth,
                unknowns.MateShift,
                MateTipDiameter
            ).Least,
            MeasurementKind.RootDiameter => AcrossRoots(),
            MeasurementKind.Span => Span(what.Teeth),
            MeasurementKind.SpanDifference => (what.Teeth - what.FewerTeeth) * BasePitch,
            _ => CenterDistance(),
        };

    /// <summary>
    /// How much more a caliper reads when it is rocked on the tips of an odd count.
    /// </summary>
    public double Rocking(Measurement what)
    {
        var range = what.Kind switch
        {
            MeasurementKind.TipDiameter => AcrossTips(teeth, unknowns.Shift, TipDiameter),
            MeasurementKind.MateTipDiameter => AcrossTips(
                mateTeeth,
                unknowns.MateShift,
                MateTipDiameter
            ),
            _ => default,
        };
        return range.Most - range.Least;
    }

    /// <summary>The numbers of teeth, not whole, whose span touches the flanks.</summary>
    /// <param name="margin">How far the jaws stay from the tip and the fillet, in modules.</param>
    public Interval SpannedTeeth(double margin)
    {
        double baseDiameter = teeth * transverseModule * cosTransverse;
        double baseHelixCos = Math.Cos(Math.Asin(sinHelix * cosNormal));
        double TeethAt(double diameter, double oneTooth, double basePitch)
        {
            double tangent = Math.Sqrt(
                Math.Max(0, diameter * diameter - baseDiameter * baseDiameter)
            );
            return 1 + (tangent / baseHelixCos - oneTooth) / basePitch;
        }

        double lowest = Math.Max(
            RootDiameter + 2 * Module * (FilletHeight + margin),
            baseDiameter + Module * margin
        );
        double highest = TipDiameter - 2 * Module * margin;
        return new(TeethAt(lowest, Span(1), BasePitch), TeethAt(highest, Span(1), BasePitch));
    }

    /// <summary>Whether the mate, if there is one, has a land on its tips.</summary>
    public bool MateHasTips() =>
        mateTeeth == 0 || HalfTipAngle(mateTeeth, unknowns.MateShift, MateTipDiameter) > 0;

    private double UsualTipDiameter(int count, double shift) =>
        count * transverseModule + 2 * Module * (hypothesis.System.Addendum + shift);

    private bool ReadsTrue(int count) => count % 2 == 0 || hypothesis.TrueDiameters;

    // On an odd count a space faces each tooth. Seated, one jaw lies on a tip and the other on the
    // near corners of two lands. Rocked to its widest, each lies on one corner.
    private Interval AcrossTips(int count, double shift, double diameter)
    {
        if (ReadsTrue(count))
        {
            return new(diameter, diameter);
        }

        double halfPitch = Math.PI / count;
        double halfLand = Math.Clamp(HalfTipAngle(count, shift, diameter), 0, halfPitch / 2);
        double seated = diameter * (1 + Math.Cos(halfPitch - halfLand)) / 2;
        return new(seated, diameter * Math.Cos(halfPitch / 2 - halfLand));
    }

    // Half the angle that a tip land takes up; negative on a pointed tooth.
    private double HalfTipAngle(int count, double shift, double diameter)
    {
        double baseDiameter = count * transverseModule * cosTransverse;
        double tipAngle = Math.Acos(Math.Clamp(baseDiameter / diameter, 0, 1));
        double atReference = (Math.PI / 2 + 2 * shift * tanNormal) / count;
        return atReference + transverseInvolute - Angles.Involute(tipAngle);
    }

    // On an odd count the jaws' edges stand in two spaces that are half a pitch short of opposite,
    // and slide along the lands into the nearer fillets.
    private double AcrossRoots()
    {
        if (ReadsTrue(teeth))
        {
            return RootDiameter;
        }

        double toRound = RootRound * (1 - sinNormal) / cosNormal;
        double halfFlat = Math.PI / 4 - hypothesis.System.Dedendum * tanNormal - toRound;
        double halfLand = 2 * Math.Max(0, halfFlat) / teeth;
        double rounds = 2 * RootRound * Module;
        return (RootDiameter + rounds) * Math.Cos(Math.PI / 2 / teeth + halfLand) - rounds;
    }

    // W = m·cos α·((k − ½)·π + z·inv αt) + 2·x·m·sin α
    private double Span(int spanned)
    {
        double pitches = spanned - 0.5 + teeth * transverseInvolute / Math.PI;
        return pitches * BasePitch + 2 * unknowns.Shift * Module * sinNormal;
    }

    private double CenterDistance()
    {
        int sum = teeth + mateTeeth;
        double gain = 2 * (unknowns.Shift + unknowns.MateShift) * tanNormal / sum;
        double reference = sum * transverseModule / 2;
        if (gain == 0)
        {
            return reference;
        }

        double involute = Math.Max(LeastWorkingInvolute, transverseInvolute + gain);
        return reference * cosTransverse / Math.Cos(InverseInvolute(involute));
    }

    // A fit asks for thousands of these, so it does without the bracketing of Angles.
    private static double InverseInvolute(double involute)
    {
        double angle = Math.Atan(Math.Cbrt(3 * involute) + involute);
        for (int step = 0; step < NewtonSteps; step++)
        {
            double tan = Math.Tan(angle);
            angle -= (tan - angle - involute) / (tan * tan);
        }

        return angle;
    }
}
