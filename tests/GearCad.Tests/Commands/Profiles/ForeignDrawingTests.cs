namespace GearCad.Tests;

/// <summary>What a drawing leaves in doubt, and how far the result is from it.</summary>
public sealed class ForeignDrawingTests : IDisposable
{
    private static readonly GearSketch Usual = new(2, 24) { ToolRadius = 0.25 };

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData(6, 22, 2)]
    [InlineData(1, 45, 2)]
    [InlineData(10, 30, 5)]
    public void The_deviation_is_the_sag_of_the_chords(double module, int teeth, int chords)
    {
        GearSketch gear = new(module, teeth) { ToolRadius = 0.25, Chords = chords };
        var found = Inverse(gear);
        Assert.Equal(20, found["pressureAngle"]);
        Assert.Equal(0.25, found["toolRadius"]);
        Assert.Equal(gear.ChordSag(), found["deviation"], 0.01 * gear.ChordSag());
        Assert.Contains("from the drawn one", Assert.Single(found.Warnings));
    }

    [Fact]
    public void A_flat_root_deviates_by_its_sag_and_keeps_its_depth()
    {
        GearSketch gear = new(4, 21)
        {
            ToolRadius = 0,
            Inward = 1.1,
            FlatRoot = true,
            Chords = 60,
        };
        var found = Inverse(gear);
        double halfLand = (Math.PI / 4 - 1.1 * Math.Tan(Math.PI / 9)) / 10.5;
        Assert.Equal(75.2, found["rootDiameter"], 0.001);
        Assert.Equal(37.6 * (1 - Math.Cos(halfLand)), found["deviation"], 0.001);
    }

    [Fact]
    public void A_fine_drawing_gets_no_warning_and_one_odd_tooth_does()
    {
        var gear = Usual with { Chords = 60 };
        Assert.Empty(Inverse(gear).Warnings);

        // A dent in the flank of the tooth on −X.
        var outline = gear.Outline();
        int index = outline.Count / 2 + 100;
        Vec2 inward = (outline[index + 1].At - outline[index - 1].At).Unit.Left;
        outline[index] = new(outline[index].At + 0.012 * inward);
        Save(sheet => sheet.Add(outline));
        Assert.Equal(0.012, Run("")["deviation"], 0.001);
    }

    [Theory]
    [InlineData(1, 24, 1)]
    [InlineData(3, 40, 1)]
    [InlineData(2, 31, 0.9)]
    public void A_gear_without_clearance_makes_a_pair_with_a_warning(
        double module,
        int teeth,
        double depth
    )
    {
        Inverse(new(module, teeth) { Inward = depth });
        var pair = box.Ok(
            Invariant($"pair -m {module} -z {teeth} --mate-teeth 30 --profile r.dxf --json")
        );
        Assert.Equal(module * (teeth + 30) / 2, pair["centerDistance"], 1e-6);
        Assert.Contains(pair.Warnings, warning => warning.Contains("clearance"));
    }

    [Fact]
    public void Of_several_gears_the_count_or_the_centre_picks_one()
    {
        Save(sheet =>
        {
            sheet.Add(Usual.Outline());
            sheet.Place = point => point + new Vec2(100, 0);
            sheet.Add((Usual with { Teeth = 31 }).Outline());
            sheet.Place = point => point + new Vec2(0, 100);
            sheet.Add((Usual with { Module = 3 }).Outline());
        });
        Assert.Contains("--teeth 31", box.Refused("inverse --flank g.dxf"));
        Assert.Contains("--center 0,100", box.Refused("inverse -z 24 --flank g.dxf"));
        Assert.Equal(100, Run("-z 31")["center.0"], 1e-6);
        Assert.Equal(100, Run("-z 24 -m 3")["center.1"], 1e-6);
        Assert.Equal(3, Run("--center 1,99")["module"]);
        Assert.Equal(31, Run("--center \"99,5; 0\"")["teeth"]);
        Assert.Contains("spaced about", box.Refused("inverse --center 500,0 --flank g.dxf"));
        Assert.Contains("two numbers", box.Refused("inverse --center 5 --flank g.dxf"));
    }

    [Fact]
    public void A_splined_bore_is_passed_over_with_a_warning()
    {
        Save(sheet =>
        {
            sheet.Add(
                new GearSketch(0.5, 30)
                {
                    PressureAngle = 30,
                    Outward = 0.6,
                    Inward = 0.5,
                }.Outline()
            );
            sheet.Add(Usual.Outline());
        });
        var found = Run("");
        Assert.Equal(24, found["teeth"]);
        Assert.Contains("--teeth 30", Assert.Single(found.Warnings));
    }

    [Theory]
    [InlineData(1, 1, "", 2, true)]
    [InlineData(6, 1, "-m 2", 2, true)]
    [InlineData(4, 25.4, "-m 2", 2, true)]
    [InlineData(1, 25.4, "", 2, false)]
    [InlineData(0, 25.4, "", 2, false)]
    [InlineData(1, 1, "--drawing-unit inch", 50.8, false)]
    [InlineData(1, 1, "--drawing-unit mm", 2, false)]
    public void A_header_is_doubted_where_the_teeth_deny_it(
        int header,
        double unit,
        string flags,
        double module,
        bool warns
    )
    {
        Sheet sheet = new() { Header = header, Place = point => point / unit };
        sheet.Add(Usual.Outline());
        sheet.Save(box["g.dxf"]);
        var found = Run(flags);
        Assert.Equal(module, found["module"], 1e-9);
        Assert.Equal(warns, found.Warnings.Any(warning => warning.Contains("--drawing-unit")));
    }

    [Fact]
    public void An_odd_module_a_helix_and_a_shift_are_told()
    {
        var odd = Inverse(Usual with { Module = 2.2 });
        Assert.Equal(2.2, odd["module"]);
        Assert.Contains("no standard module", Assert.Single(odd.Warnings));

        box.Ok("gear -m 1.5 -z 27 -x 0.35 --helix-angle 20 --backlash 0.05 -o g.dxf");
        var helical = Run("--helix-angle 20");
        Assert.Equal(1.5, helical["module"]);
        Assert.Equal(0.35, helical["shift"]);
        Assert.Contains("--shift 0.35", Assert.Single(helical.Warnings));
    }

    [Fact]
    public void A_circle_round_a_plain_gear_does_not_make_it_a_ring()
    {
        Save(sheet =>
        {
            sheet.Add(Usual.Outline());
            sheet.AddCircle(default, 33);
        });
        var found = Run("");
        Assert.False(found.At("internal").GetBoolean());
        Assert.Contains("--external", Assert.Single(found.Warnings));
        Assert.Empty(Run("--external").Warnings);
        Assert.Contains("only one", box.Refused("inverse --internal --external --flank g.dxf"));
    }

    [Fact]
    public void One_tooth_away_from_the_origin_needs_its_centre()
    {
        Save(sheet =>
        {
            sheet.Place = point => point + new Vec2(70, -15);
            sheet.Add(Usual.Outline(1), closed: false);
        });
        Assert.Contains("--center", box.Refused("inverse -m 2 -z 24 --flank g.dxf"));
        Assert.Equal(52, Run("-m 2 --center 70,-15")["tipDiameter"], 0.001);
    }

    [Theory]
    [InlineData(24)]
    [InlineData(7)]
    public void Teeth_that_are_sampled_unevenly_show_their_centre(int teeth)
    {
        Random random = new(teeth);
        var dense = (Usual with { Chords = 200, Tip = TipStyle.OneChord, FlatRoot = true }).Outline(
            teeth
        );
        bool IsKept(Corner corner, int i) =>
            i % 802 is 0 or 400 or 401 or 801 || random.Next(12) == 0;
        File.WriteAllText(
            box["g.dxf"],
            RackModels.Table(dense.Where(IsKept).Select(corner => corner.At + new Vec2(31, 17)), 4)
        );
        var found = Run("");
        Assert.Equal(24, found["teeth"]);
        Assert.Equal(20, found["pressureAngle"], 0.02);
        Assert.Equal(31, found["center.0"], 0.005);
        Assert.Equal(17, found["center.1"], 0.005);
    }

    [Fact]
    public void Teeth_that_stand_apart_on_a_root_circle_are_one_gear()
    {
        Save(sheet =>
        {
            foreach (int i in new[] { 3, 0, 5, 1, 2, 4, 7, 6 })
            {
                sheet.Place = point => point.Rotated(i * Math.Tau / 24) + new Vec2(70, -15);
                sheet.Add(
                    [.. Usual.Outline(1).SkipLast(1), new(Usual.Outline(1)[^1].At)],
                    closed: false
                );
            }

            sheet.AddCircle(default, 21.5);
        });
        var found = Run("");
        Assert.Equal(24, found["teeth"]);
        Assert.Equal(70, found["center.0"], 1e-6);
        Assert.Empty(found.Warnings);
    }

    [Fact]
    public void A_pitch_line_in_doubt_is_told_and_can_be_given()
    {
        Vec2[] side = RackModels.Straight(20, 0.3, 10);
        var pitch = RackModels.Whole(side, side);
        File.WriteAllText(
            box["r.csv"],
            RackModels.Table(pitch.Select(point => point + new Vec2(0, 0.7)))
        );
        const string Gear = "gear -m 2 -z 40 --profile r.csv --json";
        Assert.Contains(box.Ok(Gear).Warnings, warning => warning.Contains("--pitch-line 0.7"));
        var given = box.Ok($"{Gear} --pitch-line 0.7");
        Assert.Empty(given.Warnings);
        Assert.Equal(75, given["rootDiameter"], 1e-6);
        Assert.Contains("--pitch-line 0.7", box.Refused($"{Gear} --pitch-line 9"));
        Assert.Contains("no effect", box.Refused("gear -m 2 -z 40 --pitch-line 1"));

        File.WriteAllText(
            box["r.csv"],
            RackModels.Table(pitch.Select(point => new Vec2(0, 30) - point))
        );
        var turned = box.Ok($"{Gear} --turn-over");
        Assert.Equal(30, turned["profileFile.pitchLine"], 1e-6);
        Assert.Equal(0.3, turned["toolRadius"], 1e-4);
    }

    [Fact]
    public void A_gear_is_no_profile_and_a_block_in_itself_is_refused()
    {
        Inverse(Usual);
        Assert.Contains("gearcad inverse", box.Refused("gear -m 2 -z 24 --profile g.dxf"));
        const string Insert = "0|INSERT|2|A|0|ENDSEC|";
        string text = $"0|SECTION|2|BLOCKS|0|BLOCK|2|A|{Insert}0|SECTION|2|ENTITIES|{Insert}0|EOF|";
        File.WriteAllText(box["g.dxf"], text.Replace('|', '\n'));
        Assert.Contains("inserted in itself", box.Refused("inverse --flank g.dxf"));
    }

    private Result Inverse(GearSketch gear)
    {
        Save(sheet => sheet.Add(gear.Outline()));
        return Run("");
    }

    private Result Run(string flags) => box.Ok($"inverse {flags} --flank g.dxf -o r.dxf --json");

    private void Save(Action<Sheet> draw)
    {
        Sheet sheet = new();
        draw(sheet);
        sheet.Save(box["g.dxf"]);
    }
}
