using System.Globalization;

namespace GearCad.Tests;

/// <summary>Seeded designs over the whole range of every parameter, crowded at the edges.</summary>
internal sealed class Dice(int seed)
{
    private const int MostFailures = 25;

    private readonly Random random = new(seed);
    private bool mustBuild;

    /// <summary>
    /// Runs a check on consecutive seeds, and names the seeds that fail. GEARCAD_SWEEP=FIRST:COUNT
    /// replaces the usual range, for a long sweep or to repeat one failure.
    /// </summary>
    /// <param name="usual">The number of seeds in an ordinary run.</param>
    /// <param name="leastShare">
    /// The share of designs that must be built. Take the share p that is built today, less three
    /// standard deviations √(p·(1 − p)/n) of the n usual seeds, so that other draws do not fail by
    /// chance.
    /// </param>
    /// <param name="check">
    /// Tells its second argument what it is about to try, and returns false for a design that was
    /// refused.
    /// </param>
    public static void Sweep(int usual, double leastShare, Func<Dice, Action<string>, bool> check)
    {
        int[] range = Environment
            .GetEnvironmentVariable("GEARCAD_SWEEP")
            ?.Split(':')
            .Select(n => int.Parse(n, CultureInfo.InvariantCulture))
            .ToArray()
            ?? [0, usual];
        Sweep(range[0], range[1], range[1] < usual ? 0 : leastShare, check);
    }

    /// <summary>The same on a given range of seeds.</summary>
    public static void Sweep(
        int first,
        int count,
        double leastShare,
        Func<Dice, Action<string>, bool> check
    )
    {
        List<string> failures = [];
        int built = 0;
        int plain = 0;
        for (int seed = first; seed < first + count && failures.Count < MostFailures; seed++)
        {
            string design = "";
            try
            {
                Dice dice = new(seed);
                bool wasBuilt = check(dice, text => design = text);
                Assert.True(wasBuilt || !dice.mustBuild, "It can plainly be built, and was not.");
                built += wasBuilt ? 1 : 0;
                plain += dice.mustBuild ? 1 : 0;
            }
            catch (Exception fault)
            {
                failures.Add($"seed {seed}: {design}\n    {fault.Message.ReplaceLineEndings(" ")}");
            }
        }

        string tally = $"{built} of {count} designs were built, and {plain} had to be.";
        TestContext.Current.TestOutputHelper?.WriteLine(tally);
        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.True(built >= leastShare * count, tally);
    }

    /// <summary>
    /// Makes a refusal a failure, for a design that <see cref="Plainly"/> admits.
    /// </summary>
    public void MustBuildIf(bool plain) => mustBuild = plain;

    /// <summary>
    /// Whether this seed draws the gears and bodies of the catalogues. Few would be, by chance.
    /// </summary>
    public bool IsTame => seed % 8 == 7;

    public bool Chance(double share) => random.NextDouble() < share;

    public T Pick<T>(params T[] items) => items[random.Next(items.Length)];

    public int Whole(int least, int most) => random.Next(least, most + 1);

    public double Between(double least, double most) =>
        Math.Round(least + (most - least) * random.NextDouble(), 5);

    /// <summary>A positive value, evenly spread in its logarithm, and often at an end.</summary>
    public double Scale(double least, double most) =>
        Chance(0.15)
            ? Pick(least, most)
            : Math.Clamp(
                double.Parse(
                    (least * Math.Pow(most / least, random.NextDouble())).ToString(
                        "G5",
                        CultureInfo.InvariantCulture
                    ),
                    CultureInfo.InvariantCulture
                ),
                least,
                most
            );

    public Recipe Gear(int mostTeeth = 5000)
    {
        string profile = Pick(Recipe.Profiles);
        double dedendum = Chance(0.6) ? 1.25 : Between(0.3, 2);
        double? amplitude = profile == "sine" && Chance(0.5) ? dedendum + Scale(0.001, 3) : null;
        bool hasRound = profile != "hyperbolic" && (profile != "sine" || amplitude is not null);
        Recipe recipe = new(
            profile,
            Chance(0.6) ? Whole(3, 30) : (int)Scale(3, mostTeeth),
            Scale(0.02, 200)
        )
        {
            PressureAngle = Chance(0.5) ? 20 : PressureAngle(profile, dedendum),
            Addendum = Chance(0.6) ? Math.Min(1, dedendum) : Between(0.2, 1) * dedendum,
            Dedendum = dedendum,
            Amplitude = amplitude,
            ToolRadius =
                hasRound && Chance(0.5) ? Pick(0, Scale(1e-6, 0.1), Between(0, 0.4)) : null,
            PathRadius =
                profile is "cycloid" or "convex-concave" && Chance(0.6) ? Scale(1, 200) : null,
            HelixAngle = Chance(0.6) ? 0 : Pick(Between(-60, 60), 60, -30),
        };
        recipe = recipe with { Backlash = Chance(0.7) ? 0 : recipe.Module * Scale(1e-7, 0.5) };
        recipe = recipe with { Shift = Shift(recipe) };
        return IsTame ? Plainly.Tamed(recipe) : recipe;
    }

    /// <summary>
    /// A body whose sizes suit a root diameter, though its features may well collide.
    /// </summary>
    public Body Body(double module, double root, Toothing kind, bool helical)
    {
        if (IsTame)
        {
            return new(module * Scale(2, 30))
            {
                Herringbone = helical && Chance(0.5),
                EndChamfer = Pick(0, module / 20),
                Bore = kind == Toothing.Wheel ? root / 3 : null,
            };
        }

        Body body = new(module * Scale(0.5, 30))
        {
            Herringbone = helical && Chance(0.5),
            Allowance = Chance(0.6) ? 0 : module * Pick(-1, 1) * Scale(1e-4, 0.6),
            EndChamfer = Chance(0.6) ? 0 : module * Scale(0.01, 0.5),
        };
        if (!Chance(0.7))
        {
            body = Chance(0.5)
                ? body with
                {
                    TipRound = module * Scale(0.001, 0.5),
                }
                : body with
                {
                    TipChamfer = module * Scale(0.001, 0.3),
                };
        }

        if (kind != Toothing.Wheel)
        {
            if (kind == Toothing.Bar || Chance(0.5))
            {
                return body;
            }

            return body with
            {
                RimDiameter = root + module * Scale(0.05, 40),
                BoltHoles = Chance(0.5)
                    ? new(Whole(1, 12), root + 3 * module, module * Between(0.1, 3))
                    : null,
            };
        }

        double bore = root * Pick(Between(0.02, 0.5), Between(0.02, 0.3), 1 - Scale(1e-4, 0.5));
        var shape = Chance(0.5) ? BoreShape.Round : Pick(Enum.GetValues<BoreShape>());
        HoleCircle? Holes() =>
            Chance(0.25)
                ? new(Whole(1, 9), root * Between(0.2, 0.85), root * Between(0.01, 0.15))
                : null;
        body = body with
        {
            HubDiameter = Chance(0.3) ? root * Between(0.3, 1) : null,
            BoltHoles = Holes(),
            LighteningHoles = Holes(),
        };
        body = Chance(0.2) ? body : body with { Bore = bore, BoreShape = shape };
        return body.Bore is not null && shape == BoreShape.Round && Chance(0.4)
            ? body with
            {
                Keyway = true,
                KeywayWidth = bore * Between(0.1, 0.9),
                KeywayDepth = bore * Between(0.01, 0.2),
            }
            : body;
    }

    /// <summary>
    /// The command line of a gear, ring, rack or sprocket with a body, and now and then with a
    /// modified cutter.
    /// </summary>
    public string PartLine()
    {
        var recipe = Gear(Chance(0.05) ? 5000 : 80);
        var kind = Pick(
            Toothing.Wheel,
            Toothing.Wheel,
            Toothing.Wheel,
            Toothing.Ring,
            Toothing.Bar
        );
        if (Chance(0.1))
        {
            int teeth = Whole(5, 60);
            string form = Pick(
                "iso606",
                "ansi",
                Invariant($"evolute --variety {-Scale(1, 30)} --pressure-angle {Between(10, 35)}")
            );
            var wheel = Body(4, 4 * teeth - 8, Toothing.Wheel, false);
            MustBuildIf(
                teeth >= 9 && form is "iso606" or "ansi" && Plainly.Fits(wheel, 4, 4 * teeth - 8)
            );
            return Invariant($"sprocket --chain 08B -z {teeth} --form {form}") + Flags(wheel);
        }

        recipe = recipe with
        {
            Teeth = Math.Min(5000, recipe.Teeth + (kind == Toothing.Ring ? 15 : 0)),
        };
        double root =
            2 * (kind == Toothing.Ring ? 2 * recipe.Radius - recipe.RootRadius : recipe.RootRadius);
        string cutter =
            recipe.Profile != "involute" || Chance(0.6)
                ? ""
                : Pick(
                    Invariant($" --coast-pressure-angle {Between(10, 35)}"),
                    Invariant($" --protuberance {recipe.Module * Scale(0.001, 0.1)}"),
                    Invariant($" --tip-relief {recipe.Module * Scale(0.001, 0.1)}")
                );
        var body = Body(recipe.Module, Math.Abs(root), kind, recipe.HelixAngle != 0);
        MustBuildIf(cutter == "" && Plainly.Makes(kind, recipe, body));
        return kind switch
            {
                Toothing.Bar => "rack ",
                Toothing.Ring => "gear --internal ",
                _ => "gear ",
            }
            + recipe.Flags
            + cutter
            + Flags(body);
    }

    private static string Flags(Body body)
    {
        (string Name, object? Value)[] flags =
        [
            ("width", body.Width),
            ("herringbone", body.Herringbone),
            ("allowance", body.Allowance),
            ("end-chamfer", body.EndChamfer),
            ("tip-round", body.TipRound),
            ("tip-chamfer", body.TipChamfer),
            ("rim-diameter", body.RimDiameter),
            ("hub-diameter", body.HubDiameter),
            ("bore", body.Bore),
            ("bore-shape", body.BoreShape == BoreShape.DFlat ? "d-flat" : body.BoreShape),
            ("keyway-width", body.KeywayWidth),
            ("keyway-depth", body.KeywayDepth),
            ("bolt-holes", body.BoltHoles?.Count),
            ("bolt-circle", body.BoltHoles?.CircleDiameter),
            ("bolt-diameter", body.BoltHoles?.Diameter),
            ("lightening-holes", body.LighteningHoles?.Count),
            ("lightening-diameter", body.LighteningHoles?.Diameter),
        ];
        return string.Concat(
            flags
                .Where(flag => flag.Value is not null)
                .Select(flag => Invariant($" --{flag.Name} {flag.Value}"))
        );
    }

    private double PressureAngle(string profile, double dedendum) =>
        profile == "hyperbolic"
            ? Angles.Degrees(Math.Atan(Between(1.02, 1.98) * Math.PI / 8 / dedendum))
            : Between(1, 35);

    private double Shift(Recipe recipe)
    {
        double nudge = Pick(-1, 1) * Scale(1e-10, 0.03);
        try
        {
            return Whole(0, 5) switch
            {
                0 or 1 => 0,
                2 => nudge,
                3 => Hobbing.LeastShift(recipe.Spec) + nudge,
                _ => Chance(0.1) ? recipe.Dedendum : Between(-1.2, 1.2),
            };
        }
        catch (DesignException)
        {
            return 0;
        }
    }
}
