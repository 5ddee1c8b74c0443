namespace GearCad.Tests;

/// <summary>
/// The installed workbench in real FreeCAD. The checks are the functions of freecad_addin.py and
/// freecad_gui.py.
/// </summary>
public sealed class FreeCadTests : IDisposable
{
    // The start page needs a browser, which does not run as root.
    private const string Settings = """
        <?xml version="1.0" encoding="UTF-8"?>
        <FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences"><FCParamGroup Name="General">
        <FCText Name="AutoloadModule">PartWorkbench</FCText>
        </FCParamGroup></FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
        """;

    private readonly Host host = new("freecad");

    public void Dispose() => host.Dispose();

    [Fact]
    public void ObjectsAreParametric() =>
        Check(
            """
            every_kind_is_a_valid_solid a_change_rebuilds_and_can_be_undone a_refusal_keeps_the_shape the_profile_changes_freely
            zero_and_words_can_be_given expressions_and_placements_hold it_joins_a_body one_part_of_a_pair_can_be_chosen tool_and_report_are_exported
            """
        );

    // frozen.FCStd was saved by the first release of the workbench, and is never saved again.
    [Fact]
    public void DocumentsReopen() =>
        Check(
            "the_frozen_document_rebuilds a_later_schema_adds_to_a_document a_rack_file_is_kept_in_the_document"
        );

    [Fact]
    public void ADocumentKeepsItsShapesWithoutTheProgramOrTheAddin()
    {
        host.LoseProgram("gearcad-addin.json");
        Check("without_the_program", Host.PathWithoutProgram());
        Assert.Equal(0, host.Run(Sandbox.Program, ["addin", "remove", "freecad"]).Exit);
        Assert.False(Directory.Exists(host.Folder));
        Check("without_the_addin");
    }

    [Fact]
    public void TheWorkbenchWorksInTheGui()
    {
        File.WriteAllText(host.Box["user.cfg"], Settings);
        AllPass(host.OnScreen("freecad", "-u", "user.cfg", Outside.Script("freecad_gui.py")));
    }

    private void Check(string checks, params (string Name, string Value)[] more)
    {
        File.Copy(
            Path.Combine(Sandbox.Repository, "tests/GearCad.Tests/Hosts/frozen.FCStd"),
            host.Box["frozen.FCStd"],
            overwrite: true
        );
        AllPass(
            host.Run(
                "freecadcmd",
                [Outside.Script("freecad_addin.py")],
                [("CHECKS", checks), .. more]
            )
        );
    }

    private void AllPass(Result run)
    {
        Assert.True(File.Exists(host.Box["result.json"]), run.Out + run.Error);
        var checks = (run with { Out = File.ReadAllText(host.Box["result.json"]) })
            .Json.EnumerateObject()
            .ToList();
        File.Delete(host.Box["result.json"]);
        Assert.NotEmpty(checks);
        Assert.All(checks, check =>
            Assert.True(check.Value.GetString() == "ok", check.Value.GetString())
        );
    }
}
