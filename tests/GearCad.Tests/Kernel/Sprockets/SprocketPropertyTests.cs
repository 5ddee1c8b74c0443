namespace GearCad.Tests;

/// <summary>Odd chains and teeth, drawn at random from a fixed seed.</summary>
public class SprocketPropertyTests
{
    [Fact]
    public void Any_sprocket_is_refused_or_has_a_simple_contour_and_a_life()
    {
        Random random = new(606);
        double Draw(double least, double most) =>
            least * Math.Pow(most / least, random.NextDouble());
        int built = 0;
        for (int i = 0; i < 200; i++)
        {
            double pitch = Draw(1, 600);
            ToothForm form = (i % 4) switch
            {
                0 => new IsoForm(random.Next(3) / 2.0),
                1 => new AnsiForm(),
                _ => new EvoluteForm(-pitch * Draw(0.01, 8), Draw(0.01, 1), Draw(1, 80)),
            };
            SprocketSpec spec = new(
                new(pitch, pitch * Draw(0.2, 0.85), null),
                (int)Draw(5, 300),
                form
            );
            if (Sprocket.TryGenerate(spec).Sprocket is not { } sprocket)
            {
                continue;
            }

            built++;
            Shapes.AssertSimple(sprocket.ToPart(new(1)).Outline(0.001, (CurveStyle)(i % 3)));
            if (
                sprocket.Tooth.Right.Head is var head
                && head.Position.AngleTo(head.Tangent) > Angles.Radians(70)
            )
            {
                // A tip so oblique may be worn out of shape, which is a refusal.
                continue;
            }

            double limit = Math.Min(0.03 * pitch, WearHistory.Deepest(sprocket));
            var steps = WearHistory.Of(
                sprocket,
                pitch / 2,
                new(Draw(1, 1e4), Draw(1, 1e4), new DrozdovFriction()),
                limit,
                WearGrid.Usual
            );
            Assert.True(
                steps.Zip(steps.Skip(1)).All(pair => pair.Second.Exposure > pair.First.Exposure),
                spec.ToString()
            );
            Assert.Equal(1, steps[^1].Depth / limit, 1e-9);
            Assert.NotEmpty(Fitter.Fit(steps[^1].Flank.Curves(), 0.001, (CurveStyle)(i % 3)));
        }

        Assert.InRange(built, 100, 200);
    }
}
