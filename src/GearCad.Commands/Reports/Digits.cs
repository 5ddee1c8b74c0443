namespace GearCad.Commands;

/// <summary>How many digits of a figure people are shown: as many as can mean something.</summary>
/// <param name="Decimals">The most decimals of a figure that is not small.</param>
/// <param name="Significant">The most digits, though none is dropped before the point.</param>
internal readonly record struct Digits(int Decimals, int Significant)
{
    /// <summary>A figure smaller than this is only rounding, and is shown as zero.</summary>
    private const double Negligible = 1e-9;
    private const int MostDecimals = 9;

    /// <summary>A ten-thousandth of an inch.</summary>
    public static Digits Inches => new(4, 8);

    /// <summary>
    /// For what people type again or set on a machine: a module, a shift, a ratio.
    /// </summary>
    public static Digits Setting => new(4, 8);

    // A micrometre, or a thousandth of a degree.
    private static Digits Size => new(3, 8);

    // No load or strength is known to more.
    private static Digits Stress => new(1, 4);

    private static Digits Other => new(3, 4);

    public static Digits Of(Entry entry) =>
        entry.Unit switch
        {
            Units.Millimetres when !Units.IsLength(entry.Key, entry.Unit) => Setting,
            Units.Modules or Units.PerInch => Setting,
            Units.None when entry.Key == "ratio" => Setting,
            Units.Millimetres or Units.Degrees => Size,
            "MPa" or "N" or "%" => Stress,
            _ => Other,
        };

    /// <summary>The figure as text. A small one keeps two significant digits.</summary>
    public string Show(double value)
    {
        if (!double.IsFinite(value))
        {
            return "unbounded";
        }

        if (Math.Abs(value) < Negligible)
        {
            return "0";
        }

        int firstDigit = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        int usual = Math.Clamp(Significant - 1 - firstDigit, 0, Decimals);
        return Values.Text(Math.Round(value, Math.Clamp(1 - firstDigit, usual, MostDecimals)));
    }
}
