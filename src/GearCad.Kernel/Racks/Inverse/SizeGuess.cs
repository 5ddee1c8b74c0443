namespace GearCad.Kernel;

/// <summary>
/// Works out a drawn gear's module, shift and unit. Many fit its diameters, so each is charged for
/// what would be unusual about it, and the cheapest wins.
/// </summary>
/// <param name="wheel">The teeth.</param>
/// <param name="teeth">Their count.</param>
/// <param name="spec">Gives the helix angle, and perhaps the shift and the unit.</param>
/// <param name="isRing">Whether they are a ring's.</param>
internal sealed class SizeGuess(DrawnWheel wheel, int teeth, InverseSpec spec, bool isRing)
{
    /// <summary>A reading with more doubt than this has several unusual things about it.</summary>
    public const double MostDoubt = 1.6;

    // The charges. One that no size could meet by chance, as a standard angle, counts most.
    private const double PerPreference = 0.1;
    private const double OddModule = 1;
    private const double OddAngle = 1.2;
    private const double AnyShift = 0.5;
    private const double PerShift = 0.3;
    private const double LessUsualDepth = 0.45;
    private const double OddDepth = 0.7;
    private const double HugeModule = 1.3;
    private const double TinyModule = 0.8;
    private const double UnstatedInches = 0.3;
    private const double WrongHeader = 1.1;
    private const double RareUnit = 0.4;

    // In modules: lengths that are the same, the most by which backlash passes for a shift, and
    // the greatest shift that is looked for.
    private const double Same = 0.006;
    private const double MostThinning = 0.15;
    private const double MostShift = 2;

    // In modules. A tooth of the standard depth has 5/9 of it below the pitch line.
    private const double StandardDepth = 2.25;
    private const double DedendumShare = 5 / 9.0;

    private const int FineDecimals = 5;
    private const int RoundDecimals = 2;

    // In mm. Few gears are drawn with a module outside this.
    private static readonly Interval UsualModules = new(0.2, 20);

    // In modules: the whole depths of stub teeth and of other systems, and those of any tooth.
    private static readonly double[] LessUsualDepths =
    [
        1.8,
        2,
        2.1,
        2.157,
        13 / 6.0,
        2.2,
        2.3,
        2.35,
        2.4,
    ];
    private static readonly Interval FullDepths = new(2, 2.5);
    private static readonly Interval AnyDepths = new(0.8, 3.6);

    private readonly GivenTooth tooth = wheel.Tooth(1, teeth);
    private readonly double cosHelix = Math.Cos(Angles.Radians(spec.HelixAngle));

    // 1 where the tips point outward, and −1 on a ring.
    private readonly int sense = isRing ? -1 : 1;

    private double TipRadius => isRing ? wheel.Radii.Least : wheel.Radii.Most;

    /// <summary>The sizes that could be the gear's, the likeliest first.</summary>
    public List<SizeReading> Proposals()
    {
        double[] units = DrawingUnits.ToTry(spec.Unit, spec.Drawing.Unit);
        double[] own = [.. OwnModules()];
        var standard = StandardSizes
            .Modules.Select(size => (Module: size.Value, size.Preference))
            .Concat(
                StandardSizes.DiametralPitches.Select(size =>
                    (Module: ToothSize.FromDiametralPitch(size.Value), size.Preference)
                )
            )
            .Select(size => (size.Module, Charge: PerPreference * (int)size.Preference));
        IEnumerable<SizeReading> In(double unit) =>
            standard
                .Where(size => IsNear(size.Module / unit))
                .Concat(
                    own.Select(module =>
                        (Module: Math.Round(module * unit, FineDecimals), Charge: OddModule)
                    )
                )
                .Where(size =>
                    size.Module >= Limits.Module.Least && size.Module <= Limits.Module.Most
                )
                .Select(size =>
                    Read(
                        size.Module,
                        unit,
                        size.Charge + ChargeForSize(size.Module) + ChargeForUnit(unit, units[0])
                    ) with
                    {
                        IsStandard = size.Charge < OddModule,
                    }
                );

        return [.. units.SelectMany(In).OrderBy(reading => reading.Doubt)];
    }

    /// <summary>The tooth as one of a module.</summary>
    public SizeReading Read(double module, double unit, double charge = 0)
    {
        double drawn = module / unit;
        double radius = RadiusOf(drawn);
        double same = Same + 2 * tooth.Tolerance / drawn;
        double depth = wheel.Depth / drawn;
        var involute = InvoluteTooth.Of(tooth, radius, spec.HelixAngle, isRing);
        double byTip = ShiftByTip(drawn);
        double? byThickness = sense * involute?.EvenHeight(radius, teeth) / drawn;
        double shift = spec.Shift
            ?? Rounded(LikelyShift(byTip, byThickness, depth, same), tooth.Tolerance / drawn);

        bool hasUsualTip = Math.Abs(byTip - (spec.Shift ?? 0)) <= same;
        charge += hasUsualTip ? 0 : AnyShift + PerShift * Math.Abs(byTip - (spec.Shift ?? 0));
        charge += ChargeForDepth(depth, same);
        charge += involute?.Right.Preference is { } usual ? 2 * PerPreference * (int)usual : 0;
        charge += involute?.Right.Preference is null && BaseRadius is not null ? OddAngle : 0;
        return new(module, unit, shift, charge)
        {
            IsPlain = hasUsualTip && depth > FullDepths.Least + same,
            IsInvolute = involute is not null,
        };
    }

    private double? BaseRadius =>
        spec
            .Drawing.Once((tooth, isRing), () =>
                Tuple.Create(InvoluteTooth.BaseRadiusOf(tooth, isRing))
            )
            .Item1;

    private static double ChargeForSize(double module)
    {
        if (module > UsualModules.Most)
        {
            return HugeModule;
        }

        return module < UsualModules.Least ? TinyModule : 0;
    }

    private static double ChargeForDepth(double depth, double same)
    {
        if (Math.Abs(depth - StandardDepth) <= same)
        {
            return 0;
        }

        return LessUsualDepths.Any(usual => Math.Abs(depth - usual) <= same)
            ? LessUsualDepth
            : OddDepth;
    }

    // The tips tell the shift where the thickness agrees, but for backlash. Otherwise they were
    // turned down, and the thickness tells it.
    private static double LikelyShift(double byTip, double? byThickness, double depth, double same)
    {
        if (Math.Abs(byTip) <= same || Math.Abs(byThickness ?? 1) <= same)
        {
            return 0;
        }

        if (byThickness is not { } thick)
        {
            bool isFullDepth = depth >= FullDepths.Least - same && depth <= FullDepths.Most;
            return isFullDepth ? byTip : byTip + 1 - (1 - DedendumShare) * depth;
        }

        bool Explains(double shift) => thick <= shift + same && thick >= shift - MostThinning;
        return new[] { byTip, 0 }.FirstOrDefault(Explains, thick);
    }

    private static double Rounded(double shift, double error)
    {
        double round = Math.Round(shift, RoundDecimals);
        return Math.Abs(round - shift) <= 2 * error ? round : Math.Round(shift, FineDecimals);
    }

    private double ChargeForUnit(double unit, double likeliest)
    {
        if (unit == likeliest)
        {
            return 0;
        }

        double rarity = unit is 1 or TracedDrawing.MmPerInch ? 0 : RareUnit;
        return spec.Drawing.Unit is null ? UnstatedInches : WrongHeader + rarity;
    }

    private double RadiusOf(double module) => module * teeth / cosHelix / 2;

    private double ShiftByTip(double module) => sense * (TipRadius - RadiusOf(module)) / module - 1;

    private bool IsNear(double module) =>
        Math.Abs(ShiftByTip(module) - (spec.Shift ?? 0)) <= MostShift
        && wheel.Depth / module >= AnyDepths.Least
        && wheel.Depth / module <= AnyDepths.Most;

    // In the drawing's unit: that of the usual tip, and that of the usual pressure angle.
    private IEnumerable<double> OwnModules()
    {
        yield return TipRadius / (RadiusOf(1) + sense * (1 + (spec.Shift ?? 0)));
        if (BaseRadius is { } baseRadius)
        {
            double angle = Math.Atan(
                Math.Tan(Angles.Radians(RackSpec.UsualPressureAngle)) / cosHelix
            );
            double module = baseRadius / Math.Cos(angle) / RadiusOf(1);
            if (IsNear(module))
            {
                yield return module;
            }
        }
    }
}
