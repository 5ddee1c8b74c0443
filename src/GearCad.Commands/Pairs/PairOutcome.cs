using Play = GearCad.Analysis.ContactAnalysis;

namespace GearCad.Commands;

/// <summary>The results of <c>gearcad pair</c>.</summary>
/// <param name="mesh">The mesh.</param>
/// <param name="parted">
/// The same gears at the wrong centre distance; null if they fall out of mesh there.
/// </param>
/// <param name="amplitude">The amplitude of a sine rack; null for any other.</param>
internal sealed class PairOutcome(MeshReport mesh, Play? parted, double? amplitude) : MeshOutcome
{
    public const string RollAxis = "Pinion's roll, °";

    private const int Intervals = 240;

    public MeshReport Mesh => mesh;

    /// <summary>The same gears at the wrong centre distance.</summary>
    public Play? Parted => parted;

    public override IEnumerable<Figure> Figures()
    {
        var path = mesh.Path;
        yield return Section("The mesh at Z = 0");
        yield return CloseUp("The teeth and their path of contact");

        (string, double)[] marks =
        [
            .. mesh
                .Points.Select(point => (point.Name, X: Angles.Degrees(path.At(point.Place).Roll)))
                .DistinctBy(mark => mark.X),
        ];
        Trace[] sliding =
        [
            Along("Pinion", contact => contact.PinionSliding),
            Along("Mate", contact => contact.MateSliding),
        ];
        yield return Sliding("Specific sliding", sliding) with
        {
            Marks = marks,
        };
        yield return mesh.Pressure is { } pressure
            ? new Plot(
                "Hertz pressure",
                RollAxis,
                "Pressure, MPa",
                [Along("Pressure", contact => pressure.At(contact).Pressure)]
            )
            {
                Marks = marks,
            }
            : new Plot(
                "Hertz pressure against its peak (no torque given)",
                RollAxis,
                "Share of the peak",
                [Relative("Pressure")]
            )
            {
                Marks = marks,
            };
        yield return Errors(marks);
        if (amplitude is { } own)
        {
            yield return Amplitudes(own);
        }
    }

    /// <summary>
    /// A chart of specific sliding, which is cut off where that runs away near a base circle.
    /// </summary>
    public static Plot Sliding(string title, Trace[] traces) =>
        new(title, RollAxis, "Specific sliding", traces)
        {
            YRange = traces.Any(trace => trace.Points.Any(point => Math.Abs(point.Y) > 10))
                ? new(-10, 1.5)
                : null,
        };

    /// <summary>The teeth about the pitch point.</summary>
    public Picture CloseUp(string title)
    {
        Vec2 pitchPoint = mesh.Gearing.PitchPlacement.Shift;
        Vec2 half = mesh.Gearing.Pinion.Spec.Module * new Vec2(6, 4);
        return Section(title) with { Window = (pitchPoint - half, pitchPoint + half) };
    }

    /// <summary>
    /// How far the mate lags in µm, against the roll in degrees, while one pair of teeth is in
    /// mesh.
    /// </summary>
    public Trace Lag(string name, Play play)
    {
        var path = mesh.Path;
        double middle = (path.FirstRoll + path.LastRoll) / 2;
        double span = Math.Max(path.Span, 1) * path.Gearing.Pitch;
        var rolls = Enumerable
            .Range(0, Intervals + 1)
            .Select(i => middle + span * ((double)i / Intervals - 0.5));
        return new(
            name,
            [.. rolls.Select(roll => new Vec2(Angles.Degrees(roll), 1000 * play.ErrorAt(roll)))]
        );
    }

    /// <summary>
    /// A value along the path, against the roll in degrees. The samples close in on B and D, where
    /// the load steps.
    /// </summary>
    public Trace Along(string name, Func<Contact, double> value)
    {
        var path = mesh.Path;
        double hair = 1e-7 * (path.End - path.Start);
        var places = path.Places(Intervals)
            .Concat(
                mesh.Points.SelectMany(point => new[] { point.Place - hair, point.Place + hair })
            )
            .Where(place => place >= path.Start && place <= path.End)
            .Order();
        return new(
            name,
            [
                .. places
                    .Select(path.At)
                    .Select(contact => new Vec2(Angles.Degrees(contact.Roll), value(contact))),
            ]
        );
    }

    private Trace Relative(string name)
    {
        var body = Parts[0].Part.Body;
        ContactStress stress = new(
            mesh.Path,
            new(
                body.Width * Math.Pow(Parts[0].Part.Module, 2) / 10,
                body.Width,
                Elasticity.Steel.Modulus,
                body.Herringbone
            )
        );
        double peak = stress.Peak().Contact.Pressure;
        return Along(name, contact => stress.At(contact).Pressure / peak);
    }

    private Plot Errors((string, double)[] marks)
    {
        Trace[] traces =
        [
            .. new[] { mesh.Play, parted }
                .OfType<Play>()
                .Select(play =>
                    Lag(Invariant($"At {play.Gearing.CenterDistance:0.####} mm"), play)
                ),
        ];
        return new("Transmission error", RollAxis, "Lag of the mate, µm", traces)
        {
            Marks = marks,
            YRange = traces.All(trace => trace.Points.All(point => point.Y < 0.01))
                ? new(-1, 1)
                : null,
        };
    }

    private Plot Amplitudes(double own)
    {
        var (pinion, mate) = (mesh.Gearing.Pinion.Spec, mesh.Gearing.Mate);
        int[] teeth =
            mate.ReferenceCurvature > 0 ? [pinion.Teeth, mate.Spec.Teeth] : [pinion.Teeth];
        int most = Math.Max(100, teeth.Max());
        Trace Least(double depth) =>
            new(
                Invariant($"hp {depth}"),
                [
                    .. Enumerable
                        .Range(0, 51)
                        .Select(i => 6 + (most - 6) * i / 50)
                        .Select(count => new Vec2(
                            count,
                            SineRack.ConvexAmplitude(count, depth, pinion.HelixAngle)
                        )),
                ]
            );
        Trace here = new("This pair", [.. teeth.Select(count => new Vec2(count, own))])
        {
            Dots = true,
        };
        return new(
            "Least amplitude that keeps a flank convex to the depth hp",
            "Teeth",
            "Amplitude, modules",
            [Least(0.8), Least(1), Least(1.2), Least(1.4), Least(1.6), here]
        );
    }
}
