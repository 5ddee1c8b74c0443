namespace GearCad.Kernel;

/// <summary>What was assumed about a drawn gear, each with the flag that settles it.</summary>
internal sealed class ReadingWarnings(InverseSpec spec, PlacedTooth placed)
{
    // Two readings whose doubts differ by less than this are about as likely.
    private const double LeastLead = 0.15;

    // Modules that differ by less than this share are the same.
    private const double SameModuleShare = 1e-3;

    // In modules. A smaller shift is not worth giving.
    private const double LeastShift = 0.02;

    // In modules. A ring that is taken for a gear has tips higher than its roots are deep, by this.
    private const double RingExcess = 0.15;

    // In mm. A header that gives a module outside this is checked against the other units, in which
    // the same teeth would have a module within it.
    private static readonly Interval CommonModules = new(0.2, 10);

    private readonly GearSpec blank = placed.Blank;

    private List<SizeReading> Proposals =>
        PlacedTooth.Proposals(spec, placed.Wheel, blank.Teeth, blank.Internal);

    public IEnumerable<DesignWarning> All()
    {
        DesignWarning?[] doubts = [OfUnit(), OfModule(), OfShift(), OfSide(), OfOtherTeeth()];
        return DrawingUnits
            .Overruled(placed.Unit, spec.Unit, spec.Drawing.Unit)
            .Concat(doubts.OfType<DesignWarning>());
    }

    private static bool IsCommon(double module) =>
        module >= CommonModules.Least && module <= CommonModules.Most;

    private DesignWarning? OfUnit()
    {
        bool isAsStated = placed.Unit == (spec.Drawing.Unit ?? placed.Unit);
        if (spec.Module is not null || !isAsStated || IsCommon(blank.Module))
        {
            return null;
        }

        var rival = Proposals.Find(size =>
            size.Unit != placed.Unit && IsCommon(size.Module) && size.Doubt < SizeGuess.MostDoubt
        );
        bool isLargeInMm = placed.Unit == 1 && blank.Module > CommonModules.Most;
        return rival is null || isLargeInMm
            ? null
            : new(
                WarningKind.DoubtfulUnit,
                $"The file is read in {DrawingUnits.Name(placed.Unit)}, "
                    + $"which gives the unusual module {blank.Module:0.####}. "
                    + $"With --drawing-unit {DrawingUnits.Name(rival.Unit)} the module is "
                    + $"{rival.Module:0.####}."
            )
            {
                Value = placed.Unit,
            };
    }

    private DesignWarning? OfModule()
    {
        if (spec.Module is not null)
        {
            return null;
        }

        var inUnit = Proposals.FindAll(size => size.Unit == placed.Unit);
        var taken = inUnit.First(size => size.Module == blank.Module);
        var rival = inUnit.Find(size => Math.Abs(size.Module / blank.Module - 1) > SameModuleShare);
        if (rival is not null && rival.Doubt < taken.Doubt + LeastLead)
        {
            return ModuleWarning(
                $"module {rival.Module:0.####} with a shift of {rival.Shift:0.###} fits "
                    + $"about as well"
            );
        }

        return taken.IsStandard
            ? null
            : ModuleWarning(
                $"that is no standard module or diametral pitch; "
                    + $"a helical gear also needs its --helix-angle"
            );
    }

    private DesignWarning ModuleWarning(Sentence doubt) =>
        new(
            WarningKind.DoubtfulModule,
            $"The module is taken as {blank.Module:0.#####}, but {doubt}. --module settles it."
        )
        {
            Value = blank.Module,
        };

    private DesignWarning? OfShift()
    {
        if (spec.Shift is not null)
        {
            return null;
        }

        if (blank.Shift != 0)
        {
            return new(
                WarningKind.UnstatedShift,
                $"The teeth show a profile shift. To cut them with this rack, "
                    + $"give --shift {blank.Shift:0.#####}."
            )
            {
                Value = blank.Shift,
            };
        }

        var reading = placed.Reading(spec);
        return reading.IsInvolute && Math.Abs(reading.Shift) > LeastShift
            ? new(
                WarningKind.UnstatedShift,
                $"The teeth look shifted, and are read as if they were not. "
                    + $"With --shift {reading.Shift:0.#####} they give a more usual rack."
            )
            {
                Value = reading.Shift,
            }
            : null;
    }

    private DesignWarning? OfSide()
    {
        if (spec.Internal is not null || placed.Wheel.Run is null)
        {
            return null;
        }

        bool isTopHeavy = placed.Addendum - placed.Dedendum > RingExcess;
        if (blank.Internal)
        {
            return isTopHeavy || blank.Shift != 0
                ? new(
                    WarningKind.DoubtfulSide,
                    $"The teeth are taken for a ring's, since a rim is drawn round them. "
                        + $"--external takes them for a gear's."
                )
                : null;
        }

        bool mayBeRing =
            spec.Drawing.Wheels.HasRim(placed.Wheel)
            || (
                isTopHeavy && placed.Wheel.Run.IsWhole && Math.Abs(placed.Dedendum - 1) < LeastShift
            );
        return mayBeRing
            ? new(
                WarningKind.DoubtfulSide,
                $"The teeth are taken for an external gear's, but could be a ring's. "
                    + $"--internal or --external settles it."
            )
            : null;
    }

    private DesignWarning? OfOtherTeeth() =>
        spec.Teeth is null && spec.Drawing.Wheels.Within(placed.Wheel) is { } other
            ? new(
                WarningKind.OtherTeeth,
                $"The file also has {other.Teeth} teeth about the same centre, "
                    + $"taken for a splined bore. --teeth {other.Teeth} reads those."
            )
            {
                Value = other.Teeth,
            }
            : null;
}
