namespace GearCad.Commands;

/// <summary>The units of parameters and of reported values.</summary>
public static class Units
{
    public const string None = "";
    public const string Millimetres = "mm";
    public const string Degrees = "°";
    public const string Modules = "modules";
    public const string PerInch = "1/in";

    /// <summary>
    /// Whether a parameter or a figure is a length that is shown in inches on request. A module
    /// is a size by name, and stays in mm.
    /// </summary>
    internal static bool IsLength(string name, string unit) =>
        unit == Millimetres && !name.EndsWith("module", StringComparison.OrdinalIgnoreCase);
}
