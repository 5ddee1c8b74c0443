namespace GearCad.Kernel;

/// <summary>Where the tooth that a found rack cuts is not the one that was drawn.</summary>
internal static class CutWarnings
{
    // In mm. An addendum this near to one module is the standard one.
    private const double AddendumTolerance = 0.001;

    // A deviation matters from this share of the module, which is about the profile tolerance of a
    // fine commercial gear, kept within these lengths in mm.
    private const double DeviationShare = 0.005;
    private static readonly Interval Deviations = new(0.002, 0.02);

    // Up to this many times the uncut stock, the warning of that stock says enough.
    private const double StockRatio = 3;

    public static IEnumerable<DesignWarning> Of(
        InverseRack found,
        double tolerance,
        bool isReadable
    ) =>
        [
            .. found.Uncut.Select(UncutWarning),
            .. DeviationWarnings(found, tolerance),
            .. AddendumWarnings(found.GearSpec),
            .. MateWarnings(isReadable),
        ];

    private static IEnumerable<DesignWarning> MateWarnings(bool isReadable)
    {
        if (!isReadable)
        {
            yield return new(
                WarningKind.NoMate,
                $"No cutter for a mate follows from this rack. Check --module, --teeth and --shift."
            );
        }
    }

    private static IEnumerable<DesignWarning> DeviationWarnings(InverseRack found, double tolerance)
    {
        double usual = Math.Clamp(
            DeviationShare * found.GearSpec.Module,
            Deviations.Least,
            Deviations.Most
        );
        double limit = Math.Max(usual, tolerance);
        double stock = found.Uncut.Select(stretch => stretch.Stock).DefaultIfEmpty().Max();
        if (found.Deviation <= Math.Max(limit, StockRatio * stock))
        {
            yield break;
        }

        string cause = found.IsInvolute
            ? "The drawing is coarse, or its fillets or tips are not as a cutter makes them; "
                + "the flanks are true involutes."
            : "The drawing is coarse or uneven, and the rack is no truer than it is.";
        yield return new(
            WarningKind.FarFromDrawing,
            $"The tooth that this rack cuts is up to {found.Deviation:0.####} mm from the drawn "
                + $"one. {cause}"
        )
        {
            Value = found.Deviation,
            Limit = limit,
        };
    }

    private static DesignWarning UncutWarning(UncutStretch stretch)
    {
        string flanks = stretch.Side switch
        {
            UncutSide.Right => "the right flank",
            UncutSide.Left => "the left flank",
            _ => "the flanks",
        };
        return new(
            WarningKind.UncutFlank,
            $"No rack can cut {flanks} between the diameters {stretch.FromDiameter:length 0.###} "
                + $"and {stretch.ToDiameter:0.###} mm. "
                + $"This one leaves up to {stretch.Stock:0.####} mm there."
        )
        {
            Value = stretch.Stock,
        };
    }

    private static IEnumerable<DesignWarning> AddendumWarnings(GearSpec spec)
    {
        double addendum = spec.Rack.Addendum;
        if (Math.Abs(addendum - 1) * spec.Module > AddendumTolerance)
        {
            yield return new(
                WarningKind.UnusualAddendum,
                $"The tooth's addendum is not 1 module. "
                    + $"To cut it with this rack, give --addendum {addendum:0.#####}."
            )
            {
                Value = addendum,
                Limit = 1,
            };
        }
    }
}
