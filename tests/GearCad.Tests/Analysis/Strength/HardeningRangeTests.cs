namespace GearCad.Tests;

/// <summary>A method for the hardened depth is offered only within its source's range.</summary>
public class HardeningRangeTests
{
    [Theory]
    [InlineData(RackProfile.Involute, MateKind.External, 151, 2)]
    [InlineData(RackProfile.Involute, MateKind.External, 150, 1)]
    [InlineData(RackProfile.Involute, MateKind.Ring, 300, 0)]
    [InlineData(RackProfile.Involute, MateKind.Rack, 300, 0)]
    [InlineData(RackProfile.Sine, MateKind.External, 300, 0)]
    public void The_standard_covers_two_external_involutes(
        RackProfile profile,
        MateKind kind,
        double hardness,
        int layers
    )
    {
        PairSpec spec = new(Rack.Generate(new(profile)), 2, 24, 60)
        {
            MateKind = kind,
            Load = new() { CoreHardness = hardness },
        };
        Assert.Equal(layers, GearPair.Design(spec).Mesh.Strength.Hardening.Layers.Count);
    }

    [Theory]
    [InlineData(6, 13, MateKind.External, 1)]
    [InlineData(23, 22, MateKind.External, 1)]
    [InlineData(5.5, 17, MateKind.External, 0)]
    [InlineData(23.5, 17, MateKind.External, 0)]
    [InlineData(20, 12.5, MateKind.External, 0)]
    [InlineData(20, 17, MateKind.Rack, 0)]
    public void The_fit_covers_the_pairs_that_its_authors_simulated(
        double angle,
        double pathRadius,
        MateKind kind,
        int layers
    )
    {
        var rack = Rack.ConvexConcave(pathRadius / 4, angle, dedendum: 1.15);
        var pair = GearPair.Design(new(rack, 4, 28, 42) { MateKind = kind });
        var methods = pair.Mesh.Strength.Hardening.Layers.Select(layer => layer.Method);
        Assert.Equal(layers, methods.Count(method => method == HardeningMethod.ConvexConcaveFit));
    }
}
