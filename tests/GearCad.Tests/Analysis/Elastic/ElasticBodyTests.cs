namespace GearCad.Tests;

/// <summary>The boundary elements against closed forms of plane elasticity.</summary>
public class ElasticBodyTests
{
    private const double Ratio = 0.3;
    private const double PlaneStrainModulus = 1 / (1 - Ratio * Ratio);

    [Fact]
    public void A_hole_in_a_plate_has_Kirschs_stresses()
    {
        const double Half = 100;
        var hole = Divided(t => Vec2.Polar(1, -Math.Tau * t), 12);
        Vec2[] corners =
        [
            new(-4 * Half, -Half),
            new(Half, -Half),
            new(Half, Half),
            new(-4 * Half, Half),
        ];
        ElasticBody plate = new([.. hole, .. HeldOnLastSide(corners, 10, 4)], Ratio, 5);
        var field = plate.Under(Spread(corners[1], corners[2], 4, _ => new(1, 0)));

        Assert.Equal(3, field.SurfaceStress(3, -1), 0.015);
        Assert.Equal(-1, field.SurfaceStress(0, -1), 0.01);
        Assert.Equal(1 + 1.0 / 8 + 3.0 / 32, field.StressAt(new(0, 2)).XX, 0.005);
    }

    [Fact]
    public void A_cantilever_bends_and_shears_as_Timoshenkos_does()
    {
        const double Length = 20;
        Vec2[] corners = [new(0, -0.5), new(Length, -0.5), new(Length, 0.5), new(0, 0.5)];
        ElasticBody beam = new(HeldOnLastSide(corners, 80, 4), Ratio, 5);
        var field = beam.Under(
            Spread(corners[1], corners[2], 4, at => new(0, 1.5 - 6 * at.Y * at.Y))
        );

        // The built-in end is stiffer than beam theory's, so the bow is taken clear of it: the
        // second difference of the deflection is M/(E·I) times the step squared.
        double Deflection(double x) => field.DisplacementAt(new(x, 0)).Y;
        double bow = Deflection(3) - 2 * Deflection(10) + Deflection(17);
        Assert.Equal(1, bow / (12 * (Length - 10) / PlaneStrainModulus * 7 * 7), 0.001);
        Assert.Equal(6 * Length / 2, field.SurfaceStress(40, -1), 0.03);
        Assert.Equal(1.5, field.StressAt(new(Length / 2, 0)).XY, 0.003);
    }

    [Fact]
    public void Under_Hertzs_pressure_the_shear_peaks_at_three_tenths_and_the_depth_gives_by_Weber()
    {
        const double Far = 400;
        var top = Divided(t => new(Far * Math.Sinh(7 - 14 * t) / Math.Sinh(7), 0), 28);
        var round = Divided(t => Vec2.Polar(Far, Math.PI * (1 + t)), 6, isHeld: true);
        ElasticBody solid = new([.. top, .. round], Ratio, 5);
        var field = solid.Under(
            Spread(new(-1, 0), new(1, 0), 40, at => new(0, -Math.Sqrt(1 - at.X * at.X)))
        );

        Assert.Equal(0.3003, field.StressAt(new(0, -0.786)).GreatestShear, 0.001);
        Assert.Equal(-Math.Sqrt(0.5), field.StressAt(new(0, -1)).YY, 0.002);

        // The force is π/2, and the depth is 20 half-widths.
        double weber = (Math.Log(2 * 20) - Ratio / (2 * (1 - Ratio))) / PlaneStrainModulus;
        double approach = field.DisplacementAt(new(0, -20)).Y - field.SurfaceDisplacement(14, -1).Y;
        Assert.Equal(1, approach / weber, 0.005);
    }

    private static BoundaryElement[] Divided(
        Func<double, Vec2> curve,
        int count,
        bool isHeld = false
    ) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => new BoundaryElement(t => curve((i + t) / count), isHeld)),
        ];

    private static BoundaryElement[] HeldOnLastSide(Vec2[] corners, int along, int across) =>
        [
            .. Enumerable
                .Range(0, 4)
                .SelectMany(side =>
                    Divided(
                        t => corners[side].Toward(corners[(side + 1) % 4], t),
                        side % 2 == 0 ? along : across,
                        isHeld: side == 3
                    )
                ),
        ];

    // A traction along a line, as forces at Gauss's points.
    private static LineLoad[] Spread(Vec2 from, Vec2 to, int stretches, Func<Vec2, Vec2> traction)
    {
        List<BoundaryPoint> points = [];
        foreach (var stretch in Divided(t => from.Toward(to, t), 4 * stretches))
        {
            stretch.AddPoints(-1, 1, points);
        }

        return
        [
            .. points.Select(point => new LineLoad(
                point.Position,
                point.Weight * traction(point.Position)
            )),
        ];
    }
}
