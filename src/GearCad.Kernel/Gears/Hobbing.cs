namespace GearCad.Kernel;

/// <summary>Cuts an external tooth with a rack.</summary>
internal static class Hobbing
{
    /// <summary>The tooth of an external gear, or a refusal.</summary>
    public static Tooth Cut(GearSpec spec)
    {
        double root = RootRadius(spec);
        double tip = spec.TipRadius;
        if (root < 0.02 * spec.Module)
        {
            throw new DesignException(
                "teeth",
                $"the cutter reaches the gear's axis",
                "shift",
                "dedendum"
            );
        }

        if (tip < root + 0.05 * spec.Module)
        {
            throw new DesignException(
                "tip-diameter",
                $"the blank must be larger than the root diameter of {2 * root:0.####} mm"
            );
        }

        return Whole(Cut(spec, tip, flank => flank.Pieces), tip, spec);
    }

    /// <summary>What the chosen profile of the rack leaves of a blank, pointed or not.</summary>
    public static Tooth? Cut(
        GearSpec spec,
        double tipRadius,
        Func<RackFlank, IReadOnlyList<Piece>> profile
    )
    {
        var frame = ToothFrame.External(spec.Teeth, spec.Radius);
        var (right, left) = spec.Rack.Sides(side =>
            Flank.Trim(
                frame,
                profile(side).Select(piece => Raw(spec, piece)),
                RootRadius(spec),
                tipRadius
            )
        );
        return Tooth.Of(frame, right, left);
    }

    /// <summary>
    /// The tooth, if it reaches the tip's level in one piece and has a land there; otherwise a
    /// refusal.
    /// </summary>
    public static Tooth Whole(Tooth? tooth, double tipRadial, GearSpec spec)
    {
        string[] backlash = spec.Backlash > 0 ? ["backlash"] : [];
        if (tooth is null || tooth.Severed || tooth.Neck() < Limits.Shortest)
        {
            string[] blame = spec.Internal
                ? ["shaper-teeth", "teeth", .. backlash, "shift"]
                : ["shift", "teeth", .. backlash];
            blame = spec.Backlash > spec.Module ? [.. backlash, .. blame] : blame;
            throw new DesignException(
                blame[0],
                $"the cutter cuts right through the tooth",
                blame[1..]
            );
        }

        if (
            tooth.TipRadial < tipRadial - 1e-7 * spec.Module
            || tooth.TipThickness < Limits.Shortest
        )
        {
            // What the user chose is blamed before what was left to its default.
            (string Name, bool Chosen)[] suspects =
            [
                ("tip-diameter", spec.TipDiameter is not null),
                ("backlash", spec.Backlash > spec.Module / 2),
                ("shaper-teeth", spec.ShaperTeeth is not null),
                ("shift", spec.Shift != 0),
            ];
            string[] blame =
            [
                .. suspects.Where(suspect => suspect.Chosen).Select(suspect => suspect.Name),
                "tip-diameter",
                "addendum",
                .. backlash,
            ];
            double point = 2 * Math.Abs(tooth.TipRadial);
            double tip = 2 * Math.Abs(tipRadial);
            throw new DesignException(
                blame[0],
                $"the tooth is pointed: it ends at a diameter of {point:0.####} mm, and its tip is at {tip:0.####}",
                blame[1..]
            );
        }

        return tooth;
    }

    /// <summary>
    /// Whether the cutter, below the line that rolls, cuts away flank that it has generated.
    /// </summary>
    public static bool Undercuts(GearSpec spec)
    {
        bool Reverses(Piece piece)
        {
            var rack = spec.Cutting(piece.Curve);
            if (rack.At(0).Position.Y >= 0)
            {
                return false;
            }

            double end =
                rack.At(1).Position.Y <= 0 ? 1 : Roots.Between(t => rack.At(t).Position.Y, 0, 1);
            return Roots.Least(t => Envelope.OfRack(rack.At(t), spec.Radius).Speed, 0, end, 8).Value
                < -1e-9 * spec.Module;
        }

        var (right, left) = spec.Rack.Sides(side => side.Generating.Any(Reverses));
        return right || left;
    }

    /// <summary>The least profile shift, not below zero, that avoids undercut.</summary>
    public static double LeastShift(GearSpec spec)
    {
        (spec with { Shift = 0 }).Check();
        double low = 0;
        double high = 0;
        while (Undercuts(spec with { Shift = high }))
        {
            (low, high) = (high, high + 0.05);
        }

        while (high - low > 1e-12)
        {
            double middle = (low + high) / 2;
            (low, high) = Undercuts(spec with { Shift = middle }) ? (middle, high) : (low, middle);
        }

        return high == 0 ? 0 : high + 1e-9;
    }

    public static double RootRadius(GearSpec spec) =>
        spec.Radius - spec.Module * (spec.Rack.Dedendum - spec.Shift);

    private static Piece Raw(GearSpec spec, Piece piece) =>
        piece.Map(curve => Envelope.OfRack(spec.Cutting(curve), spec.Radius));
}
