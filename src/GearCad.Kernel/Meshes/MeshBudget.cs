namespace GearCad.Kernel;

/// <summary>
/// Shares a tolerance out among a mesh's errors: rounding to single precision, edges that drop out
/// of an end chamfer, and chords. It refuses a tolerance that leaves the chords too little.
/// </summary>
internal sealed class MeshBudget
{
    // Rounding moves each of three coordinates by up to half a step, so a point by √3 / 2 steps.
    private const double RoundingSteps = 0.87;

    // These lengths are in steps of single precision, so that rounding cannot fold a facet over.
    private const double ShortestChordSteps = 8;
    private const double ShortestWidthSteps = 16;
    private const double ShortestChamferEdgeSteps = 4;

    // Layers of a chamfer come as close as an eighth of its shortest edge: three steps.
    private const double ShortestChamferEdgeHeightSteps = 3 * Wavefront.MovesPerShortestEdge;

    // A piece of the outline below a quarter of the tolerance gets no chord of its own.
    private const double ShortestChordsPerTolerance = 4;

    // An edge of a chamfer drops out at a tenth of the tolerance, which is then lost to the chords.
    private const double ChamferEdgesPerTolerance = 10;

    /// <param name="part">The part.</param>
    /// <param name="wanted">The tolerance.</param>
    /// <param name="reach">The largest size of any coordinate.</param>
    /// <param name="height">The largest size of a coordinate that changes along the axis.</param>
    public MeshBudget(SweptPart part, double wanted, double reach, double height)
    {
        double safe = part.SafeTolerance(wanted);
        double chamfer = part.Body.EndChamfer;
        double heightStep = SingleStepAt(height);
        SingleStep = SingleStepAt(reach);
        ShortestChord = ShortestChordSteps * SingleStep;
        if (chamfer > 0)
        {
            double resolved = Math.Max(
                ShortestChamferEdgeSteps * SingleStep,
                ShortestChamferEdgeHeightSteps * heightStep
            );
            ShortestChamferEdge = Math.Max(safe / ChamferEdgesPerTolerance, resolved);
        }
        else
        {
            ShortestChord = Math.Max(safe / ShortestChordsPerTolerance, ShortestChord);
        }

        // The chords must be left at least half of the tolerance.
        double loss = RoundingSteps * SingleStep + ShortestChamferEdge;
        double finest = 2 * loss;
        CheckTolerance(wanted, finest);
        if (safe < finest || ShortestWidth(part) < ShortestWidthSteps * heightStep)
        {
            throw ThinWall();
        }

        CheckChamfer(chamfer);
        ChordTolerance = safe - loss;
    }

    /// <summary>
    /// What is left of the tolerance for chords and for the sag of a helix, in mm.
    /// </summary>
    public double ChordTolerance { get; }

    /// <summary>The distance between neighbouring numbers of single precision, in mm.</summary>
    public double SingleStep { get; }

    /// <summary>A shorter piece of the outline is taken into its neighbour, in mm.</summary>
    public double ShortestChord { get; }

    /// <summary>
    /// A shorter edge drops out of an end chamfer, in mm; zero without a chamfer.
    /// </summary>
    public double ShortestChamferEdge { get; }

    private static double SingleStepAt(double size) =>
        MathF.BitIncrement((float)size) - (float)size;

    private static double ShortestWidth(SweptPart part) =>
        part.Core.HubLength > 0 ? Math.Min(part.Body.Width, part.Core.HubLength) : part.Body.Width;

    private static void CheckTolerance(double wanted, double finest)
    {
        if (wanted < finest)
        {
            throw new DesignException(
                "tolerance",
                $"a mesh of this size, stored in single precision, "
                    + $"cannot hold less than {finest:least 0.######} mm"
            )
            {
                Near = finest,
            };
        }
    }

    private static DesignException ThinWall() =>
        new(
            "bore",
            $"a wall of the part is too thin for a mesh in single precision",
            "rim-diameter",
            "hub-diameter",
            "bolt-circle",
            "bolt-diameter",
            "lightening-circle",
            "lightening-diameter",
            "shift",
            "width",
            "hub-length",
            "teeth"
        );

    private void CheckChamfer(double chamfer)
    {
        if (chamfer < ShortestChamferEdge)
        {
            throw new DesignException(
                "end-chamfer",
                $"a mesh at this tolerance cannot show less than "
                    + $"{ShortestChamferEdge:least 0.######} mm",
                "tolerance"
            )
            {
                Near = ShortestChamferEdge,
            };
        }
    }
}
