namespace GearCad.Commands;

/// <summary>The figures, warnings and title of one gear.</summary>
internal static class GearReport
{
    private const double ThinTip = 0.2;

    /// <summary>Adds what a gear shares with its mates.</summary>
    public static Report AddToothing(this Report report, GearSpec spec, bool herringbone) =>
        report
            .Add(
                "module",
                spec.HelixAngle == 0 ? "Module" : "Normal module",
                spec.Module,
                Units.Millimetres
            )
            .Add(
                "transverseModule",
                spec.HelixAngle == 0 ? null : "Transverse module",
                spec.TransverseModule,
                Units.Millimetres
            )
            .Add(
                "diametralPitch",
                "Diametral pitch",
                Drawing.MmPerInch / spec.Module,
                Units.PerInch
            )
            .Add("herringbone", herringbone ? "Herringbone" : null, herringbone)
            .Add(
                "backlash",
                spec.Backlash == 0 ? null : "Backlash",
                spec.Backlash,
                Units.Millimetres
            );

    /// <summary>Adds the gear's own sizes.</summary>
    public static Report AddGear(this Report report, Gear gear, Gauges gauges = default) =>
        report
            .Add("teeth", "Teeth", gear.Spec.Teeth)
            .Add("internal", gear.Spec.Internal ? "Internal" : null, gear.Spec.Internal)
            .Add("shift", "Profile shift", gear.Spec.Shift, Units.Modules)
            .Add(
                "helixAngle",
                gear.Spec.HelixAngle == 0 ? null : "Helix angle",
                gear.Spec.HelixAngle,
                Units.Degrees
            )
            .Add(
                "lead",
                "Lead",
                gear.TwistRate == 0 ? null : Math.Tau / Math.Abs(gear.TwistRate),
                Units.Millimetres
            )
            .Add(
                "referenceDiameter",
                "Reference diameter",
                gear.ReferenceDiameter,
                Units.Millimetres
            )
            .Add("baseDiameter", "Base diameter", gear.BaseDiameter, Units.Millimetres)
            .Add(
                "coastBaseDiameter",
                "Coast base diameter",
                gear.Spec.Rack.Left == gear.Spec.Rack.Right
                    ? null
                    : gear.BaseDiameterOf(gear.Spec.Rack.Left),
                Units.Millimetres
            )
            .Add("tipDiameter", "Tip diameter", gear.TipDiameter, Units.Millimetres)
            .Add("rootDiameter", "Root diameter", gear.RootDiameter, Units.Millimetres)
            .Add("formDiameter", "Form diameter", gear.FormDiameter, Units.Millimetres)
            .Add("tipThickness", "Tip thickness", gear.TipThickness, Units.Millimetres)
            .Add("undercut", "Undercut", gear.Undercut)
            .Add(
                "shaper",
                "Shaper",
                gear.Shaper is not { } shaper
                    ? null
                    : new Report()
                        .Add("teeth", "Teeth", shaper.Spec.Teeth)
                        .Add("shift", "Profile shift", shaper.Spec.Shift, Units.Modules)
                        .Add("toolRadius", "Tip round", shaper.TipRadius, Units.Modules)
            )
            .AddInspection(gear, gauges);

    /// <summary>One line that tells this toothing from another.</summary>
    public static string Title(string name, GearSpec spec, Inputs inputs) =>
        Invariant($"{name} m{spec.Module:0.####} z{spec.Teeth} {RackInput.Name(inputs)}")
        + (spec.Shift == 0 ? "" : Invariant($" x{spec.Shift:0.####}"))
        + (
            spec.HelixAngle == 0
                ? ""
                : Invariant(
                    $" helix {Math.Abs(spec.HelixAngle):0.##} {(spec.HelixAngle > 0 ? "RH" : "LH")}"
                )
        );

    /// <param name="outcome">Where the warnings go.</param>
    /// <param name="gear">The gear.</param>
    /// <param name="name">What the sentences call it.</param>
    /// <param name="shift">The parameter that shifts it.</param>
    public static void Warn(Outcome outcome, Gear gear, string name, Parameter shift)
    {
        var spec = gear.Spec;
        if (gear.Undercut)
        {
            double least = Math.Ceiling(Hobbing.LeastShift(spec) * 1e4) / 1e4;
            outcome.Warn(
                $"The {name} is undercut: its flank starts at a diameter of {gear.FormDiameter:0.####} mm. {shift.Flag} {least} or more avoids that."
            );
        }

        if (
            !spec.Internal
            && spec.Rack.Right is { Relieved: true, Pieces: [.., { Zone: Zone.Tip }] }
            && gear.Tooth.Right.Pieces[^1].Zone != Zone.Tip
        )
        {
            outcome.Warn(
                $"The cutter's ramp begins too high to touch the tips of the {name}, so they have no relief."
            );
        }

        WarnOfTooth(outcome, spec, gear.TipThickness, name);
        if (gear.Shaper is not { } shaper)
        {
            WarnOfEdge(outcome, gear, name);
            return;
        }

        double reach = Math.Min(
            gear.Tooth.Right.Working?.Most ?? gear.Tooth.RootRadial,
            gear.Tooth.Left.Working?.Most ?? gear.Tooth.RootRadial
        );
        if (gear.Tooth.TipRadial - reach > 1e-6 * spec.Module)
        {
            double lost = gear.Tooth.TipRadial - reach;
            double whole = Math.Ceiling(-2e4 * reach) / 1e4;
            outcome.Warn(
                $"The shaper trims the tips of the {name} over {lost:0.######} mm of their height. The flank is whole from a diameter of {whole} mm."
            );
        }

        double shallow = Shaper.RootRadius(spec) - gear.RootDiameter / 2;
        if (shallow > 1e-6 * spec.Module)
        {
            outcome.Warn(
                $"The shaper's teeth come to a point, so the root of the {name} is {shallow:0.####} mm short of the dedendum. More --shaper-teeth cut deeper."
            );
        }
    }

    /// <summary>The warnings that a rack shares with a gear.</summary>
    public static void WarnOfTooth(Outcome outcome, GearSpec spec, double tipThickness, string name)
    {
        if (tipThickness < ThinTip * spec.Module)
        {
            double least = ThinTip * spec.Module;
            outcome.Warn(
                $"The tips of the {name} are thin: {tipThickness:0.####} mm. The usual least is {least:0.####} mm, or twice that if hardened."
            );
        }

        if (spec.Rack.Addendum >= spec.Rack.Dedendum && spec.TipDiameter is null)
        {
            outcome.Warn(
                $"The addendum is not less than the dedendum, so two such gears have no clearance at the root."
            );
        }
    }

    // A shifted rack with a sharp bend, such as the cycloid's at its pitch line, cuts the flank
    // from two sides.
    private static void WarnOfEdge(Outcome outcome, Gear gear, string name)
    {
        var pieces = gear.Tooth.Right.Pieces;
        foreach (
            var (below, above) in pieces
                .Zip(pieces.Skip(1))
                .Where(joint => joint is ({ Zone: Zone.Flank }, { Zone: Zone.Flank }))
        )
        {
            var end = below.Curve.At(1);
            if (Math.Abs(end.Tangent.AngleTo(above.Curve.At(0).Tangent)) > 0.001)
            {
                outcome.Warn(
                    $"The flank of the {name} has an edge at a diameter of {2 * end.Position.Length:0.####} mm, where the cutter cuts away what it generated."
                );
            }
        }
    }
}
