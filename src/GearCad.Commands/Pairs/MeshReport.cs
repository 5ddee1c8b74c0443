using Play = GearCad.Analysis.ContactAnalysis;

namespace GearCad.Commands;

/// <summary>
/// The figures of one mesh: its geometry and play, and its stresses where it has a duty.
/// </summary>
internal sealed class MeshReport
{
    private const string Mm = Units.Millimetres;
    private const string Stress = DutyInput.Stress;

    public static readonly Parameter Edition = Parameter.Choice(
        "iso6336-edition",
        ["2006", "2019"],
        "The edition of ISO 6336 for the root stress."
    ) with
    {
        Only = "to helical gears, and to spur gears with a contact ratio of 2 or more",
    };

    private readonly Duty? duty;
    private readonly Iso6336 iso;

    /// <param name="inputs">For the edition.</param>
    /// <param name="play">The mesh.</param>
    /// <param name="body">Its width.</param>
    /// <param name="duty">Its load, if it has one.</param>
    public MeshReport(Inputs inputs, Play play, Body body, Duty? duty)
    {
        (Play, this.duty) = (play, duty);
        bool differs = Gearing.Pinion.Spec.HelixAngle != 0 || Path.ContactRatio >= 2;
        iso = new(
            Path,
            duty ?? new(0, body.Width, 0, body.Herringbone),
            differs && inputs.Choice(Edition) == "2019" ? IsoEdition.Of2019 : IsoEdition.Of2006
        );
        Pressure = duty is null ? null : new(Path, duty);
        Peak = Pressure?.Peak();
    }

    public Play Play { get; }

    public Gearing Gearing => Play.Gearing;

    public ContactPath Path => Play.Path!;

    public ContactStress? Pressure { get; }

    public (double Place, HertzContact Contact)? Peak { get; }

    /// <summary>
    /// The points A to E in their order along the path. C is left out where the path does not reach
    /// it.
    /// </summary>
    public IEnumerable<(string Name, double Place)> Points =>
        new (string Name, double? Place)[]
        {
            ("A", Path.Start),
            ("B", Path.PlaceOfB),
            ("C", Path.PlaceOfC),
            ("D", Path.PlaceOfD),
            ("E", Path.End),
        }
            .Where(point => point.Place is not null)
            .Select(point => (point.Name, point.Place!.Value));

    private bool IsInvolute => Spacing.IsInvolute(Gearing.Pinion.Spec);

    /// <summary>Adds the mesh as a whole.</summary>
    public Report AddMesh(Report report)
    {
        var (spec, isRack) = (Gearing.Pinion.Spec, Gearing.Mate.ReferenceCurvature == 0);
        double overlap = iso.Duty.OverlapRatio(spec);
        double? working =
            IsInvolute || (Gearing.Conjugate && spec.Shift == 0) ? iso.WorkingAngle
            : Path.PlaceOfC is { } place ? Path.At(place).PressureAngle
            : null;
        bool? radial =
            Gearing.Mate.ReferenceCurvature < 0
                ? ContactAnalysis.RadialClearance(Gearing) >= -1e-6 * spec.Module
                : null;
        double length = Path.Lines(64)
            .Sum(points => points.Zip(points.Skip(1), (from, to) => from.DistanceTo(to)).Sum());
        double? baseHelix = IsInvolute
            ? Math.CopySign(
                Angles.Degrees(Math.Acos(Math.Sqrt(RootSection.BaseHelixCosSquared(spec)))),
                spec.HelixAngle
            )
            : null;
        return report
            .Add(
                "centerDistance",
                isRack ? "Axis to pitch line" : "Centre distance",
                Gearing.CenterDistance,
                Mm
            )
            .Add("ratio", "Ratio", isRack ? null : (double)Gearing.Mate.Spec.Teeth / spec.Teeth)
            .Add(
                "shiftSum",
                "Sum of the shifts",
                spec.Shift + Gearing.Mate.Spec.Shift,
                Units.Modules
            )
            .Add(
                "transversePressureAngle",
                spec.HelixAngle == 0 ? null : "Transverse pressure angle",
                Angles.Degrees(iso.TransverseAngle),
                Units.Degrees
            )
            .Add(
                "baseHelixAngle",
                spec.HelixAngle == 0 ? null : "Base helix angle",
                baseHelix,
                Units.Degrees
            )
            .Add(
                "workingPressureAngle",
                "Working pressure angle",
                working * (180 / Math.PI),
                Units.Degrees
            )
            .Add("pathLength", "Length of the path of contact", length, Mm)
            .Add("contactRatio", "Transverse contact ratio", Path.ContactRatio)
            .Add(
                "coastContactRatio",
                Play.CoastPath == Path ? null : "The same, in reverse",
                Play.CoastPath?.ContactRatio
            )
            .Add("tipContactRatio", null, IsInvolute ? iso.TipContactRatio : null)
            .Add("overlapRatio", overlap == 0 ? null : "Overlap ratio", overlap)
            .Add(
                "totalContactRatio",
                overlap == 0 ? null : "Total contact ratio",
                Path.ContactRatio + overlap
            )
            .Add("conjugate", "Conjugate", Gearing.Conjugate)
            .Add("osculates", Path.TurnsBack ? "Flanks osculate" : null, Path.TurnsBack)
            .Add("transmissionError", "Transmission error", Play.TransmissionError(), Mm)
            .Add("trueBacklash", "True backlash", Play.Backlash(), Mm)
            .Add(
                "interference",
                "Interference",
                Play.Interference()?.Where switch
                {
                    Collision.PinionRoot => "pinion-root",
                    Collision.MateRoot => "mate-root",
                    Collision.Tips => "tips",
                    _ => "none",
                }
            )
            .Add(new("radialAssembly", "Goes in radially", radial, Units.None))
            .Add(
                "tangentialForce",
                "Tangential force",
                duty is null ? null : iso.TangentialForce,
                "N"
            )
            .Add(
                "nominalContactStress",
                "Nominal contact stress (ISO 6336)",
                duty is null || !IsInvolute ? null : iso.ContactStress,
                Stress
            )
            .Add("peakContactStress", "Peak Hertz pressure", Peak?.Contact.Pressure, Stress)
            .Add("stresses", "Stresses are", duty is null ? null : "nominal, not a rating");
    }

    /// <summary>Adds the factors of the nominal stresses.</summary>
    public Report AddFactors(Report report) =>
        report.Add(
            "iso6336",
            "ISO 6336",
            duty is null || !IsInvolute
                ? null
                : new Report()
                    .Add("edition", "Edition", iso.Edition == IsoEdition.Of2019 ? "2019" : "2006")
                    .Add("zoneFactor", "Zone factor ZH", iso.ZoneFactor)
                    .Add("elasticityFactor", "Elasticity factor ZE", iso.ElasticityFactor, "√MPa")
                    .Add("contactRatioFactor", "Contact ratio factor Zε", iso.ContactRatioFactor)
                    .Add("helixFactor", "Helix factor Zβ", iso.HelixFactor)
                    .Add("rootHelixFactor", "Helix factor Yβ", iso.RootHelixFactor)
        );

    /// <summary>Adds what the mesh does to one of its gears.</summary>
    public Report AddMember(Report report, bool isPinion)
    {
        var member = isPinion ? Gearing.Pinion : Gearing.Mate;
        var tooth = new RootSection(member).Under(Path, isPinion);
        double? Diameter(double radial) =>
            member.ReferenceCurvature == 0 ? null : 2 * Math.Abs(radial);
        return report
            .Add("toothDepth", "Tooth depth", member.Tooth.TipRadial - member.Tooth.RootRadial, Mm)
            .Add(
                "workingDiameter",
                "Working pitch diameter",
                Diameter(isPinion ? Gearing.PinionRadius : Gearing.MatePitchRadial),
                Mm
            )
            .Add(
                "activeRootDiameter",
                "Active root diameter",
                Diameter(isPinion ? Path.A.Pinion.Radial : Path.E.Mate.Radial),
                Mm
            )
            .Add(
                "tipClearance",
                "Clearance at the tip",
                isPinion ? Gearing.PinionClearance : Gearing.MateClearance,
                Mm
            )
            .Add(
                "rootSliding",
                "Specific sliding at the root",
                isPinion ? Path.A.PinionSliding : Path.E.MateSliding
            )
            .Add(
                "virtualTeeth",
                null,
                member.ReferenceCurvature == 0 ? null : RootSection.VirtualTeeth(member.Spec)
            )
            .Add("rootChord", null, tooth.Chord, Mm)
            .Add("bendingArm", null, tooth.Arm, Mm)
            .Add("filletRadius", null, tooth.FilletRadius, Mm)
            .Add("loadAngle", null, Angles.Degrees(tooth.LoadAngle), Units.Degrees)
            .Add("formFactor", "Form factor YF", iso.FormFactor(tooth))
            .Add("stressCorrection", "Stress correction YS", tooth.StressCorrection)
            .Add(
                "rootStress",
                "Nominal root stress",
                duty is null ? null : iso.RootStress(tooth),
                Stress
            );
    }

    /// <summary>Adds the points A to E.</summary>
    /// <param name="report">The report.</param>
    /// <param name="speed">The pinion's speed in rpm, if it is known.</param>
    public Report AddPath(Report report, double? speed) =>
        report.Add(
            "path",
            "Path of contact",
            [
                .. Points.Select(point =>
                {
                    var contact = Path.At(point.Place);
                    var hertz = Pressure?.Worst(contact);
                    static double Radius(double curvature) =>
                        Math.Abs(curvature) < 1e-11 ? double.PositiveInfinity : 1 / curvature;
                    return new Report()
                        .Add("point", "Point", point.Name)
                        .Add("roll", "Roll", Angles.Degrees(contact.Roll), Units.Degrees)
                        .Add("x", null, contact.Position.X, Mm)
                        .Add("y", null, contact.Position.Y, Mm)
                        .Add(
                            "pressureAngle",
                            "Angle",
                            Angles.Degrees(contact.PressureAngle),
                            Units.Degrees
                        )
                        .Add("pinionRadius", "ρ pinion", Radius(contact.Pinion.Curvature), Mm)
                        .Add("mateRadius", "ρ mate", Radius(contact.Mate.Curvature), Mm)
                        .Add(
                            "contactType",
                            "Contact",
                            contact.OnEdge ? "edge"
                                : contact.Conformal ? "convex-concave"
                                : "convex-convex"
                        )
                        .Add("reducedRadius", "ρ reduced", Radius(contact.ReducedCurvature), Mm)
                        .Add("pinionSliding", "g pinion", contact.PinionSliding)
                        .Add("mateSliding", "g mate", contact.MateSliding)
                        .Add(
                            "slidingSpeed",
                            speed is null ? null : "Sliding",
                            contact.Slide * speed * Math.Tau / 60_000,
                            "m/s"
                        )
                        .Add("loadShare", hertz is null ? null : "Share", hertz?.Share)
                        .Add(
                            "contactStress",
                            hertz is null ? null : "Pressure",
                            hertz?.Pressure,
                            Stress
                        )
                        .Add("halfWidth", null, hertz?.HalfWidth, Mm);
                }),
            ]
        );

    /// <summary>Warns where a stress comes from a formula outside its range.</summary>
    public void WarnOfStresses(Outcome outcome, (string Pinion, string Mate) names)
    {
        if (Pressure is null)
        {
            return;
        }

        if (Path.TurnsBack)
        {
            outcome.Warn(
                $"The flanks osculate near an end of the path. Hertz's formula does not hold there, and the real pressure is higher than it gives."
            );
        }

        if (Pressure.Estimated)
        {
            string where = Pressure.CuspAtPitchPoint
                ? "at the pitch point"
                : "at an end of the contact";
            outcome.Warn(
                $"The reduced radius vanishes {where}. Hertz's formula has no bound there, so the peak is that of a cusp."
            );
        }

        foreach (
            var (member, name) in new[]
            {
                (Gearing.Pinion, names.Pinion),
                (Gearing.Mate, names.Mate),
            }
        )
        {
            if (
                new RootSection(member).At(member.TipRadial).Notch is var notch
                && notch is < 1 or >= 8
            )
            {
                string value = double.IsFinite(notch) ? Invariant($"{notch:0.##}") : "unbounded";
                outcome.Warn(
                    $"The notch parameter qs of the {name} is {value}. Outside 1 to 8, its root stress is only a guide."
                );
            }
        }
    }
}
