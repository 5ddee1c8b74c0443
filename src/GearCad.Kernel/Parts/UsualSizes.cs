namespace GearCad.Kernel;

/// <summary>The sizes that the commands give a <see cref="Body"/> unless told, in mm.</summary>
public static class UsualSizes
{
    // The material behind the root of a ring or a rack, in modules.
    private const double RimModules = 3;

    // The middle of the customary range of 8 to 12.
    private const double WidthModules = 10;

    // A wheel without a bore keeps a fifth of its root diameter free, to be bored later.
    private const double RootPerFreeCenter = 5;

    // A lightening hole takes this share of the web's breadth, and leaves the rest as walls.
    private const double WebShare = 0.6;

    // With WebShare, this lets a hole take 3/4 of the distance to the next. The rest is a spoke.
    private const double SpacingFactor = 1.25;

    /// <summary>b, the face width: 10 modules.</summary>
    public static double FaceWidth(double module) => WidthModules * module;

    /// <summary>A ring's outside diameter: 3 modules of rim behind its root.</summary>
    public static double RimDiameter(double rootDiameter, double module) =>
        rootDiameter + 2 * RimModules * module;

    /// <summary>
    /// The distance from a rack's pitch line to its back: 3 modules behind its root.
    /// </summary>
    /// <param name="rootDepth">The distance from the pitch line to the root.</param>
    /// <param name="module">The module.</param>
    public static double PitchHeight(double rootDepth, double module) =>
        RimModules * module + rootDepth;

    /// <summary>
    /// The diameter of the circle through bolt or lightening holes: midway across the rim of a body
    /// that has a rim diameter, or else across the web between the root and the hub or bore.
    /// </summary>
    /// <exception cref="DesignException">The body's bore cannot be made.</exception>
    public static double HoleCircleDiameter(Body body, double rootDiameter)
    {
        ArgumentNullException.ThrowIfNull(body);
        double otherEdge = body.RimDiameter ?? InnerWebDiameter(body, rootDiameter);
        return (otherEdge + rootDiameter) / 2;
    }

    /// <summary>The diameter of lightening holes that leave walls and spokes round them.</summary>
    /// <param name="body">The wheel's bore and hub.</param>
    /// <param name="rootDiameter">The wheel's root diameter.</param>
    /// <param name="count">The number of holes.</param>
    /// <param name="circleDiameter">The diameter of the circle through their centres.</param>
    /// <exception cref="DesignException">The body's bore cannot be made.</exception>
    public static double LighteningDiameter(
        Body body,
        double rootDiameter,
        int count,
        double circleDiameter
    )
    {
        ArgumentNullException.ThrowIfNull(body);
        double toRoot = rootDiameter - circleDiameter;
        double toHub = circleDiameter - InnerWebDiameter(body, rootDiameter);
        double toNeighbour =
            count == 1 ? rootDiameter : SpacingFactor * circleDiameter * Math.Sin(Math.PI / count);
        double largest = Math.Min(Math.Min(toRoot, toHub), toNeighbour);
        return Math.Max(WebShare * largest, Limits.Size.Least);
    }

    private static double InnerWebDiameter(Body body, double rootDiameter) =>
        body.HubDiameter ?? 2 * Bores.Of(body)?.Reach() ?? rootDiameter / RootPerFreeCenter;
}
