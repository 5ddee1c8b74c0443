namespace GearCad.Kernel;

/// <summary>How a tool misses a tooth, in mm.</summary>
/// <param name="Most">The thickest stock that stays anywhere.</param>
/// <param name="OnFlank">The thickest on the working flank.</param>
/// <param name="Gouge">The deepest that the tool was seen to cut into the tooth.</param>
internal readonly record struct StockLeft(double Most, double OnFlank, double Gouge)
{
    // On each curve of the tooth, before the thickest place is refined. Stock has one or two peaks.
    private const int Intervals = 12;

    /// <param name="wanted">The tooth.</param>
    /// <param name="stock">
    /// The distance from a point of it to the nearest place that the tool reaches.
    /// </param>
    /// <param name="lowestWorking">
    /// The radial coordinate below which no flank works, whatever its zone.
    /// </param>
    public static StockLeft On(
        Tooth wanted,
        Func<Vec2, double> stock,
        double lowestWorking = double.NegativeInfinity
    )
    {
        double most = 0;
        double onFlank = 0;
        double gouge = 0;
        double Anywhere(Vec2 point)
        {
            double here = stock(point);
            gouge = Math.Max(gouge, -here);
            return here;
        }

        double WhereWorking(Vec2 point) =>
            wanted.Frame.Radial(point) < lowestWorking ? 0 : Anywhere(point);

        bool partlyIdle = lowestWorking > wanted.RootRadial;
        foreach (var (curve, zone) in wanted.Period())
        {
            double thickest = Thickest(curve, Anywhere);
            most = Math.Max(most, thickest);
            if (zone == Zone.Flank)
            {
                double working = partlyIdle ? Thickest(curve, WhereWorking) : thickest;
                onFlank = Math.Max(onFlank, working);
            }
        }

        return new(most, onFlank, gouge);
    }

    private static double Thickest(ICurve curve, Func<Vec2, double> stock) =>
        -Roots.Least(t => -stock(curve.At(t).Position), 0, 1, Intervals).Value;
}
