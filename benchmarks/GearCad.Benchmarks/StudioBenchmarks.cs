using GearCad.Studio;

namespace GearCad.Benchmarks;

/// <summary>
/// The server's share of one change in the studio: from a design that it has not seen to the first
/// reply, which leaves out the figures that take a solve.
/// </summary>
public class StudioBenchmarks
{
    private readonly Question question = new(
        CommandLines.Read("pair -m 2 -z 20 --mate-teeth 40 --torque 100") with
        {
            Outputs = ["pair.dxf"],
        },
        "",
        ""
    );

    [Params("section", "cutting", "solid", "charts")]
    public string View { get; set; } = "";

    [Benchmark]
    public string SpurPair() =>
        Replies.Shown(
            new Workbench().Build(question.Design, new() { IsQuick = true }),
            question with
            {
                View = View,
            }
        );
}
