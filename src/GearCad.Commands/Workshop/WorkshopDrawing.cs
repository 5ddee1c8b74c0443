namespace GearCad.Commands;

/// <summary>One part on a sheet from which it can be made, or its two views alone.</summary>
internal static class WorkshopDrawing
{
    // Teeth that are closer together on paper, in mm, would print as a black band. Asymmetric ones
    // are drawn even so, to show their sense.
    private const double ClosestTeeth = 3;

    // Views without a sheet get their gaps and dashes as if printed at least this high, in mm.
    private const double LeastPrintedHeight = 40;

    /// <summary>
    /// Checks the request and returns the work, or null where neither a drawing nor a blank is
    /// asked for.
    /// </summary>
    public static Func<Drawing>? Plan(OutputRequest request, DrawingOptions options)
    {
        bool onSheet = request.Inputs.Switch(WorkshopInput.Drawing);
        bool toothless = request.Inputs.Switch(WorkshopInput.Blank);
        if (!onSheet && !toothless)
        {
            return null;
        }

        RequireOnePart(request, onSheet ? WorkshopInput.Drawing : WorkshopInput.Blank, options);
        var part = request.Parts[0].Part;
        if (part.Body.Allowance != 0)
        {
            request.Outcome.Warn(
                $"A drawing shows the finished part, without the allowance. Do not cut from it."
            );
        }

        var views = BlankViews.Of(part.ToBlank());
        return onSheet
            ? PlanSheet(request, options, views, toothless)
            : () => DrawBare(views, options);
    }

    private static void RequireOnePart(
        OutputRequest request,
        Parameter asked,
        DrawingOptions options
    )
    {
        if (request.Parts.Count == 0)
        {
            throw new DesignException(asked.Name, $"there is no part to draw");
        }

        if (request.Parts.Count > 1)
        {
            string extension = options.IsDxf ? ".dxf" : ".svg";
            throw new DesignException(
                asked.Name,
                $"a drawing shows one part; "
                    + $"it works with {{part}} in the name, such as -o {{part}}{extension}"
            );
        }
    }

    private static Drawing DrawBare(BlankViews views, DrawingOptions options)
    {
        double unit = Math.Min(1, views.Height / LeastPrintedHeight);
        Pencil pencil = new(unit, lettering: 0, options.Inches);
        views.Draw(pencil, teeth: null);
        return pencil.Drawing;
    }

    private static Func<Drawing> PlanSheet(
        OutputRequest request,
        DrawingOptions options,
        BlankViews views,
        bool toothless
    )
    {
        var placed = request.Parts[0];
        bool inches = options.Inches;
        var layout = SheetLayout.Choose(request.Inputs, views, inches);
        var frame = layout.Frame;
        var fields = SheetTexts.TitleBlock(request.Inputs, layout, placed, inches);
        var notes = SheetTexts.Notes(request, frame, views, inches);
        bool crowded = Math.PI * placed.Part.Module < ClosestTeeth * layout.Unit;
        bool showsTeeth = !toothless && !(crowded && views.Blank.HasSymmetricTeeth);
        return () =>
        {
            var teeth = showsTeeth ? views.Blank.Outline(options.Tolerance, options.Style) : null;
            var pencil = layout.Draw(views, teeth?.Moved(views.Turn), inches);
            var paper = layout.PaperUnder(pencil.Drawing);
            pencil.Drawing.Paper = paper;

            Sheet sheet = new(pencil, paper);
            sheet.DrawFrame(frame, fields);
            sheet.DrawNotes(frame.Areas["notes"], notes);
            sheet.DrawTable(frame.Areas["table"], DataTable.Of(request.Outcome, placed, inches));
            return pencil.Drawing;
        };
    }
}
