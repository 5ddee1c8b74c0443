namespace GearCad.Kernel;

/// <summary>
/// The inside of a gear or a sprocket: hub, bore, bolt holes and lightening holes.
/// </summary>
internal sealed class WheelCore : RoundCore
{
    public WheelCore(Body body, double deepestRadial)
        : base(body, deepestRadial)
    {
        RefuseRim();
        RefusePitchHeight();
        AddHub();
        AddBore();
        AddHoles(body.BoltHoles, HolePattern.Bolts);
        AddHoles(body.LighteningHoles, HolePattern.Lightening);
    }

    public override double FreeRadial => Free;

    protected override void ReserveBand(HolePattern pattern, double circleRadius, double holeRadius)
    {
        CheckWallToRoot(pattern, holeRadius, Root - circleRadius - holeRadius);
        if (HubRadius > 0)
        {
            CheckWall(
                Math.Abs(circleRadius - HubRadius) - holeRadius,
                pattern.CircleParameter,
                $"the {pattern.Name} holes collide with the side of the hub",
                pattern.DiameterParameter,
                "hub-diameter"
            );
        }

        if (circleRadius < HubRadius)
        {
            Add(
                pattern.WallTo(
                    "the side of the hub",
                    holeRadius,
                    HubRadius - circleRadius - holeRadius
                )
            );
        }

        Free = Math.Max(Free, circleRadius + holeRadius);
    }

    private void AddHub()
    {
        if (Body.HubDiameter is not { } diameter)
        {
            RefuseHubLength();
            return;
        }

        HubRadius = Limits.Size.Check("hub-diameter", diameter) / 2 + Body.Allowance;
        HubLength = Limits.Size.Check("hub-length", Body.HubLength) ?? Body.Width;
        CheckWall(HubRadius, "hub-diameter", $"the allowance leaves nothing of the hub");
        CheckWall(
            Root - HubRadius,
            "hub-diameter",
            $"the hub reaches the root diameter of {2 * Root:0.####} mm"
        );
        Free = HubRadius;
    }

    private void AddBore()
    {
        if (Bores.Of(Body) is not { } nominal)
        {
            return;
        }

        Bore = Body.Allowance == 0 ? nominal : nominal.Offset(Body.Allowance);
        if (Bore is null)
        {
            throw new DesignException("allowance", $"it closes the bore or its keyway", "bore");
        }

        double reach = Bore.Reach();
        string what = Body.Keyway ? "keyway" : "bore";
        CheckWall(Bore.DistanceTo(default), "allowance", $"it closes the bore", "bore");
        CheckWall(
            Root - reach,
            "bore",
            $"the {what} reaches the root diameter of {2 * Root:0.####} mm",
            "keyway-depth"
        );
        Add(new CoreWall($"the {what} and the roots", Root - reach, ["bore", "keyway-depth"]));
        if (HubRadius > 0)
        {
            CheckWall(
                HubRadius - reach,
                "hub-diameter",
                $"the {what}, which reaches a diameter of {2 * reach:0.####} mm, "
                    + $"breaks through the hub",
                "bore"
            );
            Add(
                new CoreWall(
                    $"the {what} and the side of the hub",
                    HubRadius - reach,
                    ["hub-diameter", "bore"]
                )
                {
                    HoleDiameter = Body.Bore!.Value,
                }
            );
        }

        Add(new Hole(Bore, ThroughHub: HubRadius > 0));
        Free = Math.Max(Free, reach);
    }
}
