namespace GearCad.Kernel;

/// <summary>One way to account for a drawn tooth's size.</summary>
/// <param name="Module">m, in mm.</param>
/// <param name="Unit">The drawing's unit, in mm.</param>
/// <param name="Shift">x, as it was given or as the tooth suggests.</param>
/// <param name="Doubt">The sum of what is unusual about it; 0 for a standard gear.</param>
internal sealed record SizeReading(double Module, double Unit, double Shift, double Doubt)
{
    /// <summary>
    /// Whether the tooth has the usual addendum and some clearance, without a new shift.
    /// </summary>
    public bool IsPlain { get; init; }

    /// <summary>Whether its flanks are involutes, whose thickness bears the shift out.</summary>
    public bool IsInvolute { get; init; }

    /// <summary>
    /// Whether the module is a standard one, or that of a standard diametral pitch.
    /// </summary>
    public bool IsStandard { get; init; }
}
