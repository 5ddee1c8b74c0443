namespace GearCad.Kernel;

/// <summary>
/// Rounds the tip of the cutter for a drawn rack's mate, in modules. A place on the flank runs
/// along all its pieces under the pitch line, one unit to each.
/// </summary>
internal sealed class MateRound
{
    // A larger round would reach the pitch line.
    private const double MostRadiusShare = 0.9;

    // A flank that ends no further than this above the dedendum reaches it.
    private const double DepthTolerance = 1e-9;

    private readonly List<Piece> lower;
    private readonly double dedendum;

    private MateRound(List<Piece> sharp, double dedendum)
    {
        lower = sharp.FindAll(piece =>
            piece.Zone == Zone.Flank && piece.Curve.At(0.5).Position.Y < 0
        );
        this.dedendum = dedendum;
    }

    /// <summary>The mate's flank, with the drawn rack's round or the largest that fits.</summary>
    /// <param name="sharp">The mate's working flank, taken down to the dedendum.</param>
    /// <param name="drawn">The flank that it is the mate of.</param>
    /// <param name="addendum">The height of the teeth that both cut.</param>
    /// <param name="dedendum">The depth of both.</param>
    public static RackFlank AddTo(
        List<Piece> sharp,
        RackFlank drawn,
        double addendum,
        double dedendum
    )
    {
        var foot = sharp[0].Curve.At(0).Position;
        if (foot.Y > DepthTolerance - dedendum || foot.X > Math.PI / 2)
        {
            throw new DesignException(
                "profile",
                $"the cutter of its mate comes to a point short of the dedendum of "
                    + $"{dedendum:0.####} modules",
                "addendum"
            );
        }

        MateRound round = new(sharp, dedendum);
        double radius = round.RadiusUpTo(
            drawn.ToolRadius ?? UsualRound.Of(drawn, dedendum - addendum)
        );
        return new(round.Rounded(sharp, radius), sharp, drawn.PressureAngle, radius)
        {
            Straight = drawn.Straight,
        };
    }

    private double RadiusUpTo(double wanted)
    {
        double most = Math.Min(wanted, MostRadiusShare * dedendum);
        return HalfTipLand(most) >= 0 ? most : Roots.Between(HalfTipLand, 0, most);
    }

    private Piece[] Rounded(List<Piece> sharp, double radius)
    {
        double place = TangentPlace(radius);
        int index = IndexAt(place);
        var shortened = lower[index].Map(curve => curve.Trimmed(place - index, 1));
        var rest = sharp.Skip(sharp.IndexOf(lower[index]) + 1);
        return [RackFlank.Round(PointAt(place), radius), shortened, .. rest];
    }

    private double HalfTipLand(double radius) =>
        Math.PI / 2 - Center(TangentPlace(radius), radius).X;

    // Where a round that reaches the dedendum meets the flank.
    private double TangentPlace(double radius) =>
        Roots.Between(place => Center(place, radius).Y - radius + dedendum, 0, lower.Count);

    private Vec2 Center(double place, double radius)
    {
        var point = PointAt(place);
        return point.Position + radius * point.Normal;
    }

    private CurvePoint PointAt(double place) =>
        lower[IndexAt(place)].Curve.At(place - IndexAt(place));

    private int IndexAt(double place) => Math.Min((int)place, lower.Count - 1);
}
