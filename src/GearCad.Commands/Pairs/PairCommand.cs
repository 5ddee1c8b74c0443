namespace GearCad.Commands;

/// <summary><c>gearcad pair</c>.</summary>
internal static class PairCommand
{
    public static readonly Parameter CenterError = Parameter.Number(
        "center-error",
        Units.Millimetres,
        PairSpec.CenterErrorRange,
        "How far the gears may stand apart from their place; negative is too close. "
            + "Transmission error and backlash are given there too."
    ) with
    {
        Otherwise = "0.05 modules",
        Example = "0.1",
    };

    public static Command Command { get; } =
        new(
            "pair",
            "A pinion in mesh with a gear, ring or rack: its contact, play and nominal stresses, "
                + "and both parts.",
            [
                .. Parameter.Under(
                    "Teeth",
                    [
                        .. GearInput.Sizes,
                        GearInput.Teeth,
                        PairInput.MateTeeth,
                        PairInput.PinionShift,
                        PairInput.MateShift,
                        PairInput.CenterDistance,
                        GearInput.Backlash,
                        GearInput.HelixAngle,
                        .. HelixInput.Parameters,
                        BodyInput.Herringbone,
                        PairInput.PinionCrowning,
                        PairInput.MateCrowning,
                        PairInput.PinionTip,
                        PairInput.MateTip,
                    ]
                ),
                .. RackInput.Parameters,
                .. Parameter.Under(
                    "Duty",
                    [
                        DutyInput.Torque,
                        DutyInput.Speed,
                        .. DutyInput.MaterialParameters,
                        LoadInput.Misalignment,
                        CenterError,
                        LoadInput.Edition,
                        LoadInput.CoreHardness,
                        LoadInput.CoreYield,
                    ]
                ),
                .. Parameter.Under(
                    "Body",
                    [
                        BodyInput.Width,
                        .. BodyInput.CoreParameters,
                        PairInput.MateBore,
                        PairInput.MateKeyway,
                    ]
                ),
                .. Parameter.Under(
                    "Ring",
                    [PairInput.Internal, .. MeshInput.ShaperParameters, BodyInput.RimDiameter]
                ),
                .. Parameter.Under(
                    "Rack",
                    PairInput.Rack,
                    BodyInput.PitchHeight with
                    {
                        Only = "to a rack (--rack)",
                    }
                ),
                .. BodyInput.FinishParameters,
                .. InspectionInput.Parameters,
                PathTable.Points,
            ],
            PathTable.Formats,
            Run
        )
        {
            Examples =
            [
                "pair -m 2 -z 20 --mate-teeth 40 --torque 100 --bore 10 --mate-bore 16 -o "
                    + "pair.dxf -o report.html",
                "pair -m 3 -z 12 --mate-teeth 24 -x 0.6 --center-distance 56.5 -o {part}.step",
                "pair -m 4 -z 28 --mate-teeth 42 --profile convex-concave --path-radius 17 "
                    + "--dedendum 1.15 --torque 300",
                "pair -m 2 -z 20 --mate-teeth 50 --internal --helix-angle 15 --backlash 0.1 "
                    + "-o pair.3mf",
                "pair -m 1 -z 18 --rack --mate-teeth 30 -o drive.svg",
            ],
        };

    private static PairOutcome Run(Inputs inputs)
    {
        var pair = PairInput.Design(inputs);
        if (MeshOutcome.MakesParts(inputs))
        {
            pair.CheckTurns();
        }

        PairOutcome outcome = new(pair, (name, spec) => GearReport.Title(name, spec, inputs));
        outcome.Warn(pair.Warnings, inputs);
        if (!inputs.Context.IsTrial)
        {
            outcome.WarnOfSolves(pair.Mesh, inputs);
            outcome.Report.AddPair(pair, inputs);
        }

        return outcome;
    }
}
