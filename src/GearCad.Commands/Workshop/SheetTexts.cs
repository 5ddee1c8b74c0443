namespace GearCad.Commands;

/// <summary>The words on a sheet: its title block and its notes.</summary>
internal static class SheetTexts
{
    /// <summary>The text for each of a frame's names in braces.</summary>
    public static Dictionary<string, string> TitleBlock(
        Inputs inputs,
        SheetLayout layout,
        PlacedPart placed,
        bool inches
    )
    {
        Dictionary<string, string> fields = new()
        {
            ["{scale}"] = layout.Scale,
            ["{units}"] = inches ? "inches" : "mm",
        };
        void Fill(string name, Parameter parameter, string otherwise = "")
        {
            var field = layout.Frame.Fields.First(field => field.Text == name);
            fields[name] = ReadField(inputs, parameter, field) ?? otherwise;
        }

        Fill(
            "{title}",
            WorkshopInput.Title,
            char.ToUpperInvariant(placed.Title[0]) + placed.Title[1..]
        );
        Fill("{number}", WorkshopInput.Number);
        Fill("{material}", WorkshopInput.Material);
        Fill("{author}", WorkshopInput.Author);
        return fields;
    }

    /// <summary>The notes that were given, then those that the part needs.</summary>
    public static NoteBlock Notes(OutputRequest request, Frame frame, BlankViews views, bool inches)
    {
        const StringSplitOptions Tidy =
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

        string[] given = Words(request.Inputs, WorkshopInput.Notes)?.Split(';', Tidy) ?? [];
        if (
            NoteBlock.Fit([.. given, .. PartNotes(request, views, inches)], frame.Areas["notes"]) is
            { } notes
        )
        {
            return notes;
        }

        string otherCure = frame == Frame.A4 ? ", or give --sheet a3" : "";
        throw new DesignException(
            WorkshopInput.Notes.Name,
            $"the notes do not fit on the sheet; shorten them{otherCure}"
        );
    }

    private static string? ReadField(Inputs inputs, Parameter parameter, Field field)
    {
        int capacity = Pencil.Capacity(field.Width, Sheet.SmallestText);
        string? text = Words(inputs, parameter);
        if (text?.Length > capacity)
        {
            throw new DesignException(
                parameter.Name,
                $"the title block has room for {capacity} characters of it"
            );
        }

        return text;
    }

    // A parameter's text on one line, with single spaces.
    private static string? Words(Inputs inputs, Parameter parameter) =>
        inputs.Text(parameter) is { } text
            ? string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            : null;

    // What the views are too small to show, or do not show at all.
    private static IEnumerable<string> PartNotes(
        OutputRequest request,
        BlankViews views,
        bool inches
    )
    {
        var part = request.Parts[0].Part;
        var body = part.Body;
        var first = request.Outcome.Parts[0];
        bool rackDiffersForMate =
            request.Inputs.Has(RackInput.RootPathRadius) || request.Inputs.Design.Sources.Any();
        if (rackDiffersForMate && first.Part != part)
        {
            yield return $"The table gives the {first.Name}'s basic rack. "
                + "This part's teeth are its counterpart.";
        }

        if (body.TipRound > 0)
        {
            yield return $"Tip edges rounded R{Pencil.Size(body.TipRound, inches)}.";
        }

        if (body.TipChamfer > 0)
        {
            yield return $"Tip edges chamfered {Pencil.Size(body.TipChamfer, inches)}.";
        }

        if (body.EndChamfer > 0)
        {
            string size = Pencil.Size(body.EndChamfer, inches);
            yield return $"Teeth chamfered {size} x 45° on both faces.";
        }

        if (body.Crowning > 0)
        {
            string stretch = body.Herringbone ? "each helix" : "the face";
            yield return $"Crowning is parabolic over {stretch}, on each flank, along the "
                + "transverse line of action. Measure the teeth at its crest.";
        }

        if (body.BoltHoles is not null || body.LighteningHoles is not null)
        {
            yield return "Holes go through, equally spaced.";
        }

        if (!part.HasConstantSection)
        {
            yield return views.HelixNote;
        }
    }
}
