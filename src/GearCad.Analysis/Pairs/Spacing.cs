namespace GearCad.Analysis;

/// <summary>The tips that keep the rack's clearance at a centre distance.</summary>
internal static class Spacing
{
    // In modules. A tip that is too long by less than this is so by rounding alone.
    private const double Rounding = 1e-9;

    /// <summary>
    /// The radius of a gear's tip, or of a ring's opening: the usual one, or shortened to keep the
    /// rack's clearance over a root.
    /// </summary>
    /// <param name="gear">The gear whose tip it is.</param>
    /// <param name="other">The gear that it meshes with.</param>
    /// <param name="distance">Their centre distance.</param>
    public static double TipRadius(GearSpec gear, GearSpec other, double distance)
    {
        double spare = SpareClearance(gear, other, distance);
        if (spare > -Rounding * gear.Module)
        {
            return gear.TipRadius;
        }

        return gear.Internal ? gear.TipRadius - spare : gear.TipRadius + spare;
    }

    /// <summary>The gear with <see cref="TipRadius"/>.</summary>
    public static GearSpec Shortened(GearSpec gear, GearSpec other, double distance)
    {
        double tip = TipRadius(gear, other, distance);
        if (tip == gear.TipRadius)
        {
            return gear;
        }

        return gear with
        {
            TipDiameter = Math.Max(2 * tip, Limits.Size.Least),
        };
    }

    // How much more than the rack's clearance lies between a gear's tip and the other's root.
    private static double SpareClearance(GearSpec gear, GearSpec other, double distance)
    {
        double clearance = gear.Module * (other.Rack.Dedendum - gear.Rack.Addendum);
        if (gear.Internal)
        {
            return gear.TipRadius - (distance + Hobbing.RootRadius(other) + clearance);
        }

        double axisToRoot = other.Internal
            ? Shaper.RootRadius(other) - distance
            : distance - Hobbing.RootRadius(other);
        return axisToRoot - clearance - gear.TipRadius;
    }
}
