namespace GearCad.Kernel;

/// <summary>How a tool misses a tooth, in mm.</summary>
/// <param name="Most">The thickest stock that stays anywhere.</param>
/// <param name="OnFlank">The thickest on the working flank.</param>
/// <param name="Gouge">The deepest that the tool was seen to cut into the tooth.</param>
internal readonly record struct Leftover(double Most, double OnFlank, double Gouge)
{
    /// <param name="wanted">The tooth.</param>
    /// <param name="stock">
    /// The distance from a point of it to the nearest place that the tool reaches.
    /// </param>
    /// <param name="lowest">The level below which no flank works, whatever its zone.</param>
    public static Leftover On(
        Tooth wanted,
        Func<Vec2, double> stock,
        double lowest = double.NegativeInfinity
    )
    {
        double most = 0;
        double onFlank = 0;
        double gouge = 0;
        double Thickest(ICurve curve, bool working) =>
            -Roots.Least(Thinness(curve, working), 0, 1, 12).Value;
        Func<double, double> Thinness(ICurve curve, bool working) =>
            t =>
            {
                var point = curve.At(t).Position;
                double here = working && wanted.Frame.Radial(point) < lowest ? 0 : stock(point);
                gouge = Math.Max(gouge, -here);
                return -here;
            };

        foreach (var piece in wanted.Period())
        {
            double thickest = Thickest(piece.Curve, false);
            most = Math.Max(most, thickest);
            if (piece.Zone == Zone.Flank)
            {
                onFlank = Math.Max(
                    onFlank,
                    lowest > wanted.RootRadial ? Thickest(piece.Curve, true) : thickest
                );
            }
        }

        return new(most, onFlank, gouge);
    }
}
