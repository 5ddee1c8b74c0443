namespace GearCad.Kernel;

/// <summary>The doubts about a sprocket that can be built.</summary>
internal static class SprocketWarnings
{
    public static IEnumerable<DesignWarning> OfTeeth(Sprocket sprocket)
    {
        var spec = sprocket.Spec;
        double height = sprocket.ToothHeight;
        double least = spec.IsoTipDiameters.Least / 2 - spec.PitchRadius;
        double most = spec.IsoTipDiameters.Most / 2 - spec.PitchRadius;
        if (sprocket.IsLow)
        {
            yield return LowTooth(height, least);
        }

        bool tipIsGiven = spec.TipDiameter is not null;
        if (tipIsGiven && height > most + Sprocket.Rounding)
        {
            yield return HighTooth(height, most);
        }

        // An evolute has no standard tip to fall short of: it ends where its flank does.
        bool hasStandardTip = !tipIsGiven && spec.Form is not EvoluteForm;
        if (hasStandardTip && sprocket.TipDiameter < spec.UsualTipDiameter - Sprocket.Rounding)
        {
            yield return TipLowered(sprocket.TipDiameter, spec.UsualTipDiameter);
        }
    }

    public static IEnumerable<DesignWarning> OfWidth(RollerChain chain, double width)
    {
        if (width >= chain.InnerWidth)
        {
            Sentence words =
                $"The teeth are {width:0.####} mm wide, and do not fit between "
                + $"the chain's plates, which are {chain.InnerWidth} mm apart.";
            yield return new(WarningKind.TeethTooWide, words)
            {
                Value = width,
                Limit = chain.InnerWidth,
                Parameters = ["width"],
            };
        }
    }

    public static IEnumerable<DesignWarning> OfHub(Sprocket sprocket, double? diameter)
    {
        double largest = sprocket.LargestHubDiameter;
        if (diameter > largest)
        {
            Sentence words =
                $"The chain's plates may ride on the hub. "
                + $"The largest that is sure to clear them is {largest:most} mm.";
            yield return new(WarningKind.HubTooLarge, words)
            {
                Value = diameter,
                Limit = largest,
                Parameters = ["hub-diameter"],
                Near = largest,
            };
        }
    }

    public static IEnumerable<DesignWarning> OfStrands(RollerChain chain)
    {
        if (chain.Strands > 1)
        {
            Sentence words =
                $"The part is one row of teeth. {chain.Name ?? "The chain"} needs "
                + $"{chain.Strands} such rows, in line{Spacing(chain)}.";
            yield return new(WarningKind.OneRowOfSeveral, words) { Value = chain.Strands };
        }
    }

    private static Sentence? Spacing(RollerChain chain)
    {
        if (chain.TransversePitch is null)
        {
            return null;
        }

        return $" and {chain.TransversePitch} mm from centre to centre";
    }

    private static DesignWarning LowTooth(double height, double least)
    {
        Sentence words =
            $"The tooth is {height:0.00#} mm high above the pitch circle, "
            + $"lower than ISO 606 allows: its least is {least:0.00#} mm.";
        return new(WarningKind.LowTooth, words)
        {
            Value = height,
            Limit = least,
            Parameters = ["tip-diameter", "variety"],
        };
    }

    private static DesignWarning HighTooth(double height, double most)
    {
        Sentence words =
            $"The tooth is {height:0.00#} mm high above the pitch circle, "
            + $"higher than ISO 606 allows: its most is {most:0.00#} mm.";
        return new(WarningKind.HighTooth, words)
        {
            Value = height,
            Limit = most,
            Parameters = ["tip-diameter"],
        };
    }

    private static DesignWarning TipLowered(double diameter, double usual)
    {
        Sentence words =
            $"The tip diameter is lowered from the usual {usual:0.####} mm "
            + $"to {diameter:0.####} mm, to leave a land on the tips.";
        return new(WarningKind.TipLowered, words) { Value = diameter, Limit = usual };
    }
}
