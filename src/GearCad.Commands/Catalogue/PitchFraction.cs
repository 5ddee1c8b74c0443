namespace GearCad.Commands;

/// <summary>
/// A diametral pitch with a stroke in it that would be less than one. 1/2 is a fraction, 6/8 is a
/// Fellows stub tooth, 3/4 could be either, and 16/32 is a spline's pitch.
/// </summary>
internal sealed record PitchFraction(double Top, double Bottom)
{
    private const string Name = "diametral-pitch";

    // In modules. Fellows' addenda run from 5/7 to 6/7.
    private const double ShortestStub = 2.0 / 3;

    public FellowsStub AsStub => new(Top, Bottom);

    public bool IsStub => MayBeStub && !IsFraction;

    public bool IsAmbiguous => MayBeStub && IsFraction;

    private bool MayBeStub => Top / Bottom >= ShortestStub;

    private bool IsFraction => Top == 1 || Numerals.IsOnRuler(Top, Bottom);

    /// <summary>That in the digits of a pitch, if there is one. Fellows' largest is 2½/3.</summary>
    public static PitchFraction? Of(string digits)
    {
        int stroke = digits.LastIndexOf('/');
        if (stroke < 0)
        {
            return null;
        }

        double top = Numerals.Value(digits[..stroke]);
        double bottom = Numerals.Value(digits[(stroke + 1)..]);
        return top > 0 && top < bottom ? new(top, bottom) : null;
    }

    /// <summary>That of a design's diametral pitch, if there is one.</summary>
    public static PitchFraction? Of(Design design) =>
        design.Values.TryGetValue(Name, out string? text) && design.Command.Find(Name) is { } pitch
            ? Of(Quantity.Of(pitch, text).Digits)
            : null;

    /// <summary>The diametral pitch that is meant.</summary>
    /// <exception cref="DesignException">It is not plain what is meant.</exception>
    public double Read(Parameter parameter)
    {
        if (IsFraction)
        {
            return Top / Bottom;
        }

        if (IsStub && parameter.Name == Name)
        {
            return Top;
        }

        throw new DesignException(parameter.Name, Doubt());
    }

    /// <summary>The warning that it is read as a fraction, where it might be a stub.</summary>
    public Sentence Warning() =>
        $"--{Name} {Top}/{Bottom} is read as the fraction {Top / Bottom}. "
        + $"For a Fellows stub tooth, write --{Name} {Top} "
        + $"--addendum {AsStub.Addendum:0.#####} --dedendum {AsStub.Dedendum:0.#####}.";

    private Sentence Doubt()
    {
        if (IsStub)
        {
            return $"that is a Fellows stub tooth; write --{Name} {Top}/{Bottom}";
        }

        // ANSI B92.1, flat root: the diameters are (z + 1) / P and (z − 1.35) / P.
        if (Bottom == 2 * Top)
        {
            return $"that is how a spline's pitch is written; for its teeth, write --{Name} {Top} "
                + $"--pressure-angle 30 --addendum 0.5 --dedendum 0.675, "
                + $"and for the fraction, 0.5";
        }

        return $"that is too short for a stub tooth, and an odd way to write "
            + $"{Top / Bottom:0.#####}; give a decimal, with --addendum for the depth";
    }
}
