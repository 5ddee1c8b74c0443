namespace GearCad.Commands;

/// <summary>The other ways to give a helix: by its lead, or by its angle at the tips.</summary>
internal static class HelixInput
{
    public static readonly Parameter Lead = Parameter.Number(
        "lead",
        Units.Millimetres,
        new(-Limits.Size.Most, Limits.Size.Most),
        "How far a tooth advances in one whole turn, instead of the helix angle: "
            + "the pinion's or the sun's, where there are several. Positive is right hand."
    ) with
    {
        Example = "500",
    };

    public static readonly Parameter TipAngle = Parameter.Number(
        "tip-helix-angle",
        Units.Degrees,
        new(-80, 80),
        "The helix angle at the tips, as a gear prints it when rolled over paper, "
            + "instead of that at the reference circle. Positive is right hand."
    ) with
    {
        Example = "20",
    };

    public static IEnumerable<Parameter> Parameters => [Lead, TipAngle];

    /// <summary>
    /// Works out the helix angle where it was given in another way. From then on, reading
    /// <see cref="GearInput.HelixAngle"/> gives it.
    /// </summary>
    /// <param name="inputs">The inputs.</param>
    /// <param name="teeth">The tooth count of the gear that was measured.</param>
    /// <param name="layOut">That gear with its shift and tip, from inputs with an angle.</param>
    public static void Settle(Inputs inputs, Parameter teeth, Func<Inputs, GearSpec> layOut)
    {
        if (!Parameters.Any(inputs.Has))
        {
            return;
        }

        GearInput.RequireOneOf(inputs, [GearInput.HelixAngle, Lead, TipAngle], "the helix");
        GearSpec GearAt(double angle)
        {
            var design = inputs.Design.With(GearInput.HelixAngle.Name, Values.Text(angle));
            return layOut(new(design.Without([TipAngle.Name]), inputs.Context));
        }

        double module = GearInput.ReadModule(inputs);
        int count = inputs.Integer(teeth);
        double helixAngle = inputs.Has(Lead)
            ? FromLead(inputs, module, count)
            : HelixAngles.FromTipAngle(inputs.Number(TipAngle), GearAt, count);
        inputs.Imply(GearInput.HelixAngle, helixAngle);
    }

    private static double FromLead(Inputs inputs, double module, int teeth)
    {
        double lead = inputs.Number(Lead);
        return inputs.Optional(GearInput.TransverseModule) is { } transverse
            ? HelixAngles.FromLeadAndDiameter(lead, transverse * teeth)
            : HelixAngles.FromLead(lead, module, teeth);
    }
}
