namespace GearCad.Commands;

/// <summary><c>gearcad planetary</c>.</summary>
internal static class PlanetaryCommand
{
    public static Command Command { get; } =
        new(
            "planetary",
            "A sun, planets and ring, checked and phased in mesh.",
            [
                .. Parameter.Under(
                    "Teeth",
                    [
                        .. GearInput.Sizes,
                        PlanetaryInput.Sun,
                        PlanetaryInput.Planet,
                        PlanetaryInput.Planets,
                        PlanetaryInput.Ring,
                        PlanetaryInput.Ratio,
                        PlanetaryInput.SunShift,
                        PlanetaryInput.PlanetShift,
                        PairInput.CenterDistance with
                        {
                            Main = false,
                            Help = "The distance from the sun's axis to a planet's.",
                        },
                        GearInput.Backlash,
                        GearInput.HelixAngle with
                        {
                            Help = "The sun's helix angle. Positive is right hand.",
                        },
                        .. HelixInput.Parameters,
                        BodyInput.Herringbone,
                        PlanetaryInput.SunCrowning,
                        PlanetaryInput.PlanetCrowning,
                    ]
                ),
                .. RackInput.Parameters,
                .. Parameter.Under(
                    "Duty",
                    [
                        PlanetaryInput.Torque,
                        .. DutyInput.MaterialParameters.Except([DutyInput.MateMaterial]),
                        LoadInput.Misalignment,
                        LoadInput.Edition,
                    ]
                ),
                .. Parameter.Under(
                    "Body",
                    [BodyInput.Width, .. BodyInput.CoreParameters, PlanetaryInput.PlanetBore]
                ),
                .. Parameter.Under(
                    "Ring",
                    MeshInput
                        .ShaperParameters.Append(BodyInput.RimDiameter)
                        .Select(parameter => parameter with { Only = null })
                ),
                .. BodyInput.FinishParameters,
            ],
            PartFormats.All,
            Run
        )
        {
            Examples =
            [
                "planetary -m 1 --sun 18 --planet 27 --planets 3 -o set.dxf",
                "planetary -m 1.5 --sun 20 --ratio 4 --planets 4 --helix-angle 25 --herringbone "
                    + "--backlash 0.15 --bore 5 --planet-bore 8 -o {part}.stl",
            ],
        };

    private static PlanetaryOutcome Run(Inputs inputs)
    {
        var set = PlanetaryInput.Design(inputs);
        if (MeshOutcome.MakesParts(inputs))
        {
            set.CheckTurns();
        }

        PlanetaryOutcome outcome = new(set);
        outcome.SetDrive(set.Drive, part =>
            GearReport.Title(part.Name, GearOf(part, set).Spec, inputs)
        );
        outcome.Warn(set.Warnings, inputs);
        if (!inputs.Context.IsTrial)
        {
            outcome.WarnOfSolves(set.SunMesh, inputs);
            outcome.WarnOfSolves(set.RingMesh, inputs);
            outcome.Report.AddSet(set, inputs);
        }

        return outcome;
    }

    private static Gear GearOf(DrivePart part, PlanetarySet set) =>
        part.Role switch
        {
            "sun" => set.Sun,
            "ring" => set.Ring,
            _ => set.Planet,
        };

    /// <summary>The set with its ring held and its sun driving.</summary>
    private sealed class PlanetaryOutcome(PlanetarySet set) : MeshOutcome
    {
        public override IEnumerable<Figure> Figures() => [Section("The set at Z = 0")];

        public override IEnumerable<Figure> StressFigures() =>
            [
                .. ElasticReport.Maps(set.SunMesh.Strength, "sun", "planet, against the sun"),
                .. ElasticReport.Maps(set.RingMesh.Strength, "planet, against the ring", "ring"),
                .. LoadedFigures.Of(set.SunMesh, "sun", []),
                .. LoadedFigures.Of(set.RingMesh, "planet, against the ring", []),
            ];
    }
}
