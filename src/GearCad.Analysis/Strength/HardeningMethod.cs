namespace GearCad.Analysis;

/// <summary>
/// The ways to find the least depth of a hardened layer that Tököly, Bošanský and Vanya compare.
/// </summary>
public enum HardeningMethod
{
    /// <summary>STN 01 4686-5 for carburised involute gears, from the core's hardness.</summary>
    StnCarburised,

    /// <summary>STN 01 4686-5 for nitrided involute gears, from the core's hardness.</summary>
    StnNitrided,

    /// <summary>Twice the depth of the greatest shear.</summary>
    Glaubitz,

    /// <summary>The depth at which the shear falls to half the core's yield strength.</summary>
    Linhart,

    /// <summary>The authors' fit to their simulations of one convex-concave pair.</summary>
    ConvexConcaveFit,

    /// <summary>Their fit for the point B alone.</summary>
    ConvexConcaveFitAtB,

    /// <summary>Their fit for the point D alone.</summary>
    ConvexConcaveFitAtD,

    /// <summary>
    /// As <see cref="Glaubitz"/>, with the shear from the true gap instead of Hertz's.
    /// </summary>
    GlaubitzTrueGap,

    /// <summary>
    /// As <see cref="Linhart"/>, with the shear from the true gap instead of Hertz's.
    /// </summary>
    LinhartTrueGap,
}
