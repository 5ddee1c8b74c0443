namespace GearCad.Kernel;

/// <summary>
/// Where the flanks are in a drawing of half a pitch of a rack, a whole pitch, or several.
/// </summary>
/// <param name="Falling">A flank that falls toward +X, which cuts the right flanks.</param>
/// <param name="Rising">One that rises, or null where half a pitch was drawn.</param>
/// <param name="Pitch">In the drawing's units.</param>
/// <param name="Extent">How much was drawn.</param>
/// <param name="Tolerance">How far the points may be from the true profile.</param>
internal sealed record RackLayout(
    FlankPoints Falling,
    FlankPoints? Rising,
    double Pitch,
    RackExtent Extent,
    double Tolerance
)
{
    // A profile that is less deep than this share of its length is flat.
    private const double FlatShare = 1e-6;

    // Tooth and gap are compared between these shares of the depth, clear of the lands.
    private const double LandShare = 0.05;

    // A profile reaches at least its depth over this to both sides of its pitch line.
    private const double LeastReachDivisor = 50;

    // Scatter can take x back by this many tolerances on a steep flank.
    private const double BackwardTolerances = 3;

    // A tooth may be out of step by the pitch over this, and by so many tolerances.
    private const double SpacingErrorDivisor = 500;
    private const double SpacingTolerances = 4;

    // Two of the flanks are a pitch apart if there are this many.
    private const int FlanksToShowPitch = 3;

    // Wherever a whole pitch starts, this many of it in a row hold both its flanks whole.
    private const int Repeats = 3;

    public double Bottom => Math.Max(Falling.Marks[0].At.Y, (Rising ?? Falling).Marks[0].At.Y);

    public double Top => Math.Min(Falling.Marks[^1].At.Y, (Rising ?? Falling).Marks[^1].At.Y);

    /// <param name="tracing">The points.</param>
    /// <param name="knownPitch">The pitch, where the points were taken from a longer rack.</param>
    /// <exception cref="InvalidDataException">The points are not a rack.</exception>
    public static RackLayout Of(Tracing tracing, double? knownPitch = null)
    {
        var marks = ToothedSide.Of(tracing);
        double bottom = marks.Min(mark => mark.At.Y);
        double top = marks.Max(mark => mark.At.Y);
        double tolerance = tracing.Tolerance(top - bottom);
        CheckHasDepth(marks, top - bottom);
        CheckAdvances(marks, tolerance);

        var flanks = FlankPoints.All(marks, Height, tolerance);
        if (flanks.Count >= FlanksToShowPitch)
        {
            double pitch = MeanPitch(flanks, (bottom + top) / 2, tolerance);
            return OfBothFlanks(flanks, pitch, RackExtent.SeveralPitches, tolerance);
        }

        if (flanks.Count == 2 && knownPitch is { } known)
        {
            return OfBothFlanks(flanks, known, RackExtent.SeveralPitches, tolerance);
        }

        double rise = Math.Abs(marks[^1].At.Y - marks[0].At.Y);
        if (rise <= 2 * tolerance)
        {
            return OfWholePitch(marks, tolerance);
        }

        if (flanks.Count != 1 || rise < top - bottom - 2 * tolerance)
        {
            throw marks[^1]
                .Fault(
                    "the profile is neither half a pitch, from a tip to a root, "
                        + "nor a whole one, with both ends at one height"
                );
        }

        return OfHalfPitch(marks, flanks[0], tolerance);
    }

    /// <summary>Whether the flanks reach well to both sides of a height.</summary>
    public bool Crosses(double height) =>
        Math.Min(height - Bottom, Top - height) >= (Top - Bottom) / LeastReachDivisor;

    /// <summary>
    /// The height at which tooth and gap are equally wide; null if there is none.
    /// </summary>
    public double? EvenHeight()
    {
        double Excess(double height)
        {
            double falling = Falling.Crossing(Height, height).X;
            double space = falling - (Rising?.Crossing(Height, height).X ?? -falling);
            return space - Pitch * Math.Floor(space / Pitch) - Pitch / 2;
        }

        double low = double.Lerp(Bottom, Top, LandShare);
        double high = double.Lerp(Top, Bottom, LandShare);
        return Excess(low) > 0 && Excess(high) < 0 ? Roots.Between(Excess, low, high) : null;
    }

    /// <summary>The same rack, moved so that a height comes to y = 0.</summary>
    public RackLayout WithPitchLineAt(double height)
    {
        Vec2 Lowered(Vec2 point) => point - new Vec2(0, height);
        return this with { Falling = Falling.Moved(Lowered), Rising = Rising?.Moved(Lowered) };
    }

    private static double Height(Vec2 point) => point.Y;

    private static double Length(Mark[] marks) => marks[^1].At.X - marks[0].At.X;

    private static void CheckHasDepth(Mark[] marks, double depth)
    {
        if (depth <= FlatShare * Length(marks))
        {
            throw marks[0]
                .Fault(
                    "the profile is flat; a rack's teeth must point toward -y, "
                        + "or else give --turn-over"
                );
        }
    }

    private static void CheckAdvances(Mark[] marks, double tolerance)
    {
        double reached = marks[0].At.X;
        foreach (var mark in marks)
        {
            if (mark.At.X < reached - BackwardTolerances * tolerance)
            {
                throw mark.Fault(
                    "x turns back, so the points are out of order or the flank overhangs"
                );
            }

            reached = Math.Max(reached, mark.At.X);
        }
    }

    // The flank is made to fall, from the middle of the tooth space at x = 0.
    private static RackLayout OfHalfPitch(Mark[] marks, FlankPoints flank, double tolerance)
    {
        var falling = flank.Rises ? flank.Moved(point => -point.Mirrored) : flank;
        Vec2 middle = new(flank.Rises ? -marks[^1].At.X : marks[0].At.X, 0);
        var centred = falling.Moved(point => point - middle);
        return new(centred, null, 2 * Length(marks), RackExtent.HalfPitch, tolerance);
    }

    private static RackLayout OfWholePitch(Mark[] marks, double tolerance)
    {
        double pitch = Length(marks);
        IEnumerable<Mark> Copy(int index) =>
            marks[..^1].Select(mark => mark with { At = mark.At + new Vec2(index * pitch, 0) });

        Mark[] repeated = [.. Enumerable.Range(0, Repeats).SelectMany(Copy)];
        var flanks = FlankPoints.All(repeated, Height, tolerance);
        return OfBothFlanks(flanks, pitch, RackExtent.WholePitch, tolerance);
    }

    private static RackLayout OfBothFlanks(
        List<FlankPoints> flanks,
        double pitch,
        RackExtent extent,
        double tolerance
    )
    {
        FlankPoints Whole(bool rises) => FlankPoints.FirstWhole(flanks, rises, tolerance);
        return new(Whole(rises: false), Whole(rises: true), pitch, extent, tolerance);
    }

    private static double MeanPitch(List<FlankPoints> flanks, double height, double tolerance)
    {
        var alike = flanks.FindAll(flank => flank.Rises == flanks[0].Rises);
        var places = alike.ConvertAll(flank => flank.Crossing(Height, height).X);
        double pitch = (places[^1] - places[0]) / (places.Count - 1);
        double mostError = pitch / SpacingErrorDivisor + SpacingTolerances * tolerance;
        for (int i = 1; i < places.Count; i++)
        {
            if (Math.Abs(places[i] - places[0] - i * pitch) > mostError)
            {
                throw alike[i]
                    .Marks[0]
                    .Fault("the teeth are not evenly spaced; draw one pitch only");
            }
        }

        return pitch;
    }
}
