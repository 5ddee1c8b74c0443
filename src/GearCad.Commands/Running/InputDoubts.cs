namespace GearCad.Commands;

/// <summary>Values that can be read, but perhaps not as they were meant.</summary>
internal static class InputDoubts
{
    public static IEnumerable<Sentence> Of(Inputs inputs)
    {
        if (PitchFraction.Of(inputs.Design) is { IsAmbiguous: true } pitch)
        {
            yield return pitch.Warning();
        }

        foreach (var length in inputs.Design.Command.Parameters.Where(p => LacksUnit(inputs, p)))
        {
            string digits = Numerals.Tidy(inputs.Design.Values[length.Name]);
            yield return $"{length.Flag} {digits} has no unit, so it is in mm. "
                + $"Write {digits}in for inches, or {digits}mm.";
        }
    }

    /// <summary>A refusal after the doubts, one of which may well be its cause.</summary>
    public static Refusal Before(Refusal refusal, Inputs inputs) =>
        refusal.After(string.Concat(Of(inputs).Select(doubt => doubt + " ")));

    // Someone who asks for inches, or who writes 3/8, probably means inches.
    private static bool LacksUnit(Inputs inputs, Parameter parameter)
    {
        bool isGivenLength = inputs.Has(parameter) && parameter.IsLength;
        if (!isGivenLength || !inputs.Context.DoubtsUnitOf(parameter.Name))
        {
            return false;
        }

        string text = Numerals.Tidy(inputs.Design.Values[parameter.Name]);
        bool isRulers =
            text.Split('/') is [var top, var bottom]
            && Numerals.IsOnRuler(Numerals.Value(top.Split('-')[^1]), Numerals.Value(bottom));
        return Values.IsBare(text) && Numerals.Value(text) != 0 && (inputs.Inches || isRulers);
    }
}
