namespace GearCad.Commands;

/// <summary><c>gearcad gear</c>.</summary>
internal static class GearCommand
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
                        BodyInput.Herringbone,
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
                "gear -m 2 -z 40 --helix-angle 20 --width 20 --bore 20 --keyway --hub-diameter 36 -o gear.step",
                "gear -m 1 -z 15 --helix-angle 25 --herringbone --bore 4 --backlash 0.2 --end-chamfer 0.3 -o gear.3mf",
                "gear --diametral-pitch 12 -z 60 --internal --rim-diameter 6in --units inch --curves arcs -o ring.dxf",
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
        Outcome outcome = new();
        outcome.Parts.Add(new(name, GearReport.Title(name, gear.Spec, inputs), gear.ToPart(body)));
        outcome
            .Report.AddToothing(gear.Spec, body.Herringbone)
            .AddRack(gear.Spec.Rack, inputs)
            .AddGear(gear, gauges)
            .AddBody(body);
        GearReport.Warn(outcome, gear, name, GearInput.Shift);
        InspectionInput.Warn(outcome, gear, gauges, body);
        WarnIfNotConvex(outcome, gear, inputs);
        return outcome;
    }

    private static void WarnIfNotConvex(Outcome outcome, Gear gear, Inputs inputs)
    {
        if (
            gear.Spec is { Internal: false, Shift: < 0 }
            && inputs.Assumed(RackInput.Amplitude) is not null
            && inputs.Says(RackInput.Amplitude, "convex")
        )
        {
            outcome.Warn(
                $"--amplitude convex is worked out for an unshifted gear. With a negative shift, the foot of the working flank can be concave."
            );
        }
    }
}
