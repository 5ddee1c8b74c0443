namespace GearCad.Analysis;

/// <summary>What follows from a speed in rpm.</summary>
internal static class Rotation
{
    // Sixty seconds to the minute, and a thousand mm to the metre or watts to the kilowatt.
    private const double Divisor = 60_000;

    /// <summary>A radius in mm times rpm as m/s, or a torque in N·m times rpm as kW.</summary>
    public static double? PerSecond(double? timesRpm) => timesRpm * Math.Tau / Divisor;
}
