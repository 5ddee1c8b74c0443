namespace GearCad.Commands;

/// <summary>Reads what was typed for a parameter, without refusing it.</summary>
internal static class TypedNumber
{
    /// <summary>The number, in range or not; null for none, a word or unreadable text.</summary>
    public static double? Of(Design design, Parameter parameter)
    {
        if (!design.Values.TryGetValue(parameter.Name, out string? text))
        {
            return null;
        }

        try
        {
            return Values.Number(parameter with { Kind = ValueKind.Number, Range = null }, text);
        }
        catch (DesignException)
        {
            return null;
        }
    }

    /// <summary>
    /// Whether the text is not of the parameter's kind, and so says nothing of a value.
    /// </summary>
    public static bool IsUnreadable(Inputs inputs, Parameter parameter)
    {
        try
        {
            new Inputs(inputs.Design, inputs.Context).Check(parameter);
            return false;
        }
        catch (DesignException fault)
        {
            return fault.Near is null;
        }
    }
}
