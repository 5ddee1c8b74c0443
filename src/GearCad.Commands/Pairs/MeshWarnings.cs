using Play = GearCad.Analysis.ContactAnalysis;

namespace GearCad.Commands;

/// <summary>What a designer must know about how two gears run together.</summary>
internal static class MeshWarnings
{
    public const double LeastContactRatio = 1.2;

    /// <summary>
    /// Warns of the faults of one mesh. Parts that would collide are refused when a file is to
    /// carry them to a machine.
    /// </summary>
    /// <param name="outcome">Where the warnings go.</param>
    /// <param name="inputs">For the files that are asked for.</param>
    /// <param name="play">The mesh.</param>
    /// <param name="body">Its width.</param>
    /// <param name="names">What the sentences call the two gears.</param>
    public static void Warn(
        Outcome outcome,
        Inputs inputs,
        Play play,
        Body body,
        (string Pinion, string Mate) names
    )
    {
        var (gearing, path, both) = (
            play.Gearing,
            play.Path!,
            $"the {names.Pinion} and the {names.Mate}"
        );
        double module = gearing.Pinion.Spec.Module;
        double overlap = new Duty(0, body.Width, 0, body.Herringbone).OverlapRatio(
            gearing.Pinion.Spec
        );
        WarnOfInterference(outcome, inputs, play, names);
        if (play.FlankBacklash < -1e-4)
        {
            outcome.Warn(
                $"The teeth of {both} are {-play.FlankBacklash:0.#####} mm too thick for the centre distance. Leave out one shift, or add --backlash."
            );
        }

        if (!gearing.Conjugate)
        {
            outcome.Warn(
                $"The flanks of {both} are not conjugate: curved racks need the reference centre distance and shifts that cancel. {Error(play)}"
            );
        }

        if (path.Span - path.ContactRatio is >= 0.0005 and var lost)
        {
            outcome.Warn(
                $"The flanks of {both} lose contact for {lost:0.###} pitches within their path. The contact ratio leaves that out."
            );
        }

        if (path.ContactRatio + overlap < 1)
        {
            outcome.Warn(
                $"The contact ratio of {both} is {path.ContactRatio + overlap:0.###}, below 1: at times, only the edge of a tip drives."
            );
        }
        else if (path.ContactRatio + overlap < LeastContactRatio)
        {
            outcome.Warn(
                $"The contact ratio of {both} is {path.ContactRatio + overlap:0.###}. The usual least is {LeastContactRatio}."
            );
        }

        double clearance = Math.Min(gearing.PinionClearance, gearing.MateClearance);
        if (clearance < 0.099 * module)
        {
            outcome.Warn(
                $"The clearance between tip and root of {both} is only {Math.Max(clearance, 0):0.####} mm."
            );
        }

        if (
            gearing.Mate.ReferenceCurvature < 0
            && ContactAnalysis.RadialClearance(gearing) < -1e-6 * module
        )
        {
            string way = body.Herringbone
                ? "Nor can a herringbone be slid in: make one of them in halves."
                : "Slide it in along its axis.";
            outcome.Warn(
                $"The {names.Pinion} cannot be pushed into the {names.Mate} radially, because their tips catch. {way}"
            );
        }

        if (body.Allowance > 0 && MakesParts(inputs))
        {
            outcome.Warn(
                $"The allowance makes the parts overlap where they mesh. Put {{part}} in the output's name for one file each."
            );
        }
    }

    private static string Error(Play play) =>
        Invariant(
            $"The transmission error is {1000 * play.TransmissionError():0.###} µm, and one pair of teeth carries all."
        );

    private static bool MakesParts(Inputs inputs) =>
        inputs.Design.Outputs.Any(path =>
            !path.EndsWith(".html", StringComparison.OrdinalIgnoreCase)
        );

    private static void WarnOfInterference(
        Outcome outcome,
        Inputs inputs,
        Play play,
        (string Pinion, string Mate) names
    )
    {
        if (play.Interference() is not var (where, depth))
        {
            return;
        }

        var (fault, blame) = where switch
        {
            Collision.PinionRoot => (
                $"the tips of the {names.Mate} dig into the root of the {names.Pinion}",
                PairInput.MateTip.Name
            ),
            Collision.MateRoot => (
                $"the tips of the {names.Pinion} dig into the root of the {names.Mate}",
                PairInput.PinionTip.Name
            ),
            _ => (
                $"the tips of the {names.Pinion} strike those of the {names.Mate} away from the mesh",
                PairInput.MateTeeth.Name
            ),
        };
        if (
            play.BacklashAtExactRatio < Math.Min(play.FlankBacklash, 0) - 1e-4
            && MakesParts(inputs)
        )
        {
            throw new DesignException(
                inputs.Design.Command.Find(blame) is null ? "addendum" : blame,
                $"{fault} by {depth:0.####} mm, so the parts would not turn",
                "addendum",
                "tool-radius",
                "backlash"
            );
        }

        outcome.Warn($"Interference: {fault} by {depth:0.#####} mm.");
    }
}
