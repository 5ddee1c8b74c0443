using Play = GearCad.Analysis.ContactAnalysis;

namespace GearCad.Commands;

/// <summary><c>gearcad planetary</c>.</summary>
internal static class PlanetaryCommand
{
    private const string Mm = Units.Millimetres;

    private static readonly Parameter SunShift = PairInput.PinionShift with
    {
        Help = "The sun's profile shift. auto is the least that avoids undercut.",
    };

    private static readonly Parameter PlanetShift = PairInput.MateShift with
    {
        Name = "planet-shift",
        Help = "The planets' profile shift. The ring's follows from the centre distance.",
        Otherwise =
            "what the centre distance needs; without one, 0 for an involute and minus the sun's for any other profile",
        Only = null,
    };

    private static readonly Parameter PlanetBore = BodyInput.Bore with
    {
        Name = "planet-bore",
        Help = "The diameter of each planet's bore.",
        Only = null,
    };

    private static readonly Parameter Torque = DutyInput.Torque with
    {
        Help = "The torque on the sun, shared evenly by the planets. Stresses need it.",
    };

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
                        SunShift,
                        PlanetShift,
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
                        BodyInput.Herringbone,
                    ]
                ),
                .. RackInput.Parameters,
                .. Parameter.Under(
                    "Duty",
                    [
                        Torque,
                        .. DutyInput.MaterialParameters.Except([DutyInput.MateMaterial]),
                        MeshReport.Edition,
                    ]
                ),
                .. Parameter.Under(
                    "Body",
                    [BodyInput.Width, .. BodyInput.CoreParameters, PlanetBore]
                ),
                .. Parameter.Under(
                    "Ring",
                    PairCommand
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
                "planetary -m 1.5 --sun 20 --ratio 4 --planets 4 --helix-angle 25 --herringbone --backlash 0.15 --bore 5 --planet-bore 8 -o {part}.stl",
            ],
        };

    private static PlanetaryOutcome Run(Inputs inputs)
    {
        GearInput.ReadModule(inputs);
        Parameter[] spacing =
        [
            .. new[] { PairInput.CenterDistance, PlanetShift, SunShift }.Where(inputs.Has),
        ];
        var teeth = PlanetaryInput.Read(inputs, spacing.Length > 0);
        string[] blame =
        [
            .. spacing.Select(parameter => parameter.Name),
            PlanetaryInput.Planet.Name,
            PlanetaryInput.Sun.Name,
        ];
        var first = GearInput.ReadShared(inputs, teeth.Sun, Math.Max(teeth.Sun, teeth.Planet));
        var second = PairInput.MateOf(first, teeth.Planet, PartKind.Wheel);
        var (sunSpec, planetSpec, distance) = PairInput.ReadSpacing(
            inputs,
            first,
            second,
            PartKind.Wheel,
            PlanetShift
        );
        var ringSpec = PairInput.MateOf(planetSpec, teeth.Ring, PartKind.Ring);
        ringSpec =
            CenterDistances.ShiftSum(planetSpec, ringSpec, distance) - planetSpec.Shift is { } shift
            && Math.Abs(shift) <= Limits.Shift.Most
                ? ringSpec with
                {
                    Shift = Math.Round(shift, 12) + 0.0,
                }
                : throw new DesignException(
                    PlanetaryInput.Ring.Name,
                    $"no shift lets this ring mesh with the planets"
                )
                {
                    Near = teeth.Sun + 2 * teeth.Planet,
                };

        var shared = BodyInput.ReadShared(inputs, first.Module);
        var sun = PairInput.Blaming(
            "sun",
            () => Gear.Generate(Spacing.Shortened(sunSpec, planetSpec, distance)),
            name => name == "teeth" ? "sun" : name
        );
        var planet = Blaming("planet", () =>
            Gear.Generate(
                Spacing.Shortened(
                    Spacing.Shortened(planetSpec, sunSpec, distance),
                    ringSpec,
                    distance
                )
            )
        );
        double gap = teeth.NeighbourGap(distance, planet.TipDiameter);
        if (gap <= 0)
        {
            string others = PlanetaryInput.Suggestions(inputs, teeth);
            throw new DesignException(
                "planets",
                $"the neighbour condition fails: the planets' tips overlap by {-gap:0.####} mm{others}",
                "planet",
                "sun"
            );
        }

        var middle = Member.Of(planet).Finished(shared);
        var ring = Blaming("ring", () =>
            PairInput.ReadRing(
                inputs,
                middle,
                Spacing.Shortened(ringSpec, planetSpec, distance),
                distance
            )
        );
        var inner = PairInput.Checked(
            new(Member.Of(sun).Finished(shared), middle, distance),
            blame
        );
        var outer = PairInput.Checked(
            new(middle, Member.Of(ring).Finished(shared), distance),
            blame
        );
        Body[] bodies =
        [
            BodyInput.ReadCore(inputs, shared, sun.RootDiameter),
            shared with
            {
                Bore = inputs.Optional(PlanetBore),
            },
            PairCommand.ReadRim(inputs, shared, ring),
        ];
        var outcome = Place(inputs, teeth, [sun, planet, ring], bodies, inner, outer);
        Warn(outcome, inputs, [sun, planet, ring], inner, outer, gap);
        var duty = DutyInput.Read(inputs, shared);
        duty = duty is null ? null : duty with { Torque = duty.Torque / teeth.Planets };
        MeshReport sunMesh = new(inputs, inner, shared, duty);
        MeshReport ringMesh = new(
            inputs,
            outer,
            shared,
            duty is null ? null : duty with { Torque = duty.Torque * teeth.Planet / teeth.Sun }
        );
        if (inputs.Context.IsTrial)
        {
            return outcome;
        }

        Report Mesh(MeshReport mesh, string own, string other)
        {
            mesh.WarnOfStresses(outcome, (own, other));
            return mesh.AddMesh(new())
                .Add(own, own, mesh.AddMember(new(), true))
                .Add(other, other, mesh.AddMember(new(), false));
        }

        outcome
            .Report.AddToothing(sun.Spec, shared.Herringbone)
            .AddRack(sun.Spec.Rack, inputs)
            .Add("planets", "Planets", teeth.Planets)
            .Add("centerDistance", "Centre distance", distance, Mm)
            .Add("ratio", "Ratio, sun to carrier (ring held)", teeth.Ratio)
            .Add("carrierHeldRatio", "Ratio, sun to ring (carrier held)", 1 - teeth.Ratio)
            .Add(
                "sunHeldRatio",
                "Ratio, ring to carrier (sun held)",
                teeth.Ratio / (teeth.Ratio - 1)
            )
            .Add("planetGap", "Gap between the planets' tips", teeth.Planets > 1 ? gap : null, Mm)
            .Add("inPhase", "All planets mesh in phase", teeth.Sun % teeth.Planets == 0)
            .Add("torque", "Torque on the sun", duty?.Torque * teeth.Planets, Torque.Unit)
            .Add("sun", "Sun", new Report().AddGear(sun).AddBody(bodies[0]))
            .Add("planet", "Planet", new Report().AddGear(planet).AddBody(bodies[1]))
            .Add("ring", "Ring", new Report().AddGear(ring).AddBody(bodies[2]))
            .Add("sunMesh", "Sun and planet", Mesh(sunMesh, "sun", "planet"))
            .Add("ringMesh", "Planet and ring", Mesh(ringMesh, "planet", "ring"));
        return outcome;
    }

    private static T Blaming<T>(string part, Func<T> make) =>
        PairInput.Blaming(part, make, name => name switch
            {
                "teeth" => "planet",
                "shift" or "tip-diameter" => PlanetShift.Name,
                "bore" => PlanetBore.Name,
                _ => name,
            });

    // The sun keeps a tooth on +X. Seen from a planet's line of centres it has turned back by the
    // planet's angle, and that fixes the planet.
    private static PlanetaryOutcome Place(
        Inputs inputs,
        PlanetaryTeeth teeth,
        Gear[] gears,
        Body[] bodies,
        Play inner,
        Play outer
    )
    {
        PlanetaryOutcome outcome = new();
        DrivePart sun = new("sun", gears[0].ToPart(bodies[0])) { Motion = new() { Turns = 1 } };
        var planet = Blaming("planet", () => gears[1].ToPart(bodies[1]));
        double carrier = 1 / teeth.Ratio;
        double Angle(int i) => Math.Tau * i / teeth.Planets;
        DrivePart[] planets =
        [
            .. Enumerable
                .Range(0, teeth.Planets)
                .Select(i => new DrivePart(Invariant($"planet{i + 1}"), planet)
                {
                    Role = "planet",
                    Placement = new(
                        inner
                            .Gearing.MatePlacement(-Angle(i), inner.CenteringSetback)
                            .Then(PlaneMotion.Rotation(Angle(i)))
                    ),
                    Motion = new()
                    {
                        Turns = carrier + (1 - carrier) * inner.Gearing.MateRate,
                        Orbit = carrier,
                    },
                }),
        ];
        var turn = outer
            .Gearing.MatePlacement(planets[0].Placement.XAxis.Plan.Angle, outer.CenteringSetback)
            .Turn;
        DrivePart ring = new("ring", gears[2].ToPart(bodies[2]))
        {
            Placement = new(new PlaneMotion(turn, default)),
        };
        IEnumerable<ContactTrack> Tracks(DrivePart one, int i) =>
            [
                .. ContactTrack.Of(inner.Path!, sun, Angle(i), carrier),
                .. ContactTrack.Of(outer.Path!, one, Angle(i), carrier),
            ];
        outcome.SetDrive(
            new("planetary set", [sun, .. planets, ring])
            {
                FindContacts = () => [.. planets.SelectMany(Tracks)],
            },
            one =>
                GearReport.Title(
                    one.Name,
                    gears[
                        one == sun ? 0
                        : one == ring ? 2
                        : 1
                    ].Spec,
                    inputs
                )
        );
        return outcome;
    }

    private static void Warn(
        Outcome outcome,
        Inputs inputs,
        Gear[] gears,
        Play inner,
        Play outer,
        double gap
    )
    {
        var body = outcome.Parts[0].Part.Body;
        GearReport.Warn(outcome, gears[0], "sun", SunShift);
        GearReport.Warn(outcome, gears[1], "planet", PlanetShift);
        GearReport.Warn(outcome, gears[2], "ring", PlanetShift);
        MeshWarnings.Warn(outcome, inputs, inner, body, ("sun", "planet"));
        MeshWarnings.Warn(outcome, inputs, outer, body, ("planet", "ring"));
        if (gap < gears[0].Spec.Module / 2)
        {
            outcome.Warn(
                $"The planets' tips pass within {gap:0.####} mm of each other. The usual least is half a module."
            );
        }

        if (body.Herringbone && outcome.Parts.Count > 3)
        {
            outcome.Warn(
                $"A herringbone set cannot be slid together along its axis. Print it in place, or make the ring in halves."
            );
        }
    }

    /// <summary>The set with its ring held and its sun driving.</summary>
    private sealed class PlanetaryOutcome : MeshOutcome
    {
        public override IEnumerable<Figure> Figures() => [Section("The set at Z = 0")];
    }
}
