namespace GearCad.Kernel;

/// <summary>The normal module in mm, from the other ways to give the size of teeth.</summary>
public static class ToothSize
{
    internal const double MmPerInch = 25.4;

    // In mm. A conversion can round a module at the end of the range to just beyond it.
    private const double Rounding = 1e-12;

    /// <summary>m = 25.4 / P, for a normal diametral pitch P in teeth per inch.</summary>
    /// <exception cref="DesignException">The module would be out of range.</exception>
    public static double FromDiametralPitch(double diametralPitch) =>
        Checked("diametral-pitch", MmPerInch / diametralPitch);

    /// <summary>m = mt·cos β, for mt in mm and β in degrees.</summary>
    /// <exception cref="DesignException">The module would be out of range.</exception>
    public static double FromTransverseModule(double transverseModule, double helixAngle) =>
        Checked("transverse-module", transverseModule * Math.Cos(Angles.Radians(helixAngle)));

    /// <summary>m = p / π, for a normal circular pitch p in mm.</summary>
    /// <exception cref="DesignException">The module would be out of range.</exception>
    public static double FromCircularPitch(double circularPitch) =>
        Checked("circular-pitch", circularPitch / Math.PI);

    private static double Checked(string parameter, double module)
    {
        var (least, most) = Limits.Module;
        double within = Math.Clamp(module, least, most);
        return Math.Abs(module - within) < Rounding
            ? within
            : throw new DesignException(
                parameter,
                $"the normal module would be {module:module 0.#####} mm, "
                    + $"and must be from {least} to {most}"
            );
    }
}
