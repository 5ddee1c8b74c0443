namespace GearCad.Kernel;

/// <summary>The gears that a drawing shows, and the choice among them.</summary>
internal sealed class DrawnWheels
{
    // A sheet of lettering repeats in thousands of places, and the longest runs are tried first.
    private const int MostRuns = 60;

    // Centres and radii that agree to this share of the teeth's depth are the same.
    private const double SameShare = 0.05;

    // A module may be that of a gear if it is within this share of what its diameters suggest.
    private const double ModuleShare = 0.25;

    // A rim stands clear of the teeth by this share of their depth, and is no more than this many
    // times their radius. Its own radius varies by less than the last share.
    private const double LeastRimShare = 0.2;
    private const double MostRimRatio = 2;
    private const double RimRoundness = 0.2;

    private const int MostListed = 5;

    private readonly TracedDrawing drawing;
    private readonly List<DrawnWheel> all;

    public DrawnWheels(TracedDrawing drawing)
    {
        this.drawing = drawing;
        all =
        [
            .. drawing.Runs.Take(MostRuns).Select(run => DrawnWheel.Of(run)).OfType<DrawnWheel>(),
        ];
    }

    /// <summary>The gears that a spec may mean, to be tried in this order.</summary>
    /// <exception cref="DesignException">It could mean several, or it fits none.</exception>
    public List<DrawnWheel> Candidates(InverseSpec spec)
    {
        var sure = all.FindAll(wheel => wheel.Likelihood > 0);
        var fitting = sure.FindAll(wheel => spec.Teeth is not { } teeth || wheel.MayHave(teeth));
        if (fitting.Count > 0)
        {
            return [WithCount(OnlyOne(fitting, spec), spec.Teeth)];
        }

        var likely = Distinct(
            sure.FindAll(wheel => wheel.Likelihood == sure.Max(one => one.Likelihood))
        );
        if (likely.Exists(wheel => wheel.Likelihood > 1 || drawing.Drawn.Count == 1))
        {
            throw OtherCount(likely);
        }

        if (drawing.Runs is [{ IsSure: true, IsStraight: true }, ..])
        {
            throw new InvalidDataException("it shows a rack, which --profile takes as it is");
        }

        Vec2 center = spec.Center ?? default;
        var lone = drawing.LoneProfiles.Select(path =>
            drawing.Once((path, center), () => DrawnWheel.About(path, center))
        );
        return
        [
            .. all.Where(wheel => wheel.Likelihood == 0)
                .Select(wheel => WithCount(wheel, spec.Teeth)),
            .. lone,
        ];
    }

    /// <summary>Other teeth about the same centre: a splined bore, or a second gear.</summary>
    public DrawnWheel? Within(DrawnWheel wheel) =>
        all.Find(other => other.Likelihood > 1 && IsInside(other, wheel));

    /// <summary>
    /// Whether the part's material lies outside the teeth, as far as its edges show.
    /// </summary>
    public bool HasRim(DrawnWheel wheel) =>
        wheel.Run is { IsWhole: true } ? HasRimAllRound(wheel) : IsClosedOutside(wheel);

    private static bool IsClosedOutside(DrawnWheel wheel)
    {
        var radii = wheel.Path.RadiiAbout(wheel.Center);
        double clear = LeastRimShare * wheel.Depth;
        return radii.Most > wheel.Radii.Most + clear && radii.Least > wheel.Radii.Least - clear;
    }

    private static bool IsInside(DrawnWheel inner, DrawnWheel outer) =>
        inner.Center.DistanceTo(outer.Center) <= SameShare * outer.Depth
        && inner.Radii.Most < outer.Radii.Least;

    private static bool IsCopy(DrawnWheel one, DrawnWheel other) =>
        one.Teeth == other.Teeth
        && Math.Abs(one.Radii.Most - other.Radii.Most) <= SameShare * one.Depth
        && Math.Abs(one.Radii.Least - other.Radii.Least) <= SameShare * one.Depth;

    private static List<DrawnWheel> Distinct(List<DrawnWheel> wheels) =>
        wheels.FindAll(wheel => wheels.Find(other => IsCopy(wheel, other)) == wheel);

    private static double ModuleOf(DrawnWheel wheel) =>
        (wheel.Radii.Least + wheel.Radii.Most) / wheel.Teeth!.Value;

    private static IEnumerable<string> Counts(List<DrawnWheel> wheels) =>
        wheels
            .Select(wheel => FormattableString.Invariant($"{wheel.Teeth}"))
            .Distinct()
            .Take(MostListed);

    private static DesignException OtherCount(List<DrawnWheel> wheels) =>
        new("teeth", $"the teeth in the file are spaced for {string.Join(" and ", Counts(wheels))}")
        {
            Near = wheels[0].Teeth,
        };

    private static DesignException Ambiguity(List<DrawnWheel> wheels)
    {
        if (wheels.DistinctBy(wheel => wheel.Teeth).Count() > 1)
        {
            string flags = string.Join(" or ", Counts(wheels).Select(count => $"--teeth {count}"));
            return new(
                "teeth",
                $"the file shows several gears; say which one you mean, by {flags}"
            );
        }

        Vec2 one = wheels[0].Center;
        Vec2 other = wheels[1].Center;
        return new(
            "center",
            $"the file shows different gears with {wheels[0].Teeth} teeth; say which one you mean, "
                + $"by --center {one.X:0.###},{one.Y:0.###} or --center "
                + $"{other.X:0.###},{other.Y:0.###}"
        );
    }

    private static List<DrawnWheel> NearestTo(Vec2 center, List<DrawnWheel> wheels)
    {
        var nearest = wheels.MinBy(wheel => wheel.Center.DistanceTo(center))!;
        if (nearest.Center.DistanceTo(center) > nearest.Radii.Least)
        {
            throw new DesignException(
                "center",
                $"the nearest teeth in the file are spaced about "
                    + $"{nearest.Center.X:0.####},{nearest.Center.Y:0.####}"
            );
        }

        return wheels.FindAll(wheel =>
            wheel.Center.DistanceTo(nearest.Center) <= SameShare * nearest.Depth
        );
    }

    private DrawnWheel WithCount(DrawnWheel wheel, int? teeth) =>
        teeth is { } count && count != wheel.Teeth && wheel.MayHave(count)
            ? drawing.Once((wheel, count), () => DrawnWheel.Of(wheel.Run!, count) ?? wheel)
            : wheel;

    // Each thing that the spec says narrows the choice, unless it would leave none.
    private DrawnWheel OnlyOne(List<DrawnWheel> wheels, InverseSpec spec)
    {
        void Prefer(Predicate<DrawnWheel> isWanted) =>
            wheels = wheels.Exists(isWanted) ? wheels.FindAll(isWanted) : wheels;

        wheels = spec.Center is { } center ? NearestTo(center, wheels) : wheels;
        double unit = spec.Unit ?? drawing.Unit ?? 1;
        Prefer(wheel => wheel.Likelihood > 1);
        Prefer(wheel => Math.Abs(unit * ModuleOf(wheel) / spec.Module - 1 ?? 0) < ModuleShare);
        Prefer(wheel => spec.Internal is not { } isRing || HasRim(wheel) == isRing);
        Prefer(wheel => !wheels.Exists(outer => IsInside(wheel, outer) && !HasRim(outer)));
        wheels = Distinct([.. wheels.OrderBy(wheel => wheel.Center != default)]);
        return wheels is [var only] ? only : throw Ambiguity(wheels);
    }

    // A bore shows that the material is inside, unless it is that of another gear within the ring.
    private bool HasRimAllRound(DrawnWheel wheel)
    {
        bool IsRim(Interval radii) =>
            radii.Least > wheel.Radii.Most + LeastRimShare * wheel.Depth
            && radii.Most < MostRimRatio * wheel.Radii.Most
            && radii.Most - radii.Least < RimRoundness * radii.Most;

        var about = drawing.Once((wheel, nameof(HasRim)), () =>
            drawing
                .Drawn.Where(path => path.Encloses(wheel.Center))
                .Select(path => path.RadiiAbout(wheel.Center))
                .ToList()
        );
        bool hasBore = about.Exists(radii =>
            radii.Most < wheel.Radii.Least - LeastRimShare * wheel.Depth
        );
        bool holdsGears = all.Exists(other =>
            other.Likelihood > 1
            && other.Center.DistanceTo(wheel.Center) < wheel.Radii.Least
            && other.Radii.Most < wheel.Radii.Least
        );
        return about.Exists(IsRim) && (holdsGears || !hasBore);
    }
}
