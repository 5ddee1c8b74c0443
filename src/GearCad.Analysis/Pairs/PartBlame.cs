namespace GearCad.Analysis;

/// <summary>
/// One of the parts of a drive, as its refusals name it. A gear blames parameters such as
/// <c>shift</c>, which the drive knows under other names, such as <c>mate-shift</c>.
/// </summary>
/// <param name="part">What sentences call the part.</param>
/// <param name="rename">From a gear's parameter to the drive's.</param>
internal sealed class PartBlame(string part, Func<string, string> rename)
{
    /// <summary>The mate of a pair.</summary>
    public static PartBlame Mate => new("mate", MateParameter);

    /// <summary>Makes something of the part, and lays a refusal at its door.</summary>
    public T Make<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (DesignException fault)
        {
            string[] others = [.. fault.Alternatives.Select(rename), "center-distance", "shift"];
            throw new DesignException(
                rename(fault.Parameter),
                $"on the {part}, {fault.Cause}",
                others
            )
            {
                Near = fault.Near,
            };
        }
    }

    private static string MateParameter(string name) =>
        name is "teeth" or "shift" or "tip-diameter" or "bore" or "keyway" or "crowning"
            ? $"mate-{name}"
            : name;
}
