namespace GearCad.Kernel;

/// <summary>
/// The finished sizes of a part, without any allowance, as a workshop drawing gives them. A blank
/// is a <see cref="TurnedBlank"/> or a <see cref="PrismaticBlank"/>. It lies as its part does, and
/// its sizes are in mm.
/// </summary>
public abstract class PartBlank
{
    private readonly SweptPart part;

    private protected PartBlank(SweptPart part)
    {
        this.part = part;
        Body = part.Body.WithUsualSizes() with { Allowance = 0 };
    }

    /// <summary>The width and the features, with every usual size filled in.</summary>
    public Body Body { get; }

    /// <summary>The length along Z, with the hub.</summary>
    public double OverallWidth => part.OverallWidth;

    /// <summary>Whether the flanks of a tooth mirror each other.</summary>
    public bool HasSymmetricTeeth => part.Tooth.Left == part.Tooth.Right;

    /// <summary>The tip without the allowance, as a radial of the tooth's frame.</summary>
    private protected double TipRadial => part.Tooth.TipRadial - part.Body.Allowance;

    /// <summary>The root without the allowance, as a radial of the tooth's frame.</summary>
    private protected double RootRadial => part.Tooth.RootRadial - part.Body.Allowance;

    /// <summary>
    /// The finished toothed contour at Z = 0, or null where a negative allowance has taken too much
    /// of it to tell.
    /// </summary>
    /// <exception cref="DesignException">The tolerance is out of range.</exception>
    public Contour? Outline(double tolerance, CurveStyle style)
    {
        double undo = -part.Body.Allowance;
        return part.Tooth.Offset(undo) is { } tooth
            ? part.Outline(tooth, undo, part.SafeTolerance(tolerance), SpanModel.For(style))
            : null;
    }
}
