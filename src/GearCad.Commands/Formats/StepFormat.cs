namespace GearCad.Commands;

/// <summary>The STEP format of every command that makes parts.</summary>
internal static class StepFormat
{
    public static OutputFormat Format { get; } =
        new([".step", ".stp"], "STEP AP214 solid", [OutputParameters.Tolerance], Plan);

    private static Action<Stream> Plan(OutputRequest request)
    {
        if (request.Parts.Any(placed => placed.Part.Body.EndChamfer > 0))
        {
            request.Outcome.Warn($"STEP does not carry the end chamfer. STL and 3MF do.");
        }

        double tolerance = OutputParameters.OfCurves(request.Inputs);
        var plans = request
            .Parts.Select(placed =>
                (placed.Title, Make: Solid.Plan(placed.Part, tolerance, placed.Placement))
            )
            .ToList();
        return stream =>
            StepWriter.Write(
                stream,
                plans.ConvertAll(plan => (plan.Title, plan.Make())),
                request.Memory()
            );
    }
}
