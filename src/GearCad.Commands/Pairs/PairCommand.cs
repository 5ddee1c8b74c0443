using Play = GearCad.Analysis.ContactAnalysis;

namespace GearCad.Commands;

/// <summary><c>gearcad pair</c>.</summary>
internal static class PairCommand
{
    private const string Mm = Units.Millimetres;

    public static readonly Parameter CenterError = Parameter.Number(
        "center-error",
        Mm,
        new(-100, 100),
        "How far the gears may stand apart from their place; negative is too close. "
            + "Transmission error and backlash are given there too."
    ) with
    {
        Otherwise = "0.05 modules",
        Example = "0.1",
    };

    private static readonly Parameter MateBore = BodyInput.Bore with
    {
        Name = "mate-bore",
        Help = "The diameter of the mate's bore.",
        Main = false,
    };

    private static readonly Parameter MateKeyway = BodyInput.Keyway with
    {
        Name = "mate-keyway",
        Help = "Adds a keyway of DIN 6885-1 to the mate's bore.",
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
                        BodyInput.Herringbone,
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
                        CenterError,
                        MeshReport.Edition,
                        HardeningInput.CoreHardness,
                        HardeningInput.CoreYield,
                    ]
                ),
                .. Parameter.Under(
                    "Body",
                    [BodyInput.Width, .. BodyInput.CoreParameters, MateBore, MateKeyway]
                ),
                .. Parameter.Under(
                    "Ring",
                    [PairInput.Internal, .. ShaperParameters, BodyInput.RimDiameter]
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
            ],
            PartFormats.All,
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

    /// <summary>
    /// The parameters of a ring's cutter, which is chosen to suit the pinion when none of them is
    /// given.
    /// </summary>
    public static IEnumerable<Parameter> ShaperParameters =>
        [
            GearInput.ShaperTeeth with
            {
                Otherwise = "a shaper that suits the pinion",
            },
            GearInput.ShaperShift,
            GearInput.ShaperFillet,
        ];

    /// <summary>A ring's body. It has no bolt holes: those parameters are the pinion's.</summary>
    public static Body ReadRim(Inputs inputs, Body shared, Gear ring) =>
        shared with
        {
            RimDiameter = inputs.Number(
                BodyInput.RimDiameter,
                ring.RootDiameter + 2 * Core.UsualRim * ring.Spec.Module
            ),
        };

    private static PairOutcome Run(Inputs inputs)
    {
        var pair = PairInput.Read(inputs);
        var (pinion, gearing, names) = (pair.Pinion, pair.Gearing, ("pinion", pair.MateName));
        var (body, gauges) = (
            BodyInput.ReadCore(inputs, pair.Body, pinion.RootDiameter),
            InspectionInput.Read(inputs, pinion)
        );
        var duty = DutyInput.Read(inputs, body);
        double error = inputs.Number(CenterError, 0.05 * pinion.Spec.Module);
        double? speed = inputs.Optional(DutyInput.Speed);
        double? surfaceSpeed = speed * pinion.Spec.Radius * Math.Tau / 60_000;
        MeshReport mesh = new(inputs, pair.Play, body, duty);
        PairOutcome outcome = new(
            mesh,
            ReadParted(inputs, gearing, error),
            inputs.Assumed(RackInput.Amplitude)
        );
        DrivePart driver = new("pinion", pinion.ToPart(body)) { Motion = new() { Turns = 1 } };
        GearReport.Warn(outcome, pinion, "pinion", PairInput.PinionShift);
        InspectionInput.Warn(outcome, pinion, gauges, body);
        var mate = AddMate(outcome, inputs, pair, driver);
        MeshWarnings.Warn(outcome, inputs, pair.Play, body, names);
        if (inputs.Context.IsTrial)
        {
            return outcome;
        }

        mesh.WarnOfStresses(outcome, names);
        var report = outcome
            .Report.AddToothing(pinion.Spec, body.Herringbone)
            .AddRack(pinion.Spec.Rack, inputs)
            .Add("torque", "Torque", duty?.Torque, DutyInput.Torque.Unit)
            .Add("speed", "Speed", speed, DutyInput.Speed.Unit)
            .Add("pitchLineSpeed", "Speed at the reference circle", surfaceSpeed, "m/s")
            .Add("power", "Power", duty?.Torque * speed * Math.Tau / 60_000, "kW");
        mesh.AddMesh(report)
            .Add(
                "travelPerTurn",
                "Travel per turn",
                pair.Bar is null ? null : Math.PI * pinion.ReferenceDiameter,
                Mm
            )
            .Add(
                "mountingDistance",
                "Axis to the rack's back",
                gearing.CenterDistance + outcome.Parts[1].Part.Body.PitchHeight,
                Mm
            )
            .Add(
                "misplaced",
                "At a wrong centre distance",
                outcome.Parted is not { } parted
                    ? null
                    : new Report()
                        .Add("centerError", "Apart by", error, Mm)
                        .Add(
                            "transmissionError",
                            "Transmission error",
                            parted.TransmissionError(),
                            Mm
                        )
                        .Add("trueBacklash", "True backlash", parted.Backlash(), Mm)
            );
        mesh.AddFactors(report)
            .Add(
                "pinion",
                "Pinion",
                mesh.AddMember(new Report().AddGear(pinion, gauges).AddBody(body), true)
            )
            .Add(
                "mate",
                pair.Mate is null ? "Rack"
                    : pair.Mate.Spec.Internal ? "Ring"
                    : "Mate",
                mesh.AddMember(mate, false)
            );
        mesh.AddPath(report, speed).AddHardening(inputs, mesh);
        return outcome;
    }

    private static Play? ReadParted(Inputs inputs, Gearing gearing, double error)
    {
        var moved = gearing.Parted(error);
        return moved.CenterDistance > 0
            && Math.Min(moved.PinionClearance, moved.MateClearance) >= 0
            && new Play(moved) is { Engaged: true } play
                ? play
            : inputs.Has(CenterError)
                ? throw new DesignException(
                    CenterError.Name,
                    $"the teeth would fall out of mesh, or strike the other gear's root"
                )
            : null;
    }

    // Places the mate, and returns its own figures.
    private static Report AddMate(
        MeshOutcome outcome,
        Inputs inputs,
        GearPair pair,
        DrivePart driver
    )
    {
        var (gearing, name) = (pair.Gearing, pair.MateName);
        void Place(Part part, MotionLaw motion)
        {
            DrivePart driven = new(name, part)
            {
                Placement = new(gearing.MatePlacement(0, pair.Play.CenteringSetback)),
                Motion = motion,
            };
            outcome.SetDrive(
                new("pair", [driver, driven])
                {
                    FindContacts = () => [.. ContactTrack.Of(pair.Path, driver, 0, 0)],
                },
                one =>
                    GearReport.Title(
                        one.Name,
                        one == driver ? pair.Pinion.Spec : gearing.Mate.Spec,
                        inputs
                    )
            );
        }

        if (pair.Bar is { } bar)
        {
            var back = RackCommand.ReadBack(inputs, pair.Body, bar);
            Place(bar.ToPart(back), new() { Travel = new(Math.Tau * gearing.MateRate, 0, 0) });
            GearReport.WarnOfTooth(outcome, bar.Spec, bar.TipThickness, name);
            return new Report().AddBar(bar, back).AddChord(Inspection.OfRack(bar).Chord);
        }

        var mate = pair.Mate!;
        var body = mate.Spec.Internal
            ? ReadRim(inputs, pair.Body, mate)
            : pair.Body with
            {
                Bore = inputs.Optional(MateBore),
                Keyway = inputs.Switch(MateKeyway),
            };
        Place(PairInput.OnMate(() => mate.ToPart(body)), new() { Turns = gearing.MateRate });
        GearReport.Warn(outcome, mate, name, PairInput.MateShift);
        return inputs.Context.IsTrial ? new() : new Report().AddGear(mate).AddBody(body);
    }
}
