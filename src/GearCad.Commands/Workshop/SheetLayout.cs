namespace GearCad.Commands;

/// <summary>A frame, and the largest scale of ISO 5455 at which a part's views fit on it.</summary>
/// <param name="Frame">The empty sheet.</param>
/// <param name="Unit">The length in the part that one mm of paper stands for.</param>
internal sealed record SheetLayout(Frame Frame, double Unit)
{
    // Scales from 1000:1 down, which take in every size that a part can have.
    private const int LeastPower = -3;
    private const int Powers = 12;

    /// <summary>The scale as a title block gives it.</summary>
    public string Scale => Unit < 1 ? Invariant($"{1 / Unit:0}:1") : Invariant($"1:{Unit:0}");

    public Area ViewArea => Frame.Areas["views"];

    /// <summary>
    /// On the sheet that is asked for; or else A4 if it holds the true size, or A3.
    /// </summary>
    public static SheetLayout Choose(Inputs inputs, BlankViews views, bool inches)
    {
        if (inputs.Has(WorkshopInput.Sheet))
        {
            var frame = inputs.Choice(WorkshopInput.Sheet) == "a4" ? Frame.A4 : Frame.A3;
            return Largest(frame, views, inches);
        }

        var small = Largest(Frame.A4, views, inches);
        return small.Unit <= 1 ? small : Largest(Frame.A3, views, inches);
    }

    /// <summary>Draws the views with their dimensions at this scale.</summary>
    public Pencil Draw(BlankViews views, Contour? teeth, bool inches)
    {
        Pencil pencil = new(Unit, ViewArea.Lettering, inches);
        views.Draw(pencil, teeth);
        views.Dimension(pencil);
        return pencil;
    }

    /// <summary>The paper that has the drawn views in the middle of their area.</summary>
    public Paper PaperUnder(Drawing views)
    {
        var (least, most) = views.Extents();
        Vec2 middleOnPaper = ViewArea.Least + ViewArea.Size / 2;
        return new(least.Toward(most, 0.5) - Unit * middleOnPaper, Frame.Size, Unit);
    }

    private static SheetLayout Largest(Frame frame, BlankViews views, bool inches)
    {
        // Scales at which the bare views would not fit need no trial.
        Vec2 space = frame.Areas["views"].Size;
        double length = views.FaceLength + views.Blank.OverallWidth;
        double leastUnit = Math.Max(views.Height / space.Y, length / space.X);
        return StandardUnits()
            .Where(unit => unit > leastUnit)
            .Select(unit => new SheetLayout(frame, unit))
            .First(layout => layout.Holds(views, inches));
    }

    private static IEnumerable<double> StandardUnits()
    {
        double[] steps = [1, 2, 5];
        var powers = Enumerable.Range(LeastPower, Powers);
        return powers.SelectMany(power => steps.Select(step => step * Math.Pow(10, power)));
    }

    private bool Holds(BlankViews views, bool inches)
    {
        var (least, most) = Draw(views, null, inches).Drawing.Extents();
        Vec2 size = most - least;
        return size.X <= Unit * ViewArea.Size.X && size.Y <= Unit * ViewArea.Size.Y;
    }
}
