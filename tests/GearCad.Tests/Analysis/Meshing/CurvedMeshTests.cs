using static System.Math;

namespace GearCad.Tests;

/// <summary>The figures of conjugate flanks that are no involutes.</summary>
public class CurvedMeshTests
{
    // The pitch point is cut by the rack's point one shift from its pitch line, where the flank
    // a·sin 2u has a slope of 2·√(a² − x²).
    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    public void The_working_angle_is_the_racks_where_it_rolls(double shift)
    {
        var mesh = GearPair.Design(new(Rack.Sine(), 2, 20, 40) { Shift = shift }).Mesh;
        double angle = Atan(1 / (2 * Sqrt(1.25 * 1.25 - shift * shift)));

        Assert.Equal(angle * 180 / PI, mesh.WorkingPressureAngle!.Value, 1e-7);
        Assert.True(mesh is { BaseHelixAngle: null, TipContactRatio: null });
    }

    [Theory]
    [InlineData(RackProfile.Sine)]
    [InlineData(RackProfile.Hyperbolic)]
    [InlineData(RackProfile.ConvexConcave)]
    [InlineData(RackProfile.Cycloid)]
    public void Gears_of_one_rack_have_no_transmission_error(RackProfile profile)
    {
        var mesh = GearPair.Design(new(Rack.Generate(new(profile)), 2, 20, 40)).Mesh;
        Assert.Equal(0, mesh.Kinematics.TransmissionError, 1e-6);
    }

    [Fact]
    public void A_cycloid_is_upright_at_its_pitch_point() =>
        Assert.Equal(0, GearPair.Design(new(Rack.Cycloid(), 2, 20, 40)).Mesh.WorkingPressureAngle);

    [Fact]
    public void A_broken_path_is_as_long_as_its_stretches_together()
    {
        var mesh = GearPair.Design(new(Rack.Cycloid(), 1, 20, 40) { Shift = 0.05 }).Mesh;
        Contact[] contacts = [.. mesh.Path.Places(10_000).Select(mesh.Path.At)];
        double length = contacts
            .Zip(contacts.Skip(1))
            .Where(step => !step.First.OnEdge && !step.Second.OnEdge)
            .Sum(step => step.First.Position.DistanceTo(step.Second.Position));

        Assert.Equal(length, mesh.PathLength, 0.005);
    }
}
