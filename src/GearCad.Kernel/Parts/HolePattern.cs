namespace GearCad.Kernel;

/// <summary>What tells bolt holes from lightening holes: their name and where they start.</summary>
/// <param name="Name">The first word of their parameters.</param>
/// <param name="Phase">The first hole's angle from +X, as a share of their spacing.</param>
internal sealed record HolePattern(string Name, double Phase)
{
    public static HolePattern Bolts => new("bolt", 0);

    public static HolePattern Lightening => new("lightening", 0.5);

    public string CountParameter => Name + "-holes";

    public string CircleParameter => Name + "-circle";

    public string DiameterParameter => Name + "-diameter";

    /// <summary>The wall between these holes and another feature.</summary>
    /// <param name="feature">That feature in words.</param>
    /// <param name="radius">The holes' radius.</param>
    /// <param name="thickness">The wall's.</param>
    /// <param name="others">What else changes it, besides the holes' place and size.</param>
    public CoreWall WallTo(
        string feature,
        double radius,
        double thickness,
        params string[] others
    ) =>
        new(
            $"the {Name} holes and {feature}",
            thickness,
            [CircleParameter, DiameterParameter, .. others]
        )
        {
            HoleDiameter = 2 * radius,
        };

    /// <summary>The centres of the holes on a circle; none without a circle.</summary>
    public Vec2[] Centers(HoleCircle? circle)
    {
        if (circle is null)
        {
            return [];
        }

        var centers = new Vec2[circle.Count];
        for (int i = 0; i < centers.Length; i++)
        {
            centers[i] = Vec2.Polar(
                circle.CircleDiameter / 2,
                (i + Phase) * Math.Tau / circle.Count
            );
        }

        return centers;
    }
}
