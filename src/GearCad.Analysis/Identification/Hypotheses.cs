namespace GearCad.Analysis;

/// <summary>
/// Lists the gears that are worth fitting to some measurements, each with its
/// <see cref="Hypothesis.Rarity"/>.
/// </summary>
internal sealed class Hypotheses(GearMeasurements measured)
{
    // Where a module and a diametral pitch fit alike, this puts the module first.
    private const double InchRarity = 0.2;
    private const double TransverseRarity = 3;
    private const double SecondSizeRarity = 2.5;
    private const double RareSizeRarity = 4.5;

    // 14.5° is nearly as common as 20° among inch gears, and among no others.
    private const double OldInchAngle = 14.5;
    private const double OldInchAngleRarity = 0.6;
    private const double SecondAngleRarity = 4;
    private const double RareAngleRarity = 7;

    // A pinion with fewer teeth than this is often shifted, to avoid undercut.
    private const int FewestUncutTeeth = 17;
    private const double PinionShiftRarity = 1;
    private const double ShiftRarity = 2.5;

    // Inch gears are shifted less often than metric ones.
    private const double InchShiftRarity = 1.5;

    private const double WornRarity = 3.5;

    // Shortened tips go with shifts that spread the centres, and are seldom met without.
    private const double ShiftedShortTipRarity = 4;
    private const double ShortTipRarity = 8;

    private const double TrueDiametersRarity = 1.5;
    private const double RoughHelixRarity = 1.5;

    // In degrees: the finest that a protractor is read to.
    private const double ProtractorStep = 0.5;

    // A size is tried if shifts of up to this, and an error of this share for the helix and the
    // pressure angle, can bring it to each reading.
    private const double WidestShift = 1.6;
    private const double SizeMargin = 0.1;

    private readonly List<(Measurement What, double Value)> lengths = measured.Lengths();

    /// <summary>Each size, angle and depth, on a sound gear without a shift.</summary>
    public IEnumerable<Hypothesis> Plain() =>
        from size in Sizes()
        where lengths.TrueForAll(length => IsNear(size.Pitch, length.What, length.Value))
        from angle in PressureAngles(size.Pitch)
        from system in ToothSystem.For(size.Pitch, measured.RootDiameter is not null)
        let gear = new Hypothesis(size.Pitch, angle.Degrees, system)
        {
            Rarity = size.Rarity + angle.Rarity + system.Rarity,
        }
        from plain in DiameterReadings(gear)
        select plain;

    /// <summary>A plain gear with each way of being shifted, and of measuring its helix.</summary>
    public IEnumerable<Hypothesis> Variants(Hypothesis plain) =>
        Shiftings(plain).SelectMany(HelixReadings);

    /// <summary>
    /// A gear that is worn and shortened at once. It costs no more than any condition.
    /// </summary>
    public static Hypothesis InAnyCondition(Hypothesis gear) =>
        gear with
        {
            Condition = Condition.Worn | Condition.TipsShortened,
        };

    /// <summary>The variant with every freedom at once. None fits more closely.</summary>
    public static Hypothesis Loosest(Hypothesis plain) =>
        InAnyCondition(plain) with
        {
            Shifting = Shifting.Free,
            RoughHelix = true,
        };

    private static double SizeRarity(StandardSize size) =>
        size.Preference switch
        {
            Preference.First => 0,
            Preference.Second => SecondSizeRarity,
            _ => RareSizeRarity,
        };

    private static double AngleRarity(StandardSize angle, ToothPitch pitch) =>
        angle.Preference switch
        {
            Preference.First => 0,
            Preference.Second when pitch.IsInch && angle.Value == OldInchAngle =>
                OldInchAngleRarity,
            Preference.Second => SecondAngleRarity,
            _ => RareAngleRarity,
        };

    private IEnumerable<(ToothPitch Pitch, double Rarity)> Sizes()
    {
        var normal = Sizes(transverse: false, 0);
        return measured.RoughHelixAngle == 0
            ? normal
            : normal.Concat(Sizes(transverse: true, TransverseRarity));
    }

    private static IEnumerable<(ToothPitch Pitch, double Rarity)> Sizes(
        bool transverse,
        double rarity
    )
    {
        foreach (var size in StandardSizes.Modules)
        {
            yield return (new(size.Value, IsInch: false, transverse), rarity + SizeRarity(size));
        }

        foreach (var size in StandardSizes.DiametralPitches)
        {
            double inchRarity = rarity + SizeRarity(size) + InchRarity;
            yield return (new(size.Value, IsInch: true, transverse), inchRarity);
        }
    }

    private bool IsNear(ToothPitch pitch, Measurement what, double value)
    {
        Hypothesis plain = new(pitch, RackSpec.UsualPressureAngle, ToothSystem.FullDepth);
        double At(double shift) =>
            new NominalGear(measured, plain, new(shift, shift, measured.RoughHelixAngle)).Reads(
                what
            );
        double margin = SizeMargin * value + 3 * measured.Accuracy;
        return value > At(-WidestShift) - margin && value < At(WidestShift) + margin;
    }

    // Only a span depends much on the angle. Without one the rare angles would only crowd the list.
    private IEnumerable<(double Degrees, double Rarity)> PressureAngles(ToothPitch pitch) =>
        measured.PressureAngle is { } known
            ? [(known, 0)]
            : StandardSizes
                .PressureAngles.Where(angle =>
                    measured.Span is not null || angle.Preference != Preference.Rare
                )
                .Select(angle => (angle.Value, AngleRarity(angle, pitch)));

    private IEnumerable<Hypothesis> Shiftings(Hypothesis plain)
    {
        int fewest = Math.Min(measured.Teeth, measured.MateTeeth ?? measured.Teeth);
        double rarity =
            plain.Rarity
            + (fewest < FewestUncutTeeth ? PinionShiftRarity : ShiftRarity)
            + (plain.Pitch.IsInch ? InchShiftRarity : 0);
        yield return plain;
        yield return plain with
        {
            Shifting = Shifting.Free,
            Rarity = rarity,
        };
        if (measured.MateTeeth is not null)
        {
            yield return plain with
            {
                Shifting = Shifting.Balanced,
                Rarity = rarity,
            };
            yield return plain with
            {
                Shifting = Shifting.MateOnly,
                Rarity = rarity + 1,
            };
        }
    }

    /// <summary>A sound gear, and the same in each other condition.</summary>
    public IEnumerable<Hypothesis> Conditions(Hypothesis sound)
    {
        yield return sound;
        yield return sound with
        {
            Condition = Condition.Worn,
            Rarity = sound.Rarity + WornRarity,
        };

        // A small blank can be told from a shift only by something else that the shift moves.
        double? witness = measured.Span ?? measured.RootDiameter;
        bool pairKnown = measured is { CenterDistance: not null, MateTipDiameter: not null };
        if (measured.TipDiameter is not null && (witness is not null || pairKnown))
        {
            double rarity =
                sound.Shifting == Shifting.Free ? ShiftedShortTipRarity : ShortTipRarity;
            yield return sound with
            {
                Condition = Condition.TipsShortened,
                Rarity = sound.Rarity + rarity,
            };
        }
    }

    private IEnumerable<Hypothesis> DiameterReadings(Hypothesis gear)
    {
        yield return gear with
        {
            TrueDiameters = measured.TrueDiameters,
        };
        if (measured.HasOddDiameter && !measured.TrueDiameters)
        {
            yield return gear with
            {
                TrueDiameters = true,
                Rarity = gear.Rarity + TrueDiametersRarity,
            };
        }
    }

    private IEnumerable<Hypothesis> HelixReadings(Hypothesis gear)
    {
        // A drawing's angle at the tips is no round figure.
        bool isRoundAtTips =
            measured.TipHelixAngle is { } atTips && atTips != 0 && atTips % ProtractorStep == 0;
        if (!isRoundAtTips)
        {
            yield return gear;
        }

        if (measured.RoughHelixAngle != 0)
        {
            yield return gear with
            {
                RoughHelix = true,
                Rarity = gear.Rarity + RoughHelixRarity,
            };
        }
    }
}
