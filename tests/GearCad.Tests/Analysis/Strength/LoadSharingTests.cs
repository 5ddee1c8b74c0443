using static System.Math;

namespace GearCad.Tests;

/// <summary>
/// The share of the load, against a stack of slices that are added up one by one.
/// </summary>
public class LoadSharingTests
{
    private const int Slices = 3000;

    [Theory]
    [InlineData("-z 20 --mate-teeth 40", 0.4)]
    [InlineData("-z 20 --mate-teeth 40", 1.3)]
    [InlineData("-z 50 --mate-teeth 70 --addendum 1.35 --dedendum 1.6 --pressure-angle 16", 0.6)]
    [InlineData("-z 20 --mate-teeth 40 --profile sine", 0.7)]
    [InlineData("-z 20 --mate-teeth 40 --tip-diameter 19.9", 0.5)]
    [InlineData("-z 20 --mate-teeth 40 --profile cycloid -x 0.05", 0.6)]
    [InlineData("-z 20 --mate-teeth 40 --profile cycloid -x 0.02", 0)]
    [InlineData("-z 20 --mate-teeth 40 --profile cycloid -x 0.05", 1.4)]
    public void A_point_gets_the_greatest_load_that_any_slice_meets_there(
        string flags,
        double overlap
    )
    {
        var path = ((PairOutcome)Running.Attempt("pair -m 1 " + flags)!).Mesh.Path;
        double pitch = path.Gearing.Pitch;
        double ramp = Clamp(path.Span - 1, 0, 1) * pitch;
        double Stiffness(double roll)
        {
            double fromEnd = Min(roll - path.FirstRoll, path.LastRoll - roll);
            bool lost = Array.Exists(path.Breaks, gap => roll > gap.Least && roll < gap.Most);
            return fromEnd < 0 || lost ? 0 : 1 + Min(fromEnd / ramp, 1);
        }

        // The library tries 25 slices. Beside a break, the worst can lie sharply between two.
        double tolerance = path.Breaks is [] ? 0.002 : 0.02;
        LoadSharing sharing = new(path, overlap);
        var rolls = Enumerable
            .Range(0, 7)
            .Select(i => path.FirstRoll + (i + 0.1) / 6.3 * path.Span * pitch)
            .Where(roll => Stiffness(roll) > 0);
        Assert.All(rolls, roll =>
        {
            double share = Stiffness(roll) / LeastTotal(Stiffness, roll, pitch, overlap);
            Assert.Equal(share, sharing.At(roll), tolerance * share);
        });
    }

    [Fact]
    public void Flanks_that_are_not_conjugate_carry_one_pair_at_a_time()
    {
        PairSpec spec = new(Rack.Sine(), 2, 16, 24)
        {
            Shift = 0,
            MateShift = 0,
            CenterDistance = 40.3,
            Load = new() { Torque = 20 },
        };
        Assert.All(GearPair.Design(spec).Mesh.Points, point =>
            Assert.Equal(1, point.Hertz!.Value.Share)
        );
    }

    [Theory]
    [InlineData("--tip-diameter 19.9", 0.15)]
    [InlineData("--profile cycloid -x 0.3", 0.001)]
    public void A_helix_that_cannot_keep_the_flanks_in_contact_carries_as_a_spur_gear_does(
        string flags,
        double overlap
    )
    {
        var pair = (PairOutcome)Running.Attempt("pair -m 1 -z 20 --mate-teeth 40 " + flags)!;
        var path = pair.Mesh.Path;
        Assert.InRange(path.ContactRatio + overlap, 0, 1);
        double roll = path.At(path.Inside).Roll;
        Assert.Equal(new LoadSharing(path, 0).At(roll), new LoadSharing(path, overlap).At(roll));
    }

    // The mean stiffness of the face, with each slice in turn at the roll.
    private static double LeastTotal(
        Func<double, double> stiffness,
        double roll,
        double pitch,
        double overlap
    )
    {
        // Running sums over two widths of the face, with the roll in their middle.
        double[] sums = new double[2 * Slices + 1];
        for (int i = 0; i < 2 * Slices; i++)
        {
            double slice = roll + ((i + 0.5) / Slices - 1) * overlap * pitch;
            sums[i + 1] = sums[i];
            for (int tooth = -4; tooth <= 4; tooth++)
            {
                sums[i + 1] += stiffness(slice + tooth * pitch);
            }
        }

        return Enumerable
            .Range(0, Slices + 1)
            .Min(first => (sums[first + Slices] - sums[first]) / Slices);
    }
}
