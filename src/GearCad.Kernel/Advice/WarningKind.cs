namespace GearCad.Kernel;

/// <summary>What a <see cref="DesignWarning"/> is about. Lengths are in mm.</summary>
public enum WarningKind
{
    /// <summary>
    /// The cutter cuts into the flank. Value: the shift. Limit: the least that avoids it.
    /// </summary>
    Undercut,

    /// <summary>The cutter's ramp begins too high to touch the tips.</summary>
    TipReliefMissed,

    /// <summary>Value: the tip thickness. Limit: the usual least.</summary>
    ThinTip,

    /// <summary>
    /// Value: the addendum. Limit: the dedendum, which should be greater. In modules.
    /// </summary>
    NoClearance,

    /// <summary>The cutter leaves an edge on a working flank. Value: its diameter.</summary>
    FlankEdge,

    /// <summary>
    /// The shaper trims so much of a ring's tips that it costs real contact. Value: the height of
    /// flank that is lost.
    /// </summary>
    TrimmedTips,

    /// <summary>A pointed shaper stops short of a ring's root. Value: by how much.</summary>
    ShallowRoot,

    /// <summary>
    /// A negative shift can make a sine flank concave at its foot. Value: the shift.
    /// </summary>
    ConcaveFlank,

    /// <summary>Value: the width of the helix. Limit: the width that the span needs.</summary>
    SpanTooWide,

    /// <summary>A flat anvil cannot reach the balls. Value: their depth below the tips.</summary>
    BallsBelowTips,

    /// <summary>Something other than the flanks touches. Value: the depth of the overlap.</summary>
    Interference,

    /// <summary>The teeth are too thick for the centre distance. Value: by how much.</summary>
    TightMesh,

    /// <summary>The flanks do not keep the ratio constant. Value: the transmission error.</summary>
    NotConjugate,

    /// <summary>
    /// The flanks part within their path of contact. Value: for how many pitches.
    /// </summary>
    ContactLost,

    /// <summary>Value: the total contact ratio. Limit: the least that it should be.</summary>
    LowContactRatio,

    /// <summary>Value: the clearance between tip and root. Limit: the usual least.</summary>
    LowClearance,

    /// <summary>A pinion cannot be pushed into its ring radially.</summary>
    NoRadialAssembly,

    /// <summary>The allowance makes parts overlap where they mesh. Value: the allowance.</summary>
    AllowanceOverlap,

    /// <summary>
    /// The flanks have the same curvature somewhere, and Hertz's formula fails there.
    /// </summary>
    Osculation,

    /// <summary>
    /// The reduced radius vanishes somewhere, so the peak pressure is an estimate.
    /// </summary>
    ContactCusp,

    /// <summary>
    /// Value: a root's notch parameter qs, which is outside the range of ISO 6336.
    /// </summary>
    NotchOutOfRange,

    /// <summary>Value: the gap between the planets' tips. Limit: the usual least.</summary>
    PlanetsClose,

    /// <summary>A herringbone set cannot be slid together along its axis.</summary>
    NoAxialAssembly,

    /// <summary>
    /// A search lists curved racks, which run true only at their own centre distance.
    /// </summary>
    ExactCenterDistance,

    /// <summary>
    /// No rack can cut a stretch of a given flank. Value: the stock that is left.
    /// </summary>
    UncutFlank,

    /// <summary>Value: a given tooth's addendum in modules, which is not 1.</summary>
    UnusualAddendum,

    /// <summary>
    /// Value: a sprocket tooth's height above the pitch circle. Limit: ISO 606's least.
    /// </summary>
    LowTooth,

    /// <summary>
    /// Value: a sprocket tooth's height above the pitch circle. Limit: ISO 606's most.
    /// </summary>
    HighTooth,

    /// <summary>
    /// Value: a sprocket's tip diameter, lowered to leave a land. Limit: the usual one.
    /// </summary>
    TipLowered,

    /// <summary>Value: the width of a sprocket's teeth. Limit: the chain's inner width.</summary>
    TeethTooWide,

    /// <summary>
    /// Value: a sprocket's hub diameter. Limit: the largest that clears the chain.
    /// </summary>
    HubTooLarge,

    /// <summary>
    /// The part is one row of a sprocket for several strands. Value: the strands.
    /// </summary>
    OneRowOfSeveral,

    /// <summary>The friction is at its cap along the whole flank. Value: the cap.</summary>
    FrictionCapped,

    /// <summary>The tooth is worn to a point before the wear limit.</summary>
    WornToPoint,

    /// <summary>No tooth of a wear sweep passes the checks.</summary>
    NoTrialPasses,

    /// <summary>
    /// No thread follows the rack's sharpest bend. Value: the stock that may be left.
    /// </summary>
    HobShortfall,

    /// <summary>Value: the stock that a shaper leaves beyond what a rack would.</summary>
    ShaperStock,

    /// <summary>Value: the stock that an end mill leaves in the roots.</summary>
    RootStock,

    /// <summary>Value: the stock that an end mill leaves in the corners of the bore.</summary>
    CornerStock,

    /// <summary>A solid is made without its end chamfer. Value: the chamfer's size.</summary>
    EndChamferOmitted,

    /// <summary>An elastic solve does not converge, so its figure is left out.</summary>
    NotConverged,

    /// <summary>No standard gear fits some measurements.</summary>
    NothingFits,

    /// <summary>Value: how many gears fit some measurements.</summary>
    SeveralFit,

    /// <summary>
    /// Value: the teeth of a measured span that misses the flanks. Limit: a number that suits.
    /// </summary>
    SpanOffFlank,

    /// <summary>Value: a helix angle that was worked out from rough measurements.</summary>
    HelixEstimated,

    /// <summary>
    /// Value: the stock that a form cutter leaves in an undercut. Limit: the diameter from which
    /// the flank is exact.
    /// </summary>
    UndercutStock,

    /// <summary>
    /// Value: how deep a rack's tips would dig into the stock that a form cutter leaves. Limit: the
    /// fewest teeth of a mate that touches it too.
    /// </summary>
    StockTouchesMate,

    /// <summary>
    /// The teeth are too low to run as a gear's. Value: their depth. Limit: the usual depth.
    /// </summary>
    StuntedTeeth,

    /// <summary>
    /// Value: the least thickness of a tooth's lower half. Limit: the usual least.
    /// </summary>
    ThinRoot,

    /// <summary>
    /// Value: the thickness of a wall behind the teeth or round a hole. Limit: the usual least.
    /// </summary>
    ThinWall,

    /// <summary>The teeth give too much for a loaded contact to be worked out.</summary>
    Overloaded,

    /// <summary>
    /// Value: the deepest dedendum that a pointed cutter allows. Limit: the usual one. In modules.
    /// </summary>
    ShortCutter,

    /// <summary>
    /// A drawing may be in another unit. Value: that in which it was read, in mm.
    /// </summary>
    DoubtfulUnit,

    /// <summary>A drawn rack may have another pitch line. Value: the one that was taken.</summary>
    DoubtfulPitchLine,

    /// <summary>
    /// A drawing does not show for certain on which side of its teeth the part lies.
    /// </summary>
    DoubtfulSide,

    /// <summary>A drawn gear may have another module. Value: the one that was taken.</summary>
    DoubtfulModule,

    /// <summary>A drawn gear has a shift that was not given. Value: that shift.</summary>
    UnstatedShift,

    /// <summary>A drawing has other teeth about the same centre. Value: their count.</summary>
    OtherTeeth,

    /// <summary>The tooth that is cut differs from the drawn one. Value: the deviation.</summary>
    FarFromDrawing,

    /// <summary>The rack that was found for a tooth gives no cutter for a mate.</summary>
    NoMate,

    /// <summary>
    /// The ramps of a tip relief drive at times. Value: the contact ratio without them.
    /// </summary>
    LongRelief,
}
