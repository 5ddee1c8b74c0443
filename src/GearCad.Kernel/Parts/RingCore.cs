namespace GearCad.Kernel;

/// <summary>The rim of a ring, with its bolt holes.</summary>
internal sealed class RingCore : RoundCore
{
    /// <param name="body">The features.</param>
    /// <param name="usualRimDiameter">For a body that gives none.</param>
    /// <param name="deepestRadial">The lowest radial that the finished teeth reach.</param>
    public RingCore(Body body, double usualRimDiameter, double deepestRadial)
        : base(body, deepestRadial)
    {
        RefuseWheelFeatures();
        RefusePitchHeight();
        RefuseHubLength();
        double diameter = Limits.Size.Check("rim-diameter", body.RimDiameter) ?? usualRimDiameter;
        Back = diameter / 2 + body.Allowance;
        Free = Back;
        CheckBack("rim-diameter", 2 * Root);
        Bores.CheckCombination(body);
        AddHoles(body.BoltHoles, HolePattern.Bolts);
    }

    public override double FreeRadial => -Free;

    protected override void ReserveBand(HolePattern pattern, double circleRadius, double holeRadius)
    {
        CheckWallToRoot(pattern, holeRadius, circleRadius - holeRadius - Root);
        CheckWall(
            Back - circleRadius - holeRadius,
            pattern.CircleParameter,
            $"the {pattern.Name} holes break through the rim diameter of {2 * Back:0.####} mm",
            "rim-diameter",
            pattern.DiameterParameter
        );
        Add(
            pattern.WallTo("the rim", holeRadius, Back - circleRadius - holeRadius, "rim-diameter")
        );
        Free = Math.Min(Free, circleRadius - holeRadius);
    }
}
