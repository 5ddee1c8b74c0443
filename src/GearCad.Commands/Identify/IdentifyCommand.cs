namespace GearCad.Commands;

/// <summary><c>gearcad identify</c>.</summary>
internal static class IdentifyCommand
{
    public static Command Command { get; } =
        new(
            "identify",
            "The standard gears that fit what a caliper reads on an old or broken one.",
            IdentifyInput.Parameters,
            [HtmlReport.Format],
            Run
        )
        {
            Examples =
            [
                "identify -z 24 --tip-diameter 52",
                "identify -z 10 --tip-diameter 0.5in --units inch",
                "identify -z 31 --tip-diameter 69.7 --root-diameter 60.5 --span 16.36 "
                    + "--span-teeth 3 --second-span 22.8 -o gear.html",
                "identify -z 14 --tip-diameter 33.6 --mate-teeth 40 --center-distance 54",
                "identify -z 30 --tip-diameter 67.8 --tip-helix-angle 21",
            ],
        };

    private static Outcome Run(Inputs inputs)
    {
        var found = Identify(inputs);
        if (found.Candidates.Count == 0)
        {
            throw new Refusal($"{found.Warnings[0]} Lengths are in mm unless written as 1.5in.");
        }

        Outcome outcome = new();
        outcome.Report.AddIdentification(found, inputs.Integer(IdentifyInput.Results));
        outcome.Warn(found.Warnings);
        return outcome;
    }

    // A measurement is a fact, so no other value is advised in its place.
    private static Identification Identify(Inputs inputs)
    {
        try
        {
            return Identification.Of(IdentifyInput.Read(inputs));
        }
        catch (DesignException fault)
        {
            string? typed = inputs.Design.Values.GetValueOrDefault(fault.Parameter);
            bool isSwitch = Command.Find(fault.Parameter)?.Kind == ValueKind.Switch;
            string subject =
                typed is null || isSwitch ? fault.Parameter : $"{fault.Parameter} {typed}";
            throw new Refusal($"--{subject}: {fault.Cause.ToString(inputs.Inches)}.")
            {
                Parameter = fault.Parameter,
            };
        }
    }
}
