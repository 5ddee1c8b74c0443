namespace GearCad.Kernel;

/// <summary>Refuses a tooth that a cutter has left in pieces, or without a tip land.</summary>
internal static class ToothChecks
{
    // In modules. A tooth that ends this close to its tip has reached it.
    private const double TipSlack = 1e-7;

    /// <summary>
    /// The tooth, if it reaches its tip in one piece and has a land there; otherwise a refusal.
    /// </summary>
    public static Tooth Whole(Tooth? tooth, double tipRadial, GearSpec spec)
    {
        if (tooth is null || tooth.Severed || tooth.Neck() < Limits.Shortest)
        {
            throw CutThrough(spec);
        }

        return IsPointed(tooth, tipRadial, spec.Module)
            ? throw Pointed(tooth, tipRadial, spec)
            : tooth;
    }

    /// <summary>Whether the flanks meet below the tip, or leave no land there.</summary>
    public static bool IsPointed(Tooth tooth, double tipRadial, double module) =>
        tooth.TipRadial < tipRadial - TipSlack * module || tooth.TipThickness < Limits.Shortest;

    /// <summary>Whether the backlash is a likely cause of a pointed tooth.</summary>
    public static bool HasLargeBacklash(GearSpec spec) => spec.Backlash > spec.Module / 2;

    private static string[] BacklashIfAny(GearSpec spec) => spec.Backlash > 0 ? ["backlash"] : [];

    private static DesignException CutThrough(GearSpec spec)
    {
        string[] blame = spec.Internal
            ? ["shaper-teeth", "teeth", .. BacklashIfAny(spec), "shift"]
            : ["shift", "teeth", .. BacklashIfAny(spec)];
        if (spec.Backlash > spec.Module)
        {
            blame = ["backlash", .. blame];
        }

        return new(blame[0], $"the cutter cuts right through the tooth", blame[1..]);
    }

    private static DesignException Pointed(Tooth tooth, double tipRadial, GearSpec spec)
    {
        // What the user chose is blamed before what was left to its default.
        (string Name, bool Chosen)[] suspects =
        [
            ("tip-diameter", spec.TipDiameter is not null),
            ("backlash", HasLargeBacklash(spec)),
            ("shaper-teeth", spec.ShaperTeeth is not null),
            ("shift", spec.Shift != 0),
        ];
        var chosen = suspects.Where(suspect => suspect.Chosen).Select(suspect => suspect.Name);
        string[] blame = [.. chosen, "tip-diameter", "addendum", .. BacklashIfAny(spec)];
        double pointDiameter = 2 * Math.Abs(tooth.TipRadial);
        double tipDiameter = 2 * Math.Abs(tipRadial);
        return new(
            blame[0],
            $"the tooth is pointed: it ends at a diameter of {pointDiameter:0.####} mm, "
                + $"and its tip is at {tipDiameter:length}",
            blame[1..]
        );
    }
}
