namespace GearCad.Analysis;

/// <summary>
/// The tooth space beside the tooth on +X, and the tool that rolls through it: what a picture of
/// the cuts needs. All is in the gear's transverse section, in mm.
/// </summary>
public sealed class CutSpace
{
    private readonly ToothFrame toolFrame;

    internal CutSpace(Generating generating, double cutsPerPitch)
    {
        var work = generating.Work;
        var frame = work.Frame;
        var pitch = work.Period();
        var before = pitch.Select(piece => piece.Map(curve => curve.Moved(frame.Step(-1))));
        Teeth = new([.. before, .. pitch]);
        Joints = [.. Teeth.Pieces.Select(piece => piece.Curve.At(0).Position)];
        Center = frame.Point((work.RootRadial + work.TipRadial) / 2, frame.Pitch / 2);
        Depth = work.TipRadial - work.RootRadial;

        toolFrame = generating.Tool.Frame;
        ToolProfile = new(generating.Tool.Period());
        ShaperTeeth = generating.Rolling.ShaperTeeth;
        ToolPositions = [.. generating.Positions(cutsPerPitch)];
    }

    /// <summary>The two teeth beside the space, as the exact envelope of the tool.</summary>
    public ExactProfile Teeth { get; }

    /// <summary>The point at which each smooth curve of <see cref="Teeth"/> starts.</summary>
    public IReadOnlyList<Vec2> Joints { get; }

    /// <summary>The point midway between the two teeth, at half their depth.</summary>
    public Vec2 Center { get; }

    /// <summary>The whole depth of the teeth.</summary>
    public double Depth { get; }

    /// <summary>One pitch of the tool, in its own frame.</summary>
    public ExactProfile ToolProfile { get; }

    /// <summary>A shaper's teeth; null for a rack or a hob.</summary>
    public int? ShaperTeeth { get; }

    /// <summary>
    /// Where <see cref="ToolProfile"/> stands at each cut for which it is in the blank, in order.
    /// One cut falls in the middle of the space.
    /// </summary>
    public IReadOnlyList<PlaneMotion> ToolPositions { get; }

    /// <summary>The motion from the tool's tooth to the one that many places on.</summary>
    public PlaneMotion ToolStep(int teeth) => toolFrame.Step(teeth);
}
