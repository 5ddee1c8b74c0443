namespace GearCad.Kernel;

/// <summary>
/// Everything about a part but its toothing, in mm. It is checked when a <see cref="Part"/> is made
/// from it.
/// </summary>
/// <param name="Width">The face width. The teeth run from Z = 0 to here.</param>
public sealed record Body(double Width)
{
    /// <summary>Whether helical teeth turn back at half the width.</summary>
    public bool Herringbone { get; init; }

    /// <summary>The bore's diameter, or its size across flats; null for none.</summary>
    public double? Bore { get; init; }

    /// <summary>The bore's shape.</summary>
    public BoreShape BoreShape { get; init; }

    /// <summary>
    /// A D-flat's distance from the far side of the bore, or null for 0.9 of the diameter.
    /// </summary>
    public double? BoreFlat { get; init; }

    /// <summary>Whether a round bore has a keyway, on the +X side.</summary>
    public bool Keyway { get; init; }

    /// <summary>b, the keyway's width, or null for that of DIN 6885-1.</summary>
    public double? KeywayWidth { get; init; }

    /// <summary>
    /// t2, the keyway's depth beyond the bore's circle, or null for that of DIN 6885-1.
    /// </summary>
    public double? KeywayDepth { get; init; }

    /// <summary>The diameter of a hub that stands on the upper face; null for none.</summary>
    public double? HubDiameter { get; init; }

    /// <summary>How far the hub stands out, or null for the face width.</summary>
    public double? HubLength { get; init; }

    /// <summary>Bolt holes, the first on +X.</summary>
    public HoleCircle? BoltHoles { get; init; }

    /// <summary>Lightening holes, the first half their spacing from +X.</summary>
    public HoleCircle? LighteningHoles { get; init; }

    /// <summary>
    /// A ring's outside diameter, or null for three modules of rim behind the root.
    /// </summary>
    public double? RimDiameter { get; init; }

    /// <summary>The radius of a round on the edges of each tip.</summary>
    public double TipRound { get; init; }

    /// <summary>The size of a chamfer on the edges of each tip.</summary>
    public double TipChamfer { get; init; }

    /// <summary>
    /// The size of a 45° chamfer round the teeth on both faces. Meshes and solids carry it.
    /// </summary>
    public double EndChamfer { get; init; }

    /// <summary>
    /// Cβ, the relief of each flank at both ends of the face, along the transverse line of action.
    /// See <see cref="ReliefAt"/>. Meshes and solids carry it; outlines have no relief.
    /// </summary>
    public double Crowning { get; init; }

    /// <summary>
    /// Material added along the normal of every contour: outlines grow and holes shrink. Negative
    /// takes material away.
    /// </summary>
    public double Allowance { get; init; }

    /// <summary>
    /// The distance from a rack's pitch line to its back, or null for three modules behind the
    /// root.
    /// </summary>
    public double? PitchHeight { get; init; }

    /// <summary>The face width, or half of it on a herringbone.</summary>
    internal double HelixWidth => Herringbone ? Width / 2 : Width;

    /// <summary>
    /// The relief of each flank at a height, Cβ·(2z/b − 1)². Each helix of a herringbone is crowned
    /// by itself, so its apex has the full relief too.
    /// </summary>
    public double ReliefAt(double z) => Crowning * Sweep.ReliefShare(z, Width, Herringbone);

    /// <summary>
    /// The same body, with the sizes of its keyway, flat and hub filled in where they are null.
    /// </summary>
    /// <exception cref="DesignException">DIN 6885-1 has no keyway for the bore.</exception>
    public Body WithUsualSizes()
    {
        var sized = HubDiameter is null ? this : this with { HubLength = HubLength ?? Width };
        if (Bore is null)
        {
            return sized;
        }

        if (Keyway)
        {
            var keyway = KeywaySize.Of(this);
            sized = sized with { KeywayWidth = keyway.Width, KeywayDepth = keyway.Depth };
        }

        return BoreShape == BoreShape.DFlat ? sized with { BoreFlat = Bores.FlatOf(this) } : sized;
    }
}
