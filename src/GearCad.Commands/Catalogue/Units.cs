namespace GearCad.Commands;

/// <summary>The units of parameters and of reported values.</summary>
public static class Units
{
    public const string None = "";
    public const string Millimetres = "mm";
    public const string Degrees = "°";
    public const string Modules = "modules";
    public const string PerInch = "1/in";
}
