namespace GearCad.Commands;

/// <summary>One part on a sheet from which it can be made, or its two views alone.</summary>
internal static class WorkshopDrawing
{
    // Teeth that are closer together on paper, in mm, would print as a black band. Asymmetric ones
    // are drawn even so, to show their sense.
    private const double ClosestTeeth = 3;

    /// <summary>
    /// Checks the request and returns the work, or null where neither a drawing nor a blank is
    /// asked for.
    /// </summary>
    public static Func<Drawing>? Plan(OutputRequest request, DrawingOptions options)
    {
        var inputs = request.Inputs;
        bool onSheet = inputs.Switch(WorkshopInput.Drawing);
        bool toothless = inputs.Switch(WorkshopInput.Blank);
        if (!onSheet && !toothless)
        {
            return null;
        }

        var placed = request.Parts is [var one]
            ? one
            : throw new DesignException(
                (onSheet ? WorkshopInput.Drawing : WorkshopInput.Blank).Name,
                request.Parts.Count == 0
                    ? (Sentence)$"there is no part to draw"
                    : $"a drawing shows one part; it works with {{part}} in the name, such as -o {{part}}{(options.IsDxf ? ".dxf" : ".svg")}"
            );
        Blank blank = new(placed);
        if (blank.Body.Allowance != 0)
        {
            request.Outcome.Warn(
                $"A drawing shows the finished part, without the allowance. Do not cut from it."
            );
        }

        return onSheet
            ? PlanSheet(request, options, placed, blank, toothless)
            : () =>
                Views(
                    blank,
                    new(Math.Min(1, (blank.Top - blank.Bottom) / 40), 0, options.Inches),
                    null,
                    dimensioned: false
                ).Drawing;
    }

    private static Func<Drawing> PlanSheet(
        OutputRequest request,
        DrawingOptions options,
        PlacedPart placed,
        Blank blank,
        bool toothless
    )
    {
        var inputs = request.Inputs;
        var (frame, unit) =
            inputs.Has(WorkshopInput.Sheet)
                ? Fit(
                    blank,
                    inputs.Choice(WorkshopInput.Sheet) == "a4" ? Frame.A4 : Frame.A3,
                    options
                )
            : Fit(blank, Frame.A4, options) is { Unit: <= 1 } small ? small
            : Fit(blank, Frame.A3, options);
        var fields = TitleBlock(inputs, frame, placed, unit, options.Inches);
        string[] own = Words(inputs, WorkshopInput.Notes)
            ?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            ?? [];
        var notes = Sheet.Fit(
            [.. own, .. Notes(request, blank, options.Inches)],
            frame.Areas["notes"]
        )
            ?? throw new DesignException(
                WorkshopInput.Notes.Name,
                $"the notes do not fit on the sheet; shorten them{(frame == Frame.A4 ? ", or give --sheet a3" : "")}"
            );
        return () =>
        {
            var area = frame.Areas["views"];
            bool crowded =
                Math.PI * blank.Part.Module < ClosestTeeth * unit
                && blank.Part.Tooth.Left == blank.Part.Tooth.Right;
            var teeth = toothless || crowded ? null : blank.Teeth(options);
            var pencil = Views(
                blank,
                new(unit, area.Lettering, options.Inches),
                teeth,
                dimensioned: true
            );
            var (least, most) = pencil.Drawing.Extents();
            Sheet sheet = new(
                pencil,
                pencil.Drawing.Paper = new(
                    least.Toward(most, 0.5) - unit * (area.Least + area.Size / 2),
                    frame.Size,
                    unit
                )
            );
            sheet.Draw(frame, fields);
            sheet.Draw(frame.Areas["notes"], notes);
            DataTable.Draw(
                sheet,
                frame.Areas["table"],
                DataTable.Of(request.Outcome, placed, options.Inches)
            );
            return pencil.Drawing;
        };
    }

    private static Pencil Views(Blank blank, Pencil pencil, Contour? teeth, bool dimensioned)
    {
        AxialSection section = new(pencil, blank);
        FaceView.Draw(pencil, blank, teeth);
        section.Draw();
        if (dimensioned)
        {
            FaceView.Dimension(pencil, blank);
            section.Dimension();
        }

        return pencil;
    }

    // The largest scale of ISO 5455 at which the views fit with their dimensions, as the length
    // that one mm of paper stands for.
    private static (Frame Frame, double Unit) Fit(Blank blank, Frame frame, DrawingOptions options)
    {
        var area = frame.Areas["views"];
        double height = blank.Top - blank.Bottom;
        double least = Math.Max(
            height / area.Size.Y,
            ((blank.IsRack ? blank.Length : height) + blank.Overall) / area.Size.X
        );
        bool Fits(double unit) =>
            Views(blank, new(unit, area.Lettering, options.Inches), null, dimensioned: true)
                .Drawing.Extents()
                is var (from, to)
            && to.X - from.X <= unit * area.Size.X
            && to.Y - from.Y <= unit * area.Size.Y;
        double[] steps = [1, 2, 5];
        var units = Enumerable
            .Range(-3, 12)
            .SelectMany(power => steps.Select(step => step * Math.Pow(10, power)));
        return (frame, units.First(unit => unit > least && Fits(unit)));
    }

    private static Dictionary<string, string> TitleBlock(
        Inputs inputs,
        Frame frame,
        PlacedPart placed,
        double unit,
        bool inches
    )
    {
        Dictionary<string, string> fields = new()
        {
            ["{scale}"] = unit < 1 ? Invariant($"{1 / unit:0}:1") : Invariant($"1:{unit:0}"),
            ["{units}"] = inches ? "inches" : "mm",
        };
        foreach (
            var parameter in new[]
            {
                WorkshopInput.Title,
                WorkshopInput.Number,
                WorkshopInput.Material,
                WorkshopInput.Author,
            }
        )
        {
            string name = $"{{{parameter.Name.Split('-')[1]}}}";
            int room = (int)(
                frame.Fields.Find(field => field.Text == name)!.Width
                / Pencil.Width(" ", Sheet.SmallestText)
            );
            string? text = Words(inputs, parameter);
            fields[name] =
                text?.Length > room
                    ? throw new DesignException(
                        parameter.Name,
                        $"the title block has room for {room} characters of it"
                    )
                    : text
                        ?? (
                            parameter == WorkshopInput.Title
                                ? char.ToUpperInvariant(placed.Title[0]) + placed.Title[1..]
                                : ""
                        );
        }

        return fields;
    }

    private static string? Words(Inputs inputs, Parameter parameter) =>
        inputs.Text(parameter) is { } text
            ? string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            : null;

    // What the views are too small to show, or do not show at all.
    private static IEnumerable<string> Notes(OutputRequest request, Blank blank, bool inches)
    {
        var (body, first) = (blank.Body, request.Outcome.Parts[0]);
        bool lopsided =
            request.Inputs.Has(RackInput.RootPathRadius) || request.Inputs.Design.Sources.Any();
        (bool Applies, string Text)[] notes =
        [
            (
                lopsided && first.Part != blank.Part,
                $"The table gives the {first.Name}'s basic rack. This part's teeth are its counterpart."
            ),
            (body.TipRound > 0, $"Tip edges rounded R{Pencil.Size(body.TipRound, inches)}."),
            (body.TipChamfer > 0, $"Tip edges chamfered {Pencil.Size(body.TipChamfer, inches)}."),
            (
                body.EndChamfer > 0,
                $"Teeth chamfered {Pencil.Size(body.EndChamfer, inches)} x 45° on both faces."
            ),
            (blank.HoleCircles.Any(), "Holes go through, equally spaced."),
            (
                blank.Part.Sweep.Rate != 0,
                blank.IsRack
                    ? "The far face is drawn. The ends follow the teeth."
                    : "Teeth drawn at the far face."
            ),
        ];
        return notes.Where(note => note.Applies).Select(note => note.Text);
    }
}
