namespace GearCad.Commands;

/// <summary><c>gearcad gear</c>.</summary>
public static class GearCommand
{
    public static Command Command { get; } =
        new(
            "gear",
            "One spur, helical or herringbone gear, external or internal.",
            [
                .. Parameter.Under(
                    "Teeth",
                    [
                        .. GearInput.Sizes,
                        GearInput.Teeth,
                        GearInput.Shift,
                        GearInput.Backlash,
                        GearInput.HelixAngle,
                        .. HelixInput.Parameters,
                        BodyInput.Herringbone,
                        BodyInput.Crowning,
                        GearInput.TipDiameter,
                    ]
                ),
                .. RackInput.Parameters,
                .. Parameter.Under("Body", [BodyInput.Width, .. BodyInput.CoreParameters]),
                .. GearInput.RingParameters,
                .. Parameter.Under("Ring", BodyInput.RimDiameter),
                .. BodyInput.FinishParameters,
                .. InspectionInput.Parameters,
            ],
            PartFormats.All,
            Run
        )
        {
            Examples =
            [
                "gear -m 2 -z 20 --bore 8 -o gear.dxf -o gear.stl",
                "gear -m 2 -z 12 -x auto --profile sine --amplitude convex --json",
                "gear -m 2 -z 40 --helix-angle 20 --width 20 --bore 20 --keyway --hub-diameter "
                    + "36 -o gear.step",
                "gear -m 1 -z 15 --helix-angle 25 --herringbone --bore 4 --backlash 0.2 "
                    + "--end-chamfer 0.3 -o gear.3mf",
                "gear --diametral-pitch 12 -z 60 --internal --rim-diameter 6in --units inch "
                    + "--curves arcs -o ring.dxf",
            ],
        };

    private static Outcome Run(Inputs inputs)
    {
        var gear = GearInput.ReadGear(inputs);
        var body = BodyInput.ReadShared(inputs, gear.Spec.Module);
        body = gear.Spec.Internal
            ? BodyInput.ReadRim(inputs, body, gear)
            : BodyInput.ReadCore(inputs, body, gear.RootDiameter);
        string name = gear.Spec.Internal ? "ring" : "gear";
        var gauges = InspectionInput.Read(inputs, gear);
        var part = gear.ToPart(body);
        var sizes = Inspection.Of(gear, gauges, body);

        Outcome outcome = new();
        outcome.Parts.Add(new(name, GearReport.Title(name, gear.Spec, inputs), part));
        outcome
            .Report.AddToothing(gear.Spec, body.Herringbone)
            .AddRack(gear.Spec.Rack, inputs)
            .AddInspected(gear, sizes)
            .AddBody(body);
        outcome.Warn(gear.Warnings);
        outcome.Warn(part.Warnings);
        outcome.Warn(sizes.Warnings);
        if (RackInput.AsksForConvex(inputs, gear.Spec.Rack))
        {
            outcome.Warn(ConvexSine.Warnings(gear.Spec));
        }

        return outcome;
    }
}
