namespace GearCad.Kernel;

/// <summary>
/// A drawn tooth that is known to belong to a gear of the size that a spec gives.
/// </summary>
/// <param name="Tooth">In mm, about the origin.</param>
/// <param name="Blank">
/// The gear's module, teeth, shift and helix angle. Its rack is not used.
/// </param>
/// <param name="Center">The gear's axis, in the drawing's coordinates.</param>
/// <param name="Unit">The drawing's unit in mm.</param>
internal sealed record PlacedTooth(GivenTooth Tooth, GearSpec Blank, Vec2 Center, double Unit)
{
    // A drawing may be in inches only if, read in mm, it is this many times too small.
    private const double InchSizeRatio = 10;

    /// <exception cref="DesignException">The tooth is of another size.</exception>
    /// <exception cref="InvalidDataException">The drawing is not a tooth.</exception>
    public static PlacedTooth Of(InverseSpec spec)
    {
        var blank = BlankOf(spec);
        var drawing = spec.Drawing;
        Vec2 center = spec.Center ?? default;
        if (!double.IsFinite(center.X) || !double.IsFinite(center.Y))
        {
            throw new DesignException("center", $"its coordinates must be numbers");
        }

        var radii = drawing.Once(center, () => Radii.Of(drawing.Marks, center));
        double unit = drawing.Unit ?? UnitBySize(radii.Tip, blank);
        var tooth = drawing.Once((center, unit, blank.Teeth), () =>
            GivenTooth.Of(drawing.Trace(center, unit), blank.Teeth)
        );
        CheckTeeth(tooth, blank);
        CheckDiameters(radii, unit, blank);
        return new(tooth, blank, center, unit);
    }

    private static GearSpec BlankOf(InverseSpec spec)
    {
        double module = spec.Module ?? throw new DesignException("module", $"it is required");
        int teeth = spec.Teeth ?? throw new DesignException("teeth", $"it is required");
        GearSpec blank = new(Rack.Involute(), module, teeth)
        {
            Shift = spec.Shift,
            HelixAngle = spec.HelixAngle,
        };
        blank.Check();
        return blank;
    }

    // The radius that the rack's pitch line touches.
    private static double PitchLine(GearSpec blank) => blank.Radius + blank.Shift * blank.Module;

    private static double UnitBySize(double tip, GearSpec blank)
    {
        double addendumIfInches = tip * TracedDrawing.MmPerInch - PitchLine(blank);
        bool fitsInInches = Math.Abs(addendumIfInches) < Limits.ToothDepth.Most * blank.Module;
        bool isTooSmallInMm = tip < PitchLine(blank) / InchSizeRatio;
        return fitsInInches && isTooSmallInMm ? TracedDrawing.MmPerInch : 1;
    }

    private static void CheckTeeth(GivenTooth tooth, GearSpec blank)
    {
        if (tooth.Teeth is { } counted && counted != blank.Teeth)
        {
            throw new DesignException(
                "teeth",
                $"the teeth in the file are spaced for {counted} around the origin"
            )
            {
                Near = counted,
            };
        }
    }

    private static void CheckDiameters(Radii radii, double unit, GearSpec blank)
    {
        double pitchLine = PitchLine(blank);
        double dedendum = (pitchLine - unit * radii.Root) / blank.Module;
        double addendum = (unit * radii.Tip - pitchLine) / blank.Module;
        if (
            Math.Min(dedendum, addendum) >= 2 * Limits.ToothDepth.Least
            && Math.Max(dedendum, addendum) <= Limits.ToothDepth.Most
        )
        {
            return;
        }

        // A standard tooth has 5/9 of its depth, 1.25 of 2.25 modules, below the pitch line.
        double standardPitchLine = unit * (4 * radii.Root + 5 * radii.Tip) / 9;
        throw new DesignException(
            "module",
            $"the flank runs from a diameter of {2 * unit * radii.Root:length} "
                + $"to {2 * unit * radii.Tip:0.####} mm, and must cross {2 * pitchLine:length}",
            "shift",
            "teeth"
        )
        {
            Near = standardPitchLine / (pitchLine / blank.Module),
        };
    }

    /// <summary>The least and the greatest radius of the points, in the drawing's unit.</summary>
    private sealed record Radii(double Root, double Tip)
    {
        public static Radii Of(Mark[] marks, Vec2 center) =>
            new(
                marks.Min(mark => center.DistanceTo(mark.At)),
                marks.Max(mark => center.DistanceTo(mark.At))
            );
    }
}
