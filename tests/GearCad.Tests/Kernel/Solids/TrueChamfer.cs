using System.Text.RegularExpressions;
using GearCad.Studio;

namespace GearCad.Tests;

/// <summary>
/// Measures points against a part's chamfered and crowned teeth, by search on a fine polygon.
/// </summary>
internal sealed class TrueChamfer
{
    // A piece this short lies within a corner, and does not round it.
    private const double Shortest = 1e-5;

    private readonly SweptPart part;
    private readonly Boundary boundary;
    private readonly (CurvePoint Before, CurvePoint After)[] innerCorners;

    public TrueChamfer(SweptPart part, double tolerance)
    {
        this.part = part;
        boundary = Boundary.Around(part.Tooth, tolerance / 100);
        var pitch = part
            .Tooth.Period()
            .Select(piece => piece.Curve)
            .Where(curve => curve.RoughLength() > Shortest);
        ICurve[] curves =
        [
            .. Enumerable
                .Range(-1, 3)
                .SelectMany(i => pitch.Select(curve => curve.Moved(part.ToothStep(i)))),
        ];
        innerCorners =
        [
            .. curves
                .Zip(curves.Skip(1), (first, second) => (Before: first.At(1), After: second.At(0)))
                .Where(corner => corner.Before.Tangent.AngleTo(corner.After.Tangent) < -1e-3),
        ];
    }

    /// <summary>The part that a command line makes, or null if it is refused.</summary>
    public static SweptPart? PartOf(string line)
    {
        try
        {
            var job = Runner.Plan(CommandLines.Read(line), new() { IsTrial = true });
            return (SweptPart)job.Outcome.Parts[0].Part;
        }
        catch (Exception refusal) when (refusal is DesignException or Refusal)
        {
            return null;
        }
    }

    /// <summary>A seeded command line with an end chamfer.</summary>
    public static string Line(Dice dice)
    {
        string line = dice.PartLine();

        // The new chamfer may leave no tooth, however plain the part was.
        dice.MustBuildIf(false);
        bool isRack = line.StartsWith("rack", StringComparison.Ordinal);
        line = Regex.Replace(line, isRack ? @" (-x|--end-chamfer) \S+" : @" --end-chamfer \S+", "");
        double module = PartOf(line)?.Module ?? 1;
        return Invariant($"{line} --end-chamfer {module * dice.Scale(0.06, 0.5):G5}");
    }

    /// <summary>
    /// The greatest distance from the true surface of those points that lie on the teeth.
    /// </summary>
    public double Worst(IEnumerable<Vec3> points)
    {
        double[] misses = [.. points.Select(Miss).OfType<double>()];
        Assert.NotEmpty(misses);
        Assert.DoesNotContain(double.NaN, misses);
        return misses.Max();
    }

    // Null for a point of another face, or of the last pitch at either end of a rack.
    private double? Miss(Vec3 point)
    {
        var frame = part.Tooth.Frame;
        var inSection = part.Sweep.At(point.Z).Inverse.Apply(point.Plan);
        double fromFace = Math.Min(point.Z, part.Body.Width - point.Z);
        double behindTeeth = Math.CopySign(part.Core.Free, part.Tooth.RootRadial);
        int tooth = (int)
            Math.Round(
                frame.Across(inSection)
                    / frame.Across(
                        frame.Step(1).Apply(part.Tooth.Frame.Point(part.Tooth.TipRadial, 0))
                    )
            );
        bool atEnd = part.ReferenceRadius is null && (tooth < 1 || tooth > part.Teeth - 2);
        if (fromFace < 1e-8 || atEnd || frame.Radial(inSection) < behindTeeth + 1e-6)
        {
            return null;
        }

        double inset = Math.Max(0, part.Body.EndChamfer - fromFace);
        var onFirst = frame.Step(-tooth).Apply(inSection);
        return Uncrowned(onFirst, point.Z).Min(plain => Math.Abs(Depth(plain) - inset));
    }

    // Where a point would be without relief, if it were on the right flank and if on the left. A
    // point of a root land goes no farther than that land's middle.
    private Vec2[] Uncrowned(Vec2 point, double z)
    {
        if (part.Crowning is not { } crowning)
        {
            return [point];
        }

        var frame = part.Tooth.Frame;
        double gap = frame.Across(part.ToothProfile.Start);
        double across = frame.Across(point);
        across += frame.Pitch * Math.Floor((gap - across) / frame.Pitch);
        Vec2 Back(FlankSide side)
        {
            double turn =
                frame.Sense * crowning.AdvanceOf(side) * part.Body.ReliefAt(z) / part.Body.Crowning;
            return frame.Point(
                frame.Radial(point),
                Math.Clamp(across + turn, gap - frame.Pitch, gap)
            );
        }

        return [Back(FlankSide.Right), Back(FlankSide.Left)];
    }

    // Behind an inner corner, the depth is measured from its two tangents.
    private double Depth(Vec2 point)
    {
        double depth = -boundary.Signed(point);
        foreach (var (before, after) in innerCorners)
        {
            var away = point - before.Position;
            if (away.Dot(before.Tangent) > 0 && away.Dot(after.Tangent) < 0 && depth > 0)
            {
                depth = Math.Min(
                    depth,
                    Math.Max(-away.Dot(before.Normal), -away.Dot(after.Normal))
                );
            }
        }

        return depth;
    }
}
