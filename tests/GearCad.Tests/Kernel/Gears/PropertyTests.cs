namespace GearCad.Tests;

/// <summary>Every design gives a true shape or a refusal: never another exception.</summary>
public class PropertyTests
{
    [Fact]
    public void A_gear_is_a_simple_contour_within_tolerance() =>
        Dice.Sweep(300, leastShare: 0.74, (dice, tell) =>
        {
            var recipe = dice.Gear();
            dice.MustBuildIf(Plainly.Hobbed(recipe));
            var style = dice.Pick(
                CurveStyle.Splines,
                CurveStyle.Splines,
                CurveStyle.Arcs,
                CurveStyle.Lines
            );
            double tolerance = Math.Max(
                dice.Scale(1e-5, 0.1),
                style == CurveStyle.Lines ? 1e-5 * recipe.Module : 0
            );
            tell(Invariant($"gear {recipe.Flags} --tolerance {tolerance} --curves {style}"));
            if (Attempt(() => Gear.Generate(recipe.Spec).ToPart(new(1))) is not { } part)
            {
                return false;
            }

            var outline = part.Outline(tolerance, style);
            Shapes.AssertSimple(outline, recipe.Teeth);

            // The model's rack is a polygon, so the tightest tolerances are held against the exact
            // tooth, and that against the model.
            var exact = Boundary.Around(part.Tooth, tolerance / 100);
            BruteForce.AssertWithin(
                tolerance,
                exact.Signed,
                Shapes.FirstTooth(outline, recipe.Teeth)
            );
            BruteForce.AssertWithin(
                3e-6 * recipe.Module,
                recipe.Measure(),
                part.Tooth.Right.Pieces.SelectMany(piece => Shapes.Points(piece.Curve, 7))
            );
            return true;
        });

    [Fact]
    public void A_ring_is_what_its_shaper_leaves() =>
        Dice.Sweep(150, leastShare: 0.5, (dice, tell) =>
        {
            var recipe = dice.Gear();
            recipe = recipe with { Teeth = Math.Min(5000, recipe.Teeth + dice.Whole(0, 40)) };
            int? shaper =
                dice.IsTame || dice.Chance(0.5)
                    ? null
                    : Math.Max(3, recipe.Teeth - (int)dice.Scale(1, recipe.Teeth));
            double? shift =
                recipe.Profile == "involute" && dice.Chance(0.5) ? dice.Between(-0.5, 0.5) : null;
            bool fillet = dice.Chance(0.3);
            dice.MustBuildIf(Plainly.Shaped(recipe) && shaper is null && shift is null);
            tell(
                Invariant(
                    $"gear --internal {recipe.Flags} --shaper-teeth {shaper} --shaper-shift {shift} --shaper-fillet {fillet}"
                )
            );
            if (
                Attempt(() =>
                    Gear.Generate(
                        recipe.Spec with
                        {
                            Internal = true,
                            ShaperTeeth = shaper,
                            ShaperShift = shift,
                            ShaperFillet = fillet,
                        }
                    )
                )
                is not { } ring
            )
            {
                return false;
            }

            Shapes.AssertSimple(
                ring.ToPart(new(1))
                    .Outline(Math.Max(1e-5, recipe.Module / 2000), CurveStyle.Splines),
                recipe.Teeth
            );
            BruteForce.AssertWithin(
                3e-6 * recipe.Module,
                RingTests.Measure(ring),
                ring.Tooth.Right.Pieces.SelectMany(piece => Shapes.Points(piece.Curve, 7))
            );
            return true;
        });

    [Fact]
    public void A_part_is_a_closed_solid_within_tolerance() =>
        Dice.Sweep(300, leastShare: 0.55, (dice, tell) =>
        {
            var recipe = dice.Gear(150);
            var kind = dice.Pick(Toothing.Wheel, Toothing.Wheel, Toothing.Ring, Toothing.Bar);
            recipe = recipe with
            {
                Teeth = recipe.Teeth + (kind == Toothing.Ring ? 20 : 0),
                Shift = kind == Toothing.Bar ? 0 : recipe.Shift,
            };
            double root =
                2
                * (
                    kind == Toothing.Ring
                        ? 2 * recipe.Radius - recipe.RootRadius
                        : recipe.RootRadius
                );
            var body = dice.Body(recipe.Module, Math.Abs(root), kind, recipe.HelixAngle != 0);
            double tolerance = Math.Max(1e-5, recipe.Module * dice.Scale(0.002, 0.04));
            tell(Invariant($"{kind} {recipe.Flags} --tolerance {tolerance} {body}"));
            dice.MustBuildIf(Plainly.Makes(kind, recipe, body));
            Part Make(Body with) =>
                kind == Toothing.Bar
                    ? RackBar.Generate(recipe.Spec).ToPart(with)
                    : Gear.Generate(recipe.Spec with { Internal = kind == Toothing.Ring })
                        .ToPart(with);
            if (
                Attempt(() => Make(body)) is not { } part
                || Attempt(() => part.ToMesh(tolerance)) is not { } mesh
            )
            {
                return false;
            }

            Shapes.AssertSimple(
                part.Outline(tolerance / 2 + 5e-6, dice.Pick(Enum.GetValues<CurveStyle>()))
            );
            StepWriter.Write(Stream.Null, ("part", part.ToSolid(tolerance)));
            if (mesh.FacetCount > 150_000)
            {
                return true;
            }

            var stl = Stl.Of(mesh).AssertSolid();
            Assert.Equal(part.Holes.Count + (kind == Toothing.Ring ? 1 : 0), stl.Tunnels);

            // Every point of the wall lies at the allowance, less the chamfer there, from the tooth
            // as it was before either.
            var frame = part.Tooth.Frame;
            var plain = Boundary.Around(
                Make(
                    new(body.Width) { TipRound = body.TipRound, TipChamfer = body.TipChamfer }
                ).Tooth,
                1e-5 * recipe.Module
            );
            var finished = Boundary.Around(part.Tooth, 1e-5 * recipe.Module);
            double Offset(Vec2 point) => Math.Abs(plain.Signed(point) - body.Allowance);
            BruteForce.AssertWithin(
                2e-5 * recipe.Module,
                Offset,
                part.Tooth.Period().SelectMany(piece => Shapes.Points(piece.Curve, 5))
            );
            foreach (
                double z in new[]
                {
                    0.37 * body.EndChamfer,
                    body.Width - 0.11 * body.EndChamfer,
                    0.313 * body.Width,
                    0.771 * body.Width,
                }.Where(z => z > 0 && z < body.Width)
            )
            {
                double inset = Math.Max(0, body.EndChamfer - Math.Min(z, body.Width - z));
                var back = part.Sweep.At(z).Inverse.Then(frame.Step(-1));
                var wall = stl.Section(z)
                    .Select(back.Apply)
                    .Where(p =>
                        Math.Abs(frame.Across(p)) < frame.Pitch / 2
                        && frame.Radial(p) > part.Tooth.RootRadial - inset - tolerance
                    )
                    .Where(p =>
                        part.Holes.Append(part.Rim)
                            .All(hole =>
                                hole is null
                                || hole.DistanceTo(frame.Step(1).Then(part.Sweep.At(z)).Apply(p))
                                    > tolerance
                            )
                    );

                // A chamfer is mitred at an inner corner, where it lies deeper than the distance
                // from the corner. In single precision, a speck of fillet is one.
                bool mitred =
                    inset > 0
                    && part.Tooth.Right.WithFans()
                        .Any(piece =>
                            piece.Curve.RoughLength() < 4e-6 * part.Reach
                            && piece.Curve.At(0.5).Turn < -0.02
                        );
                BruteForce.AssertWithin(
                    tolerance,
                    p =>
                        mitred
                            ? Math.Max(0, finished.Signed(p) + inset)
                            : finished.Signed(p) + inset,
                    wall
                );
            }

            return true;
        });

    private static T? Attempt<T>(Func<T> make)
        where T : class
    {
        try
        {
            return make();
        }
        catch (DesignException)
        {
            return null;
        }
    }
}
