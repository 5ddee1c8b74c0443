namespace GearCad.Tests;

/// <summary>
/// Drawings with the habits of other programs, in any mixture and over many sizes.
/// </summary>
public sealed class ForeignDrawingSweeps : IDisposable
{
    private static readonly double[] Modules =
    [
        0.3,
        0.5,
        0.8,
        1,
        1.25,
        1.5,
        2,
        2.5,
        3,
        4,
        6,
        10,
        25.4 / 48,
        25.4 / 24,
        25.4 / 12,
        25.4 / 8,
    ];

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void A_gear_is_found_and_sized_wherever_it_is_and_its_rack_makes_a_pair() =>
        Dice.Sweep(16, 0.55, (dice, tell) =>
        {
            var gear = Sketch(dice);
            if (gear.TipThickness < 0.35 || (gear.IsUndercut && gear.ToolRadius is not null))
            {
                return false;
            }

            int? sector = dice.Chance(0.3) ? dice.Whole(2, gear.Teeth / 2) : null;
            var (center, habits) = Draw(dice, gear, sector);
            string size = Invariant($"-m {gear.Module} -z {gear.Teeth}");
            string given = dice.Chance(0.5) ? Invariant($"{size} -x {gear.Shift}") : "";
            tell($"{gear}, sector {sector}, {habits}, given '{given}'");
            var found = box.Ok($"inverse {given} --flank g.dxf -o r.dxf --json");
            AssertSize(gear, center, found);
            Assert.Equal(gear.Shift, found["shift"], 0.006);
            Assert.Equal(
                2 * gear.Module * gear.TipRadius,
                found["tipDiameter"],
                0.012 * gear.Module
            );

            var pair = box.Ok(
                Invariant(
                    $"pair {size} -x {gear.Shift} --mate-teeth 60 --mate-shift {-gear.Shift} --profile r.dxf --json"
                )
            );
            Assert.Equal(
                gear.Module * (gear.Teeth + 60) / 2,
                pair["centerDistance"],
                0.002 * gear.Module
            );
            var mate = gear with { Teeth = 60, Shift = -gear.Shift };
            if (gear.ToolRadius is not null && !mate.IsUndercut)
            {
                Assert.Equal(
                    2 * gear.Module * gear.RootRadius,
                    found["rootDiameter"],
                    0.005 * gear.Module
                );
                Assert.Equal(
                    ContactRatio(gear, mate),
                    pair["contactRatio"],
                    gear.Tip == TipStyle.Rounded ? 0.06 : 0.012
                );
            }

            return true;
        });

    [Fact]
    public void A_ring_is_told_by_its_rim() => Dice.Sweep(4, 1, (dice, tell) =>
        {
            GearSketch ring = new(dice.Pick(Modules), dice.Whole(45, 130))
            {
                Outward = 1.25,
                Inward = 1,
                Chords = dice.Whole(3, 20),
            };
            Vec2 center = new(dice.Between(-99, 99), dice.Between(-99, 99));
            double rim = ring.Module * (ring.TipRadius + dice.Between(1.5, 6));
            int kind = dice.Whole(0, 2);
            tell($"{ring}, kind {kind}");
            Sheet sheet = new() { Place = point => center + point };
            var outline = ring.Outline(kind == 0 ? dice.Whole(3, 9) : null);
            if (kind == 0)
            {
                outline[^1] = new(outline[^1].At);
                outline.AddRange([
                    new(
                        rim * outline[^1].At.Unit,
                        -Math.Tan(outline[0].At.AngleTo(outline[^1].At) / 4)
                    ),
                    new(rim * outline[0].At.Unit),
                ]);
            }
            else if (kind == 1)
            {
                sheet.AddCircle(default, rim);
            }

            sheet.Add(outline);
            sheet.Save(box["g.dxf"]);
            var found = box.Ok(
                $"inverse {(kind == 2 ? "--internal" : "")} --flank g.dxf -o r.dxf --json"
            );
            AssertSize(ring, center, found);
            Assert.True(found.At("internal").GetBoolean());
            Assert.Equal(ring.Module * (ring.Teeth - 2), found["tipDiameter"], 0.001 * ring.Module);
            Assert.Equal(
                ring.Module * (ring.Teeth + 2.5),
                found["rootDiameter"],
                0.001 * ring.Module
            );
            Assert.InRange(found["deviation"], 0, 0.08 * ring.Module);
            var pair = box.Ok(
                Invariant(
                    $"pair -m {ring.Module} -z 24 --mate-teeth {ring.Teeth} --internal --profile r.dxf --json"
                )
            );
            Assert.Equal(ring.Module * (ring.Teeth - 24) / 2, pair["centerDistance"], 1e-6);
            return true;
        });

    [Fact]
    public void A_rack_is_read_in_any_place_and_direction() => Dice.Sweep(30, 1, (dice, tell) =>
        {
            double module = dice.Pick(Modules);
            double angle = dice.Pick(14.5, 20, 20, 25);
            double turn = dice.Pick(0, 0, 180, 90, -90, dice.Between(-180, 180));
            Vec2 offset =
                module
                * new Vec2(
                    dice.Between(-50, 50),
                    dice.Pick(0, dice.Between(0.3, 1.2), dice.Between(-50, 50))
                );
            int teeth = dice.Whole(3, 20);
            double slant = dice.Pick(0, 0.3, -0.3);
            Sheet sheet = new()
            {
                Header = dice.Pick(0, 4, 4, 1, 6),
                Decimals = dice.Pick(4, 6, 10),
                Exploded = dice.Chance(0.4),
                Place = point => offset + module * point.Rotated(double.DegreesToRadians(turn)),
            };
            tell(
                $"m {module}, {angle}°, turn {turn}, {offset}, {teeth} teeth, {slant}, {sheet.Header}, {sheet.Decimals}, {sheet.Exploded}"
            );
            sheet.Add(Bar(angle, teeth, slant));
            if (dice.Chance(0.5))
            {
                sheet.AddCircle(new(3, 3), 0.8);
                sheet.Add(Sheet.Letter(new(0, 8), 5));
            }

            sheet.Save(box["r.dxf"]);
            var gear = box.Ok(Invariant($"gear -m {module} -z 50 --profile r.dxf --json"));
            Assert.Equal(angle, gear["pressureAngle"], 0.02);
            Assert.Equal(47.5 * module, gear["rootDiameter"], 0.002);
            Assert.Equal(52 * module, gear["tipDiameter"], 0.002);
            Assert.Equal(
                sheet.Header is 1 or 6,
                gear.Warnings.Any(warning => warning.Contains("header"))
            );
            return true;
        });

    [Fact]
    public void Whatever_inverse_writes_a_pair_accepts() => Dice.Sweep(10, 0.6, (dice, tell) =>
        {
            double module = dice.Pick(Modules);
            string size = Invariant($"-m {module} -z {dice.Whole(10, 70)}");
            string profile = dice.Pick(Recipe.Profiles.ToArray());
            double coarseness = dice.Scale(0.0003, 0.02);
            string habits =
                Invariant(
                    $"--curves {dice.Pick("lines", "lines", "arcs", "splines")} --tolerance {module * coarseness} "
                )
                + dice.Pick(
                    "",
                    "",
                    "-x 0.4",
                    "-x -0.2",
                    Invariant($"--tip-round {0.1 * module}"),
                    Invariant($"--backlash {0.1 * module}")
                );
            string output = dice.Pick("r.dxf", "r.dxf", "r.csv");
            tell($"gear {size} --profile {profile} {habits}, to {output}");
            if (box.Run($"gear {size} --profile {profile} {habits} -o g.dxf").Exit != 0)
            {
                return false;
            }

            var found = box.Ok($"inverse {size} --flank g.dxf -o {output} --json");

            // Long chords make a cycloid overhang at its pitch point, where it is upright.
            bool isFine = coarseness < 0.002;
            if (isFine || profile != "cycloid")
            {
                Assert.InRange(found["deviation"], 0, 0.08 * module);
            }

            if (isFine || profile == "involute")
            {
                Assert.Equal(profile == "involute", found.At("involute").GetBoolean());
            }

            box.Ok($"pair {size} --mate-teeth 40 --profile {output}");
            return true;
        });

    // A bar with sharp teeth toward −y, 1.25 deep and 1 high, whose ends lean.
    private static List<Corner> Bar(double angle, int teeth, double slant)
    {
        double lean = Math.Tan(double.DegreesToRadians(angle));
        List<Corner> bar = [new(new(0, 1))];
        foreach (double middle in Enumerable.Range(0, teeth).Select(i => (i + 0.5) * Math.PI))
        {
            Corner At(int side, double height) =>
                new(new(middle + side * (Math.PI / 4 + height * lean), height));
            bar.AddRange([At(-1, 1), At(-1, -1.25), At(1, -1.25), At(1, 1)]);
        }

        double length = teeth * Math.PI;
        return [.. bar, new(new(length, 1)), new(new(length + slant, 5)), new(new(-slant, 5))];
    }

    private static GearSketch Sketch(Dice dice) =>
        new(
            dice.Pick(Modules),
            dice.Pick(dice.Whole(9, 30), dice.Whole(18, 60), dice.Whole(60, 160))
        )
        {
            PressureAngle = dice.Pick(20, 20, 20, 14.5, 25),
            Shift = dice.Pick(0, 0, 0, 0.3, 0.5, -0.2),
            Inward = dice.Pick(1.25, 1.25, 1.25, 1.157),
            ToolRadius = dice.Pick<double?>(null, 0, 0.1, 0.2),
            Chords = dice.Pick(2, 3, 5, 8, 12, 30),
            Tip = dice.Pick(Enum.GetValues<TipStyle>()),
            TipRound = dice.Between(0.08, 0.2),
            FlatRoot = dice.Chance(0.3),
        };

    // The mate's tips are eased as high up the common rack as the gear's.
    private static double ContactRatio(GearSketch gear, GearSketch mate)
    {
        double alpha = double.DegreesToRadians(gear.PressureAngle);
        double Recess(GearSketch one) => one.TipRoll - one.BaseRadius * Math.Tan(alpha);
        double ofMate =
            gear.Tip == TipStyle.Rounded
                ? Recess(gear) - 2 * gear.Shift / Math.Sin(alpha)
                : double.PositiveInfinity;
        return (Recess(gear) + Math.Min(ofMate, Recess(mate with { Tip = TipStyle.Arc })))
            / (Math.PI * Math.Cos(alpha));
    }

    private static void AssertSize(GearSketch gear, Vec2 center, Result found)
    {
        Assert.Equal(gear.Teeth, found["teeth"]);
        Assert.Equal(gear.Module, found["module"], 1e-9);
        Assert.Equal(
            0,
            center.DistanceTo(new(found["center.0"], found["center.1"])),
            0.01 * gear.Module
        );
        Assert.True(found.At("involute").GetBoolean());
        Assert.Equal(gear.PressureAngle, found["pressureAngle"], 0.005);
    }

    private static void AddClutter(Sheet sheet, GearSketch gear, Dice dice)
    {
        double root = gear.Module * gear.RootRadius;
        sheet.Add(Sheet.Polygon(default, 0.2 * root, dice.Pick(4, 6)));
        foreach (var spoke in Sheet.Polygon(default, 0.6 * root, 5))
        {
            sheet.Add(Sheet.Polygon(spoke.At, 0.15 * root, 3));
        }

        double pitchRadius = gear.Module * gear.Teeth / 2;
        sheet.Add([new(new(pitchRadius, 0), 1), new(new(-pitchRadius, 0), 1)]);
        sheet.Add(Sheet.Letter(new(3 * root, 0), root / 3));
        sheet.Add(Sheet.Polygon(default, 8 * root, 4));
        sheet.Add([new(new(-2 * root, 0)), new(new(2 * root, 0))], closed: false);
    }

    // Writes g.dxf, and tells where its centre is in mm.
    private (Vec2 Center, string Habits) Draw(Dice dice, GearSketch gear, int? sector)
    {
        bool inInches = dice.Chance(0.2);
        double unit = inInches ? 25.4 : 1;
        Vec2 center = dice.Pick(
            default,
            new(0.01, 0),
            new Vec2(dice.Between(-300, 300), dice.Between(-300, 300))
        );
        double turn = dice.Pick(0, dice.Between(-3, 3));
        Sheet sheet = new()
        {
            Header = inInches ? 1 : dice.Pick(0, 4, 4, 6),
            Decimals = dice.Pick(4, 6, 10) + (inInches ? 2 : 0),
            Exploded = dice.Chance(0.3),
            Place = point => center + point.Rotated(turn) / unit,
        };
        var outline = gear.Outline(sector);
        if (sector is not null)
        {
            outline[^1] = new(outline[^1].At);
            outline.Add(new(default));
        }

        sheet.Add(outline);
        bool isCluttered = dice.Chance(0.5);
        if (isCluttered)
        {
            AddClutter(sheet, gear, dice);
        }

        int nesting = dice.Pick(0, 0, 1, 2);
        Vec2 placed = center;
        for (int i = 0; i < nesting; i++)
        {
            double scale = nesting == 2 ? 0.5 + 1.5 * i : 1;
            placed = sheet.Insert(
                new(3, 4),
                new(dice.Between(-50, 50), 7),
                scale,
                dice.Between(0, 360),
                dice.Chance(0.5)
            )(placed);
        }

        sheet.Save(box["g.dxf"]);
        return (
            unit * placed,
            $"at {center}, header {sheet.Header}, {sheet.Decimals} decimals, exploded {sheet.Exploded}, clutter {isCluttered}, nesting {nesting}"
        );
    }
}
