namespace GearCad.Tests;

/// <summary>What holds for every pair that is built.</summary>
public class PairPropertyTests
{
    [Fact]
    public void Conjugate_pairs_have_no_transmission_error() =>
        Dice.Sweep(150, leastShare: 0.64, (dice, tell) =>
        {
            string line = Pair(dice, true);
            tell(line);
            if (
                Running.Attempt(line) is not PairOutcome { Mesh: var mesh }
                || mesh.Path.ContactRatio <= 1
                || mesh.Analysis.Interference() is not null
                || mesh.Path.Breaks.Length > 0
            )
            {
                return false;
            }

            Assert.True(mesh.Gearing.Conjugate);
            Assert.InRange(mesh.Analysis.TransmissionError(), 0, 1e-5);
            Assert.Equal(mesh.Gearing.Pinion.Spec.Backlash, mesh.Analysis.Backlash(), 1e-5);
            Assert.InRange(mesh.Strength.PeakContact!.Value.Pressure, 1e-3, 1e7);

            // The path never looks at the mate's flank. Its curvature there must be that of the
            // flank that was cut.
            var contact = mesh.Path.At(
                mesh.Path.Start + dice.Between(0.02, 0.98) * (mesh.Path.End - mesh.Path.Start)
            );
            contact = contact.OnEdge ? mesh.Path.At(mesh.Path.Inside) : contact;
            double curvature = mesh.Gearing.Mate.Tooth.Right.At(contact.Mate.Radial).Curvature;
            Assert.Equal(
                curvature,
                contact.Mate.Curvature,
                1e-5 * (Math.Abs(curvature) + 1 / mesh.Gearing.Pinion.Spec.Module)
            );
            return true;
        });

    [Fact]
    public void Exported_pairs_never_overlap() => Dice.Sweep(80, leastShare: 0.85, (dice, tell) =>
        {
            string line = Pair(dice, dice.Chance(0.4));
            tell(line);
            if (Running.Attempt(line) is not PairOutcome outcome)
            {
                return false;
            }

            double tolerance = outcome.Parts[0].Part.Module / 2000;
            Running running = new(outcome, tolerance);
            for (int i = 0; i < 8; i++)
            {
                double gap = running.Gap(
                    0,
                    1,
                    (i + dice.Between(0, 1)) / 8 * outcome.Mesh.Gearing.Pitch,
                    dice.Pick(0, dice.Between(0, 1))
                );
                Assert.InRange(gap, -2 * tolerance, outcome.Parts[0].Part.Module / 2);
            }

            return true;
        });

    [Fact]
    public void Planetary_sets_never_overlap() => Dice.Sweep(24, leastShare: 0.6, (dice, tell) =>
        {
            int planets = dice.Whole(1, 5);
            int sun = dice.Whole(12, 30);
            int planet = dice.Whole(12, 24);
            int less = dice.Pick(0, 0, 1, 2);
            planet += Enumerable
                .Range(0, planets)
                .FirstOrDefault(more => (2 * (sun + planet + more) - less) % planets == 0);
            string line =
                $"planetary -m 1 --sun {sun} --planet {planet} --planets {planets} --width 6"
                + (less > 0 ? $" --ring {sun + 2 * planet - less} -x 0.1" : Rack(dice))
                + dice.Pick("", " --helix-angle 20", " --helix-angle -25 --herringbone")
                + dice.Pick("", " --backlash 0.1");
            dice.MustBuildIf(less == 0 && planet >= 17 && Plainly.Clear(sun, planet, planets));
            tell(line);
            if (Running.Attempt(line) is not { } outcome)
            {
                return false;
            }

            Running running = new(outcome, 0.0005);
            for (int i = 0; i < 2 * planets; i++)
            {
                var (turn, height) = (i < planets ? 0 : dice.Between(0, 7), dice.Between(0, 1));
                Assert.InRange(running.Gap(1 + i % planets, 0, turn, height), -0.001, 0.1);
                Assert.InRange(
                    running.Gap(1 + i % planets, planets + 1, turn, height),
                    -0.001,
                    0.1
                );
            }

            return true;
        });

    [Fact]
    public void Any_pair_is_analysed_or_refused() =>
        Dice.Sweep(120, leastShare: 0.51, (dice, tell) =>
        {
            var gear = dice.Gear(200);
            int mateTeeth = dice.Whole(3, 120);
            string external = $" --mate-teeth {mateTeeth}";
            string ring = $" --internal --mate-teeth {gear.Teeth + dice.Whole(1, 50)}";
            string mate = dice.Pick(" --rack", external, ring);
            dice.MustBuildIf(
                Plainly.IsUsual(gear) && mate != ring && (mate != external || mateTeeth >= 20)
            );
            string line = Invariant(
                $"pair {gear.Flags}{mate} --torque {dice.Scale(0.001, 1e5)} --core-yield 500"
            );
            tell(line);
            if (Running.Attempt(line) is not PairOutcome { Mesh: var mesh })
            {
                return false;
            }

            Assert.InRange(mesh.Path.ContactRatio, 0.01, 30);
            Assert.InRange(
                mesh.Analysis.TransmissionError(),
                0,
                Math.PI * gear.Spec.TransverseModule
            );
            Assert.True(mesh.Strength.PeakContact!.Value.Pressure > 0);
            return true;
        });

    private static string Rack(Dice dice) =>
        dice.Pick(
            "",
            "",
            " --pressure-angle 25",
            " --pressure-angle 14.5",
            " --coast-pressure-angle 28",
            " --tip-relief 0.02",
            " --tool-radius 0",
            " --profile sine",
            " --profile sine --amplitude convex",
            " --profile hyperbolic",
            " --profile convex-concave",
            " --profile convex-concave --coast-pressure-angle 14",
            " --profile cycloid"
        );

    private static string Pair(Dice dice, bool conjugate)
    {
        double module = dice.Scale(0.2, 30);
        double shift = dice.Pick(0, dice.Between(-0.3, 0.6));
        int teeth = dice.Whole(8, 45);
        string rack = Rack(dice);
        string kind = dice.Pick("", "", " --internal", " --rack");
        rack +=
            rack.Contains("convex-concave") && dice.Chance(0.4)
                ? Invariant($" --root-path-radius {7 * module}")
                : "";
        int mateTeeth = kind switch
        {
            " --rack" => 16,
            " --internal" => teeth + dice.Whole(2, 60),
            _ => dice.Whole(8, 90),
        };
        string mate = $" --mate-teeth {mateTeeth}";
        double mateShift = conjugate && rack.Contains("profile") ? -shift : dice.Between(-0.6, 0.4);
        bool involute = !rack.Contains("profile");
        bool meshes = kind switch
        {
            " --rack" => Plainly.Meshes(teeth, int.MaxValue, shift, -shift),
            " --internal" => mateTeeth >= teeth + 20
                && Plainly.Meshes(teeth, mateTeeth, shift, mateShift),
            _ => Plainly.Meshes(teeth, mateTeeth, shift, mateShift),
        };

        // These racks' rounds reach above the clearance, and a relief shortens the contact.
        bool usual =
            !rack.Contains("14.5") && !rack.Contains("amplitude") && !rack.Contains("relief");
        dice.MustBuildIf(usual && meshes && (involute || (conjugate && shift == 0)));
        return Invariant(
                $"pair -m {module} -z {teeth} -x {shift} --torque {10 * Math.Pow(module, 3)} --width {5 * module}{mate}{kind}{rack}"
            )
            + (kind == " --rack" ? "" : Invariant($" --mate-shift {mateShift}"))
            + dice.Pick(
                "",
                "",
                Invariant($" --helix-angle {dice.Between(-35, 35)}"),
                " --helix-angle 20 --herringbone"
            )
            + dice.Pick("", Invariant($" --backlash {module * dice.Between(0, 0.1)}"))
            + dice.Pick(
                "",
                "",
                "",
                Invariant($" --tip-round {module / 20}"),
                Invariant($" --tip-chamfer {module / 20}")
            );
    }
}
