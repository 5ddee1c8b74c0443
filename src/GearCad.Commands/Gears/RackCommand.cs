namespace GearCad.Commands;

/// <summary><c>gearcad rack</c>.</summary>
internal static class RackCommand
{
    public static Command Command { get; } =
        new(
            "rack",
            "A straight, helical or herringbone rack. It meshes with a pinion of the same cutter and the opposite hand.",
            [
                .. Parameter.Under(
                    "Teeth",
                    [
                        .. GearInput.Sizes,
                        GearInput.Teeth,
                        GearInput.Backlash,
                        GearInput.HelixAngle,
                        BodyInput.Herringbone,
                    ]
                ),
                .. RackInput.Parameters,
                .. Parameter.Under("Body", BodyInput.Width, BodyInput.PitchHeight),
                .. BodyInput.FinishParameters,
            ],
            PartFormats.All,
            Run
        )
        {
            Examples =
            [
                "rack -m 2 -z 30 -o rack.dxf",
                "rack -m 1 -z 40 --helix-angle -30 --herringbone --width 12 --pitch-height 8 -o rack.stl",
            ],
        };

    /// <summary>The rack's body, from the parameters that only a rack has.</summary>
    public static Body ReadBack(Inputs inputs, Body body, RackBar bar) =>
        body with
        {
            PitchHeight = inputs.Number(
                BodyInput.PitchHeight,
                Core.UsualRim * bar.Spec.Module - bar.Tooth.RootRadial
            ),
        };

    /// <summary>Adds the rack's own sizes.</summary>
    public static Report AddBar(this Report report, RackBar bar, Body body) =>
        report
            .Add("teeth", "Teeth", bar.Spec.Teeth)
            .Add(
                "helixAngle",
                bar.Spec.HelixAngle == 0 ? null : "Helix angle",
                bar.Spec.HelixAngle,
                Units.Degrees
            )
            .Add("pitch", "Pitch along the rack", bar.Pitch, Units.Millimetres)
            .Add("length", "Length", bar.Length, Units.Millimetres)
            .Add("pitchHeight", "Back to pitch line", body.PitchHeight, Units.Millimetres)
            .Add("height", "Back to tip", body.PitchHeight + bar.Tooth.TipRadial, Units.Millimetres)
            .Add("tipThickness", "Tip thickness", bar.TipThickness, Units.Millimetres)
            .AddChord(bar)
            .Add("width", "Face width", body.Width, Units.Millimetres)
            .Add(
                "allowance",
                body.Allowance == 0 ? null : "Allowance",
                body.Allowance,
                Units.Millimetres
            );

    private static Outcome Run(Inputs inputs)
    {
        GearInput.ReadModule(inputs);
        int teeth = inputs.Integer(GearInput.Teeth);
        var bar = RackBar.Generate(GearInput.ReadShared(inputs, teeth, teeth));
        if (
            inputs.Assumed(RackInput.Amplitude) is not null
            && inputs.Says(RackInput.Amplitude, "convex")
        )
        {
            throw new DesignException(
                "amplitude",
                $"convex depends on the pinion's teeth; give the amplitude that the pinion reports"
            );
        }

        var body = ReadBack(inputs, BodyInput.ReadShared(inputs, bar.Spec.Module), bar);
        Outcome outcome = new();
        outcome.Parts.Add(
            new("rack", GearReport.Title("rack", bar.Spec, inputs), bar.ToPart(body))
        );
        outcome
            .Report.AddToothing(bar.Spec, body.Herringbone)
            .AddRack(bar.Spec.Rack, inputs)
            .AddBar(bar, body);
        GearReport.WarnOfTooth(outcome, bar.Spec, bar.TipThickness, "rack");
        return outcome;
    }
}
