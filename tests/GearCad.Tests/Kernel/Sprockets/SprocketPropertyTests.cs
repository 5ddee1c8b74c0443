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
        Iso606Gap[] gaps = [Iso606Gap.Smallest, Iso606Gap.Mean, Iso606Gap.Largest];
        int built = 0;
        for (int i = 0; i < 200; i++)
        {
            double pitch = Draw(1, 600);
            SprocketForm form = (i % 4) switch
            {
                0 => new Iso606Form { Gap = gaps[random.Next(gaps.Length)] },
                1 => new AnsiB29Form(),
                _ => new EvoluteForm
                {
                    Variety = -pitch * Draw(0.01, 8),
                    Friction = Draw(0.01, 1),
                    PressureAngle = Draw(1, 80),
                },
            };
            RollerChain chain = new(pitch, pitch * Draw(0.2, 0.85));
            SprocketSpec spec = new(chain, (int)Draw(5, 300)) { Form = form };
            var sprocket = UnlessRefused(spec);
            if (sprocket is null)
            {
                continue;
            }

            built++;
            Shapes.AssertSimple(sprocket.ToPart(new(1)).Outline(0.001, (CurveStyle)(i % 3)));
            var head = sprocket.Tooth.Right.Head;
            if (head.Position.AngleTo(head.Tangent) > Angles.Radians(70))
            {
                // A tip so oblique may be worn out of shape, which is a refusal.
                continue;
            }

            double limit = Math.Min(0.03 * pitch, WearModel.Deepest(sprocket));
            WearDuty duty = new(Draw(1, 1e4), Draw(1, 1e4), new DrozdovFriction());
            var steps = new WearModel(sprocket, pitch / 2, duty).History(limit);
            Assert.True(
                steps.Zip(steps.Skip(1)).All(pair => pair.Second.Exposure > pair.First.Exposure),
                spec.ToString()
            );
            Assert.Equal(1, steps[^1].Depth / limit, 1e-9);
            Assert.NotEmpty(Fitter.Fit(steps[^1].Flank.Curves(), 0.001, (CurveStyle)(i % 3)));
        }

        Assert.InRange(built, 100, 200);
    }

    private static Sprocket? UnlessRefused(SprocketSpec spec)
    {
        try
        {
            return Sprocket.Generate(spec);
        }
        catch (DesignException)
        {
            return null;
        }
    }
}
