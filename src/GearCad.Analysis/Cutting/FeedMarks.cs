namespace GearCad.Analysis;

/// <summary>
/// The scallops that a hob leaves along the teeth, one for each turn of the gear. Feeds are along
/// the gear's axis, in mm a turn.
/// </summary>
internal sealed class FeedMarks(GearSpec gear, Hob hob)
{
    private readonly double alongTeeth = gear.TransverseModule / gear.Module;
    private readonly double sin = Math.Sin(
        Math.Max(gear.Rack.Right.PressureAngle, gear.Rack.Left.PressureAngle)
    );

    /// <summary>The feed at which the marks are as far apart as the hob's pitch radius.</summary>
    public double LargestFeed => hob.Radius / alongTeeth;

    /// <summary>
    /// Their depth along the normal at the hob's pitch line: about (f / cos β)² · sin α / (4 d).
    /// </summary>
    public double OnFlank(double feed) => sin * Sag(hob.Radius, feed);

    public double InRoot(double feed) => Sag(hob.Radius + hob.Axial.TipRadial, feed);

    /// <summary>
    /// The feed that leaves a depth on the flank, up to <see cref="LargestFeed"/>.
    /// </summary>
    public double FeedFor(double depth) =>
        depth >= OnFlank(LargestFeed)
            ? LargestFeed
            : 2 * Math.Sqrt(depth / sin * (2 * hob.Radius - depth / sin)) / alongTeeth;

    private double Sag(double radius, double feed) =>
        radius - Math.Sqrt(radius * radius - Math.Pow(feed * alongTeeth / 2, 2));
}
