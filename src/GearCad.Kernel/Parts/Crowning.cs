namespace GearCad.Kernel;

/// <summary>
/// How the flanks of a crowned part draw back across the face. Each flank, with its fillet and any
/// round on its tip, turns about the axis as a whole, by the relief over r·cos αt. That is an
/// involute's base radius, and any other flank stays conjugate in every section. A rack's flanks
/// slide instead. Tip lands shrink and root lands grow to follow.
/// </summary>
internal sealed class Crowning
{
    /// <summary>The slope of (2t − 1)² at both ends, for t from 0 to 1 along a helix.</summary>
    public const double SteepestShare = 4;

    /// <summary>Its second derivative.</summary>
    public const double ShareBend = 8;

    // Single precision must resolve a land on the largest gear, and a CAD program on the smallest.
    private const double LeastLandInModules = 0.002;
    private const double LeastLandInMm = 0.003;

    // The thickness changes smoothly with height, and the search refines the least of its samples.
    private const int ThicknessIntervals = 16;

    private readonly Body body;
    private readonly ToothFrame frame;

    // How far each flank has drawn back at the faces, in units across.
    private readonly double right;
    private readonly double left;

    private Crowning(Tooth tooth, double module, PressureAngles angles, Body body)
    {
        this.body = body;
        frame = tooth.Frame;
        double radius = frame.ReferenceRadius ?? 1;
        right = body.Crowning / (radius * Math.Cos(angles.Right));
        left = body.Crowning / (radius * Math.Cos(angles.Left));
        LeastLand = Math.Max(LeastLandInMm, LeastLandInModules * module);
        Tooth = WithRootLand(tooth);
        CheckEnds();
    }

    /// <summary>
    /// The tooth where it has no relief. It always has both lands, since one that opened from
    /// nothing would be a sliver.
    /// </summary>
    public Tooth Tooth { get; }

    /// <summary>No land is narrower than this anywhere across the face, in mm.</summary>
    public double LeastLand { get; }

    /// <summary>The most that either flank draws back, in units across.</summary>
    public double Most => Math.Max(right, left);

    /// <summary>What both flanks together take off a tooth at the faces, in units across.</summary>
    public double Thinning => right + left;

    /// <summary>The heights at which the flanks have no relief.</summary>
    public double[] Crests =>
        body.Herringbone
            ? [body.HelixWidth / 2, body.Width - body.HelixWidth / 2]
            : [body.Width / 2];

    /// <summary>The crowning that a body asks for, or null for none.</summary>
    /// <param name="tooth">The finished tooth.</param>
    /// <param name="module">Its size.</param>
    /// <param name="angles">Null for teeth that have no line of action, as on a sprocket.</param>
    /// <param name="body">The part's body.</param>
    public static Crowning? Of(Tooth tooth, double module, PressureAngles? angles, Body body)
    {
        if (Limits.Gap.Check("crowning", body.Crowning) == 0)
        {
            return null;
        }

        if (angles is null)
        {
            throw new DesignException("crowning", $"only gears and racks can be crowned")
            {
                Near = 0,
            };
        }

        return new(tooth, module, angles, body);
    }

    /// <summary>A flank's <see cref="ToothFrame.Advance"/> at the faces.</summary>
    public double AdvanceOf(FlankSide side) =>
        side switch
        {
            FlankSide.Right => frame.Sense * right,
            FlankSide.Left => -frame.Sense * left,
            _ => 0,
        };

    /// <summary>
    /// The share of that advance at a height: 1 at the faces, and 0 at the crest.
    /// </summary>
    public double ShareAt(double z) => Sweep.ReliefShare(z, body.Width, body.Herringbone);

    /// <summary>The motion of a flank from its place without relief, at a height.</summary>
    public PlaneMotion At(FlankSide side, double z) => frame.Advance(AdvanceOf(side) * ShareAt(z));

    /// <summary>
    /// A bound on the <see cref="Tooth.Neck"/> of a tooth with full relief, in mm.
    /// </summary>
    public double NeckOf(Tooth tooth)
    {
        double scale = Math.Max(frame.Scale(tooth.RootRadial), frame.Scale(tooth.TipRadial));
        return Math.Max(tooth.Neck() - Thinning * scale, LeastLand);
    }

    private Tooth WithRootLand(Tooth tooth)
    {
        if (tooth.RootGap >= LeastLand)
        {
            return tooth;
        }

        double top = tooth.TipRadial;
        double root = Roots.Between(radial => tooth.Gap(radial) - LeastLand, tooth.RootRadial, top);
        return tooth.Map(flank => flank.Between(root, top))
            ?? throw new DesignException("crowning", $"the tooth space is too narrow to crown")
            {
                Near = 0,
            };
    }

    // The section at each face must still be a tooth with a tip land.
    private void CheckEnds()
    {
        var atFace = Tooth.Offset(-body.EndChamfer);
        double largest = atFace is null ? 0 : body.Crowning * SpareAcross(atFace) / Thinning;
        if (body.Crowning <= largest)
        {
            return;
        }

        string[] finishes = [.. FinishesThatNarrowTheTip()];
        if (largest > 0)
        {
            throw new DesignException(
                "crowning",
                $"it brings the teeth to a point at their ends; "
                    + $"the most that they can take is {largest:most 0.####} mm",
                finishes
            )
            {
                Near = largest,
            };
        }

        string[] suspects = [.. finishes, "crowning"];
        throw new DesignException(
            suspects[0],
            $"crowning needs a land on the tip of each tooth, and none is left at the faces",
            suspects[1..]
        );
    }

    // How much the flanks can close in before the tooth is anywhere thinner than the least land.
    private double SpareAcross(Tooth tooth)
    {
        double Spare(double radial) => (tooth.Thickness(radial) - LeastLand) / frame.Scale(radial);

        var least = Roots.Least(Spare, tooth.RootRadial, tooth.TipRadial, ThicknessIntervals);
        return Math.Min(least.Value, Spare(tooth.TipRadial));
    }

    private IEnumerable<string> FinishesThatNarrowTheTip()
    {
        (string Name, bool IsUsed)[] finishes =
        [
            ("end-chamfer", body.EndChamfer > 0),
            ("tip-round", body.TipRound > 0),
            ("tip-chamfer", body.TipChamfer > 0),
            ("allowance", body.Allowance < 0),
        ];
        return finishes.Where(finish => finish.IsUsed).Select(finish => finish.Name);
    }
}
