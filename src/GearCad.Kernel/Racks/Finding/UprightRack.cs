namespace GearCad.Kernel;

/// <summary>
/// A drawn rack, turned about the origin so that it runs along X with its teeth toward −Y.
/// </summary>
/// <param name="Layout">Its flanks, in the drawing's unit.</param>
/// <param name="Up">The direction in the drawing from its tips to its back.</param>
/// <param name="Scatter">See <see cref="Tracing.Scatter"/>.</param>
internal sealed record UprightRack(RackLayout Layout, Vec2 Up, double Scatter)
{
    // A rack is level or upright if it leaves that line by less than so many times its scatter, or
    // by less than this share of its length.
    private const double LevelScatters = 4;
    private const double LevelShare = 1e-7;

    // Heights, lands and pitches that differ by less than this share of the depth are the same.
    private const double SameShare = 0.01;

    /// <summary>Whether nothing but the shape of its lands told its tips from its roots.</summary>
    public bool IsSideGuessed { get; private init; }

    /// <summary>
    /// 1 where heights rise with the drawing's y, or its x on an upright rack; else −1.
    /// </summary>
    public int Sense => SenseOf(Up);

    /// <exception cref="InvalidDataException">The path is not a rack.</exception>
    public static UprightRack Of(DrawnPath path, bool turnOver)
    {
        int sense = turnOver ? -1 : 1;
        if (path.Run is not { IsStraight: true } run)
        {
            return Turned(path, path.Marks, new(0, sense), knownPitch: null);
        }

        Vec2 step = run.Step();
        Vec2 across = Across(run, step);
        int? byBack = SideOfBack(run, across);
        var teeth = Heights(run.Marks, across);
        bool isInUsualPlace = across.X == 0 && teeth.Least < 0 && teeth.Most > 0;
        int side = byBack ?? (isInUsualPlace ? 1 : SideOfWiderLands(run, across));
        var rack = OfRun(run, sense * side * across, step.Length);
        return rack with
        {
            IsSideGuessed = byBack is null && (side < 0 || across.X != 0) && !turnOver,
        };
    }

    private static int SenseOf(Vec2 up) => up.Y > 0 || (up.Y == 0 && up.X > 0) ? 1 : -1;

    private static Interval Heights(Mark[] marks, Vec2 up) =>
        new(marks.Min(mark => mark.At.Dot(up)), marks.Max(mark => mark.At.Dot(up)));

    // Square to the rack, and toward +Y or else +X.
    private static Vec2 Across(ToothedRun run, Vec2 step)
    {
        double length = run.Marks[0].At.DistanceTo(run.Marks[^1].At);
        double slack = LevelShare + LevelScatters * run.Misfit / length;
        Vec2 across = step.Unit.Left;
        if (Math.Abs(across.X) <= slack)
        {
            return new(0, 1);
        }

        return Math.Abs(across.Y) <= slack ? new(1, 0) : SenseOf(across) * across;
    }

    private static int? SideOfBack(ToothedRun run, Vec2 across)
    {
        var teeth = Heights(run.Marks, across);
        var all = Heights(run.Path.Marks, across);
        double excess = all.Most - teeth.Most - (teeth.Least - all.Least);
        return Math.Abs(excess) > SameShare * (teeth.Most - teeth.Least) ? Math.Sign(excess) : null;
    }

    // A cutter's tip is rounded, or further from the pitch line than its root, and so is narrower.
    private static int SideOfWiderLands(ToothedRun run, Vec2 across)
    {
        var (least, most) = Heights(run.Marks, across);
        double near = SameShare * (most - least);
        double WidestLand(double height)
        {
            double widest = 0;
            Vec2? start = null;
            foreach (var mark in run.Marks)
            {
                start = Math.Abs(mark.At.Dot(across) - height) <= near ? start ?? mark.At : null;
                widest = Math.Max(widest, start?.DistanceTo(mark.At) ?? 0);
            }

            return widest;
        }

        return WidestLand(least) > WidestLand(most) + near ? -1 : 1;
    }

    // The whole path gives the truest pitch, if its ends do not get in the way.
    private static UprightRack OfRun(ToothedRun run, Vec2 up, double pitch)
    {
        var (least, most) = Heights(run.Marks, up);
        double near = SameShare * (most - least);
        UprightRack Read(Mark[] marks)
        {
            var rack = Turned(run.Path, marks, up, pitch);
            var layout = rack.Layout;
            bool isOfTeeth =
                layout.Bottom > least - near
                && layout.Top < most + near
                && Math.Abs(layout.Pitch - pitch) < near;
            return isOfTeeth || marks == run.Marks
                ? rack
                : throw marks[0].Fault("the teeth are not evenly spaced; draw one pitch only");
        }

        return TracedDrawing.FirstThatWorks([run.Path.Marks, run.Marks], Read);
    }

    private static UprightRack Turned(DrawnPath path, Mark[] marks, Vec2 up, double? knownPitch)
    {
        Vec2 Upright(Vec2 point) => new(point.Dot(up.Right), point.Dot(up));
        // The direction of a slanting rack is only as good as its points, which doubles their
        // error.
        double rounding = up.X * up.Y == 0 ? path.Rounding : 2 * path.Rounding;
        Tracing tracing = new(marks.Select(mark => mark with { At = Upright(mark.At) }), rounding);
        return new(RackLayout.Of(tracing, knownPitch), up, tracing.Scatter);
    }
}
