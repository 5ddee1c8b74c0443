namespace GearCad.Tests;

/// <summary>Flanks that have lost a stretch, or that are used down to a cusp.</summary>
public class BrokenContactTests
{
    [Theory]
    [InlineData(0.02)]
    [InlineData(-0.1)]
    [InlineData(0.3)]
    public void A_shifted_cycloid_touches_only_where_both_gears_keep_their_flank(double shift)
    {
        var result = Sandbox.Json(
            Invariant($"pair -m 1 -z 20 --mate-teeth 40 --profile cycloid --torque 10 -x {shift}")
        );
        Assert.Equal(SurvivingContact(shift), result["contactRatio"], 0.003);
        Assert.Equal("none", result.At("interference").GetString());
        Assert.Contains(result.Warnings, warning => warning.Contains("lose contact"));
    }

    [Fact]
    public void A_pair_carries_all_the_load_while_its_neighbour_is_in_a_break()
    {
        var mesh = (
            (PairOutcome)
                Running.Attempt(
                    "pair -m 1 -z 20 --mate-teeth 40 --profile cycloid -x 0.02 --addendum 1.2 --dedendum 1.4 --torque 1"
                )!
        ).Mesh;
        var (path, pitch) = (mesh.Path, mesh.Gearing.Pitch);
        LoadSharing sharing = new(path, 0);
        bool Touches(double roll) =>
            roll < path.LastRoll && !path.Breaks.Any(gap => roll > gap.Least && roll < gap.Most);
        Assert.NotEmpty(path.Breaks);
        foreach (
            double roll in Enumerable
                .Range(0, 200)
                .Select(i => path.FirstRoll + (i + 0.5) / 200 * pitch)
        )
        {
            double[] rolls = [.. new[] { roll, roll + pitch }.Where(Touches)];
            Assert.Equal(Math.Min(rolls.Length, 1), rolls.Sum(sharing.At), 1e-9);
        }
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(-0.02)]
    [InlineData(0.005)]
    public void B_and_D_are_the_first_and_last_turns_at_which_a_pair_has_no_help(double shift)
    {
        const int Steps = 5000;
        PairSpec spec = new(Rack.Cycloid(addendum: 1.2, dedendum: 1.4), 1, 20, 40)
        {
            Shift = shift,
        };
        var mesh = GearPair.Design(spec).Mesh;
        var (path, pitch) = (mesh.Path, mesh.Gearing.Pitch);
        bool Touches(double roll) =>
            roll > path.FirstRoll
            && roll < path.LastRoll
            && !path.Breaks.Any(gap => roll > gap.Least && roll < gap.Most);
        double step = (path.LastRoll - path.FirstRoll) / Steps;
        double[] rolls = [.. Enumerable.Range(0, Steps + 1).Select(i => path.FirstRoll + i * step)];

        Assert.Equal(
            rolls.First(roll => !Touches(roll + pitch)),
            Math.Max(path.RollOfB, rolls[0]),
            step
        );
        Assert.Equal(
            rolls.Last(roll => !Touches(roll - pitch)),
            Math.Min(path.RollOfD, rolls[^1]),
            step
        );
        var lost = Assert.Single(mesh.Warnings, warning => warning.Kind == WarningKind.ContactLost);
        Assert.Equal(rolls.Count(roll => !Touches(roll)) * step / pitch, lost.Value!.Value, 0.002);
    }

    // The flanks touch where the mate's outline, in its place, passes through the pinion's point.
    [Fact]
    public void Only_the_points_that_lie_on_both_gears_have_a_curvature()
    {
        var pair = GearPair.Design(new(Rack.Cycloid(), 1, 20, 40) { Shift = 0.1 });
        var outline = Boundary.Around(pair.Mate!.Tooth, 1e-7);
        double Distance(PathPoint point)
        {
            double turn = Angles.Radians(point.Roll + 9) / 2;
            var fromAxis = new Vec2(20 - point.Position.Y, point.Position.X).Rotated(-turn);
            return Math.Abs(outline.Signed(fromAxis));
        }

        var samples = pair.Mesh.Samples.ToLookup(point => point.Kind == ContactKind.Edge);
        Assert.All(samples[false], point => Assert.Equal(0, Distance(point), 1e-6));
        Assert.Contains(samples[true], point => Distance(point) > 1e-3);
        Assert.All(samples[true], point => Assert.True(double.IsNaN(point.ReducedRadius)));
        Assert.True(pair.Mesh is { Pinion.RootSliding: < 0, Mate.RootSliding: < 0 });
    }

    // On its base circle an involute leaves its tangent as s^1.5, with a radius of √(2·rb·s). The
    // rack adds no curvature.
    [Fact]
    public void Contact_that_starts_on_the_base_circle_has_a_bounded_pressure()
    {
        var result = Sandbox.Json("pair -m 2 -z 10 --rack -x auto --torque 10");
        double radius = result["pinion.baseDiameter"] / 2;
        double modulus = 206_000 / (2 * 0.91);
        double edge = 0.5;
        double Load(double reduced) =>
            10_000
            / radius
            / 20
            * (1 + reduced / (Math.Tau * radius / 10) / (result["contactRatio"] - 1))
            / 3;
        for (int i = 0; i < 50; i++)
        {
            edge = Math.Sqrt(
                2 * radius * 0.6703 * Math.Sqrt(4 * Load(edge) * edge / (Math.PI * modulus))
            );
        }

        double least = edge / 5.008;
        double pressure = Math.Sqrt(Load(least) * modulus / least / Math.PI);
        Assert.Equal(pressure, result["peakContactStress"], 0.001 * pressure);
        Assert.Contains(result.Warnings, warning => warning.Contains("reduced radius vanishes"));
    }

    // A point of the rack gives contact if it lies within both tips, and the rack cuts it from
    // neither gear at any other turn.
    private static double SurvivingContact(double shift)
    {
        const double Rolling = 3;
        const double Step = 1e-4;
        static double Swing(double height) =>
            Math.Asin(Math.Sqrt(Math.Abs(height) / (2 * Rolling)));
        static double Flank(double height) =>
            -Math.Sign(height) * Rolling * (2 * Swing(height) - Math.Sin(2 * Swing(height)));
        List<(double From, double To)> travels = [];
        double? before = null;
        for (double swing = -0.42 + Step / 2; swing < 0.42; swing += Step)
        {
            double height = Math.Sign(swing) * 2 * Rolling * Math.Pow(Math.Sin(swing), 2);
            Vec2 point = new((height + shift) / Math.Tan(Math.Abs(swing)), height + shift);
            double travel = point.X - Flank(height);
            bool Kept(double radius, double tip) =>
                (point + new Vec2(0, radius)).Length <= tip
                && Enumerable
                    .Range(-300, 601)
                    .All(i =>
                    {
                        var moved =
                            (point + new Vec2(0, radius)).Rotated(-i / 50.0 / radius)
                            - new Vec2(travel + i / 50.0, radius + shift);
                        return Math.Abs(moved.Y) > 1.1
                            || Math.Sign(radius) * (moved.X - Flank(moved.Y)) < 1e-10;
                    });
            double? now = Kept(10, 11 + shift) && Kept(-20, 21 - shift) ? travel : null;
            if (before is { } from && now is { } to)
            {
                travels.Add((Math.Min(from, to), Math.Max(from, to)));
            }

            before = now;
        }

        return Enumerable
                .Range(-8000, 16_000)
                .Count(i =>
                    travels.Exists(range => range.From <= i / 1000.0 && i / 1000.0 < range.To)
                )
            / 1000.0
            / Math.PI;
    }
}
