namespace GearCad.Tests;

/// <summary>The words, numbers and comments of a program, as controllers read them.</summary>
public class GCodeTextTests
{
    [Theory]
    [InlineData("gear -m 2 -z 20 --bore 8 --keyway --width 1 --cutter-diameter 1.5", 1)]
    [InlineData("gear -m 2 -z 20 --width 1 --cutter-diameter 1/16in --units inch", 25.4)]
    [InlineData("gear -m 0.02 -z 9 --cutter-diameter 0.002 --process wire --tolerance 0.00001", 1)]
    [InlineData("gear -m 30 -z 200 --profile sine --cutter-diameter 3 --process laser", 1)]
    [InlineData("gear -m 1 -z 900 --cutter-diameter 0.76 --process laser --tolerance 0.05", 1)]
    public void Every_line_is_one_that_grbl_takes_and_every_arc_closes_after_rounding(
        string line,
        double unit
    )
    {
        using Sandbox box = new();
        box.Ok(line + " -o a.ngc");
        Vec2 here = default;
        int arcs = 0;
        foreach (string block in File.ReadLines(box["a.ngc"]))
        {
            Assert.Matches(
                @"^(?=.{1,79}$)(( ?(G([0-4]|17|2[01]|40|90|91\.1|94)|M[0235]|[XYZIJFSP]-?\d+(\.\d+)?))* ?(\([ -~-[()?!~;%]]*\))?)$",
                block
            );
            var words = block
                .Split('(')[0]
                .Split(' ')
                .Where(w => w.Length > 1 && "XYIJ".Contains(w[0]))
                .ToDictionary(w => w[0], w => unit * Made.Number(w[1..]));
            var end = words.TryGetValue('X', out double x) ? new(x, words['Y']) : here;
            if (words.TryGetValue('I', out double i))
            {
                var center = here + new Vec2(i, words['J']);
                Assert.InRange(center.DistanceTo(here), 0.002, 2001);
                Assert.Equal(center.DistanceTo(here), center.DistanceTo(end), 0.001);
                Assert.InRange(
                    (block[1] == '3' ? 1 : -1) * (here - center).Unit.Cross((end - center).Unit),
                    -0.01,
                    1.001
                );
                Assert.NotEqual(here, end);
                arcs++;
            }

            here = end;
        }

        Assert.True(arcs > 20);
        Canon.Run(box, "a.ngc");
    }

    [Fact]
    public void An_inch_program_has_the_same_size()
    {
        using Sandbox box = new();
        box.Ok(
            "gear -m 2 -z 20 --cutter-diameter 1 --process laser --lead-radius 0 --feed 254 --units inch -o a.ngc"
        );
        Assert.Contains(" F10.0\n", File.ReadAllText(box["a.ngc"]));

        // The interpreter lists four decimals of an inch.
        Assert.Equal(
            22.5,
            Canon.Run(box, "a.ngc")[0].Moves.Max(move => move.Points[^1].Length),
            0.002
        );
    }

    [Fact]
    public void Text_cannot_leave_a_comment()
    {
        using Sandbox box = new();
        string[] texts =
        [
            "a) G0 Z-50 (b",
            "a\nG0 Z-50\r\nM3",
            "MSG, hello; 100%",
            "why?!~ é\u0085\u0018 #<x>",
            new('x', 500),
        ];
        var part = Gear.Generate(new(Rack.Involute(), 2, 20)).ToPart(new(1));
        var settings = MachiningSettings.For(part, new(1) { Process = CuttingProcess.Laser });
        var notes = texts.Skip(1).Select(text => new SetupNote("Part", $"{text}"));
        using (var stream = File.Create(box["a.ngc"]))
        {
            GCodeWriter.Write(stream, settings, notes, [], new() { Title = texts[0] });
        }

        Assert.All(File.ReadLines(box["a.ngc"]).Take(texts.Length), line =>
            Assert.Matches(@"^\(Part: [A-Za-z0-9 _.,:+/=-]{1,70}\)$", line)
        );
        Canon.Run(box, "a.ngc");
        Assert.DoesNotMatch(
            "STRAIGHT_|MESSAGE|START_SPINDLE",
            File.ReadAllText(box["moves.canon"])
        );
    }

    [Fact]
    public void The_header_lists_the_defaults()
    {
        using Sandbox box = new();
        box.Ok("gear -m 4 -z 20 --width 6 --cutter-diameter 3 -o a.ngc");
        string program = File.ReadAllText(box["a.ngc"]);
        string[] expected =
        [
            "mill, climb",
            "Cut depth: 6 mm",
            "Step down: 0.75 mm",
            "Finish stock: 0.15 mm",
            "Safe height: 5 mm",
            "3190 rpm",
            "Feed: 64 mm/min",
        ];
        Assert.All(expected, text =>
            Assert.Contains(text, program[..program.IndexOf("G17", StringComparison.Ordinal)])
        );
    }

    [Theory]
    [InlineData(CuttingProcess.Mill, "mill")]
    [InlineData(CuttingProcess.Wire, "wire")]
    [InlineData(CuttingProcess.Laser, "laser")]
    public void The_library_and_the_command_have_the_same_defaults(
        CuttingProcess process,
        string word
    )
    {
        using Sandbox box = new();
        box.Ok($"gear -m 2 -z 20 --width 1 --cutter-diameter 2.3 --process {word} -o a.ngc");
        var part = Gear.Generate(new(Rack.Involute(), 2, 20)).ToPart(new(1));
        using (var stream = File.Create(box["b.ngc"]))
        {
            GCodeWriter.Write(stream, MachiningPlan.For(part, new(2.3) { Process = process }));
        }

        Assert.Equal(File.ReadLines(box["a.ngc"]).Skip(1), File.ReadLines(box["b.ngc"]));
    }
}
