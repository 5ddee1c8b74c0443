namespace GearCad.Commands;

/// <summary>The STEP format of every command that makes parts.</summary>
internal static class StepFormat
{
    public static OutputFormat Format { get; } =
        new([".step", ".stp"], "STEP AP214 solid", [OutputParameters.Tolerance], Prepare);

    private static Action<Stream> Prepare(OutputRequest request)
    {
        double tolerance = OutputParameters.OfCurves(request.Inputs);
        Part[] parts = [.. request.Parts.Select(placed => placed.Part).Distinct()];
        foreach (var part in parts)
        {
            part.CheckSolid(tolerance);
        }

        // Only making a chamfer shows whether it can be made.
        bool mayWarn = parts.Any(part => part.Body.EndChamfer > 0);
        if (!mayWarn || request.Inputs.Context.IsTrial)
        {
            return stream =>
                StepWriter.Write(stream, Assemble(request, tolerance), request.Memory());
        }

        var assembly = Assemble(request, tolerance);
        Warn(request.Outcome, assembly);
        return stream => StepWriter.Write(stream, assembly, request.Memory());
    }

    private static SolidAssembly Assemble(OutputRequest request, double tolerance)
    {
        string ProductName(DrivePart part)
        {
            // Like parts share a product, whose title must not be that of the first of them.
            string title = request.Parts.First(placed => placed.Name == part.Name).Title;
            bool isShared = request.Parts.Count(placed => placed.Part == part.Part) > 1;
            return isShared ? title.Replace(part.Name, part.Role, StringComparison.Ordinal) : title;
        }

        string name = request.Outcome.Drive?.Name ?? "parts";
        Drive drive = new(name, request.Parts.Select(placed => placed.InDrive));
        return drive.ToAssembly(tolerance, ProductName);
    }

    private static void Warn(Outcome outcome, SolidAssembly assembly)
    {
        foreach (var instance in assembly.Instances)
        {
            foreach (var warning in instance.Product.Solid.Warnings)
            {
                if (outcome.Parts.Count > 1)
                {
                    outcome.Warn($"For {instance.Name}, {warning.Sentence}");
                }
                else
                {
                    outcome.Warn(warning.Sentence);
                }
            }
        }
    }
}
