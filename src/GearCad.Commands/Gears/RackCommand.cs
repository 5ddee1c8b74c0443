namespace GearCad.Commands;

/// <summary><c>gearcad rack</c>.</summary>
internal static class RackCommand
{
    private const string Mm = Units.Millimetres;

    public static Command Command { get; } =
        new(
            "rack",
            "A straight, helical or herringbone rack. "
                + "It meshes with a pinion of the same cutter and the opposite hand.",
            [
                .. Parameter.Under(
                    "Teeth",
                    [
                        .. GearInput.Sizes,
                        GearInput.Teeth,
                        GearInput.Backlash,
                        GearInput.HelixAngle,
                        BodyInput.Herringbone,
                        BodyInput.Crowning,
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
                "rack -m 1 -z 40 --helix-angle -30 --herringbone --width 12 --pitch-height 8 "
                    + "-o rack.stl",
            ],
        };

    /// <summary>The rack's body, from the parameters that only a rack has.</summary>
    public static Body ReadBack(Inputs inputs, Body body, RackBar bar) =>
        body with
        {
            PitchHeight = inputs.Number(BodyInput.PitchHeight, bar.UsualPitchHeight),
        };

    /// <summary>Adds the rack's own sizes.</summary>
    public static Report AddBar(this Report report, RackBar bar, Body body) =>
        report
            .Add("teeth", "Teeth", bar.Spec.Teeth)
            .AddHelixAngle(bar.Spec)
            .Add("pitch", "Pitch along the rack", bar.Pitch, Mm)
            .Add("length", "Length", bar.Length, Mm)
            .Add("pitchHeight", "Back to pitch line", body.PitchHeight, Mm)
            .Add("height", "Back to tip", body.PitchHeight + bar.TipHeight, Mm)
            .Add("tipThickness", "Tip thickness", bar.TipThickness, Mm)
            .AddChord(Inspection.OfRack(bar).Chord)
            .Add("width", "Face width", body.Width, Mm)
            .AddCrowning(body)
            .Add("allowance", body.Allowance == 0 ? null : "Allowance", body.Allowance, Mm);

    private static Outcome Run(Inputs inputs)
    {
        // A missing size is reported before a missing tooth count.
        GearInput.ReadModule(inputs);
        int teeth = inputs.Integer(GearInput.Teeth);
        var bar = RackBar.Generate(GearInput.ReadShared(inputs, teeth, teeth));
        if (RackInput.AsksForConvex(inputs, bar.Spec.Rack))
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
        outcome.Warn(bar.Warnings);
        outcome.Warn(outcome.Parts[0].Part.Warnings);
        return outcome;
    }
}
