namespace GearCad.Studio;

/// <summary>One tab of the page.</summary>
/// <param name="Name">Its name in the address.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Write">
/// Works it out, which happens only while it is shown, and adds it to the reply.
/// </param>
internal sealed record View(string Name, string Label, Action<Utf8JsonWriter> Write)
{
    /// <summary>Whether a quick reply leaves it out.</summary>
    public bool IsSlow { get; init; }
}

/// <summary>Which views a design has.</summary>
internal static class ViewList
{
    /// <summary>
    /// The views, the most telling first. Only the workshop drawing depends on the part that is to
    /// be downloaded.
    /// </summary>
    public static List<View> For(Built built, string part)
    {
        var (outcome, design) = (built.Job.Outcome, built.Design);
        List<View> views = [];
        void Add(bool has, string name, string label, Action<Utf8JsonWriter> write) =>
            views.AddRange(has ? [new(name, label, write)] : []);
        void AddScene(bool has, string name, string label, Func<Scene> scene) =>
            Add(has, name, label, json => json.Objects("scenes", [scene()], json.Scene));
        void Tables(Utf8JsonWriter json) => json.Tables(outcome.Report, built.Job.Inches);
        bool IsOn(Parameter option) =>
            design.Values.TryGetValue(option.Name, out string? text) && Values.Switch(option, text);

        bool hasParts = outcome.Parts.Count > 0;
        Add(outcome is SearchOutcome, "results", "Results", json =>
        {
            Tables(json);
            json.Charts(outcome);
        });
        Add(outcome is CompareOutcome, "racks", "Side by side", json =>
        {
            json.Objects(
                "scenes",
                ((CompareOutcome)outcome).Pairs.Select(one =>
                    PartScenes.OneOfMany(one.Name, one.Pair)
                ),
                json.Scene
            );
            Tables(json);
        });
        Add(IsOn(WorkshopInput.Drawing) || IsOn(WorkshopInput.Blank), "sheet", "Drawing", json =>
            json.Sheet(design, part)
        );
        AddScene(outcome is WearOutcome, "wear", "Wear", () => WearScene.Of((WearOutcome)outcome));
        AddScene(hasParts, "section", outcome is MeshOutcome ? "Mesh" : "Section", () =>
            PartScenes.Of(outcome)
        );
        AddScene(!hasParts && outcome is ToolOutcome, "section", "Section", () =>
            PictureScene.Of(outcome)
        );
        AddScene(outcome is CutOutcome, "section", "Cuts", () =>
            PictureScene.Of(outcome).Upright()
        );
        AddScene(
            outcome is PairOutcome || design.Command == GearCommand.Command,
            "cutting",
            "Cutting",
            () =>
                CuttingScene.Of(
                    outcome is PairOutcome pair
                        ? pair.Pair.Pinion
                        : GearInput.ReadGear(new(design, new()))
                )
        );
        Add(hasParts, "solid", "Solid", json =>
            json.Solids(
                outcome.Parts.ConvertAll(part => part.InDrive),
                DriveView.TimelineOf(outcome.Drive)
            )
        );
        if (built.Inputs.HasSlowFigures)
        {
            views.Add(new("stress", "Stress", json => json.Stresses(outcome)) { IsSlow = true });
        }

        Add(
            outcome is PairOutcome or CompareOutcome or WearOutcome or CutOutcome,
            "charts",
            "Charts",
            json => json.Charts(outcome)
        );
        Add(
            outcome is not (SearchOutcome or CompareOutcome) && outcome.Report.Lists().Any(),
            "tables",
            "Tables",
            Tables
        );
        Add(views.Count == 0, "tables", "Tables", Tables);
        return views;
    }
}
