namespace GearCad.Analysis;

/// <summary>
/// The section in which a tooth is solved, measured in modules: the tooth stands along +Y, with the
/// origin on its reference circle and its right flank at +X. A spur tooth keeps its shape. A
/// helical one is narrowed by cos β and set on the virtual spur gear of radius r / cos² β.
/// </summary>
internal sealed class NormalSection
{
    // Teeth enough that the supports at the ends do not change the middle one's stress.
    private const int UsualTeeth = 5;

    private readonly ToothFrame frame;
    private readonly double referenceRadial;

    // Modules along the section's reference line, for each unit across the real tooth.
    private readonly double acrossScale;

    /// <param name="tooth">The tooth, in the transverse section.</param>
    /// <param name="module">The normal module in mm, or a length like it.</param>
    /// <param name="helixAngle">β in degrees.</param>
    public NormalSection(Tooth tooth, double module, double helixAngle)
    {
        Tooth = tooth;
        Module = module;
        frame = tooth.Frame;
        referenceRadial = Math.CopySign(frame.ReferenceRadius ?? 0, tooth.RootRadial);
        Narrowing = Math.Cos(Angles.Radians(helixAngle));
        acrossScale = frame.Scale(referenceRadial) * Narrowing / module;
        Pitch = frame.Pitch * acrossScale;
        Curvature = frame.ReferenceRadius is null
            ? 0
            : Narrowing * Narrowing * module / referenceRadial;

        double teethAround = Math.Round(Math.Tau / Math.Abs(Curvature * Pitch));
        IsWhole = teethAround <= UsualTeeth;
        Teeth = IsWhole ? (int)teethAround : UsualTeeth;
        if (IsWhole)
        {
            Curvature = Math.CopySign(Math.Tau / (Teeth * Pitch), Curvature);
        }
    }

    public Tooth Tooth { get; }

    /// <summary>The section's unit of length, in mm.</summary>
    public double Module { get; }

    /// <summary>cos β.</summary>
    public double Narrowing { get; }

    /// <summary>From one tooth to the next, along the reference line.</summary>
    public double Pitch { get; }

    /// <summary>That of the reference line: negative on a ring, and zero on a rack.</summary>
    public double Curvature { get; }

    /// <summary>How many teeth are solved together.</summary>
    public int Teeth { get; }

    /// <summary>Whether those are all that the wheel has.</summary>
    public bool IsWhole { get; }

    /// <summary>The height of the root above the reference line.</summary>
    public double RootHeight => HeightOf(Tooth.RootRadial);

    /// <summary>Where the right flank meets the tip land.</summary>
    public OutlinePoint Head => Map(Tooth.Right.Head);

    public static NormalSection Of(Member member)
    {
        var tooth = member.Tooth;
        if (member.TipRadial < tooth.TipRadial)
        {
            tooth = tooth.Map(flank => flank.Between(flank.Bottom, member.TipRadial)) ?? tooth;
        }

        return new(tooth, member.Spec.Module, member.Spec.HelixAngle);
    }

    /// <summary>The height above the reference line of a radial coordinate of the tooth.</summary>
    public double HeightOf(double radial) => (radial - referenceRadial) / Module;

    /// <summary>The tooth's thickness at a radial coordinate, roughly.</summary>
    public double ThicknessAt(double radial) => Tooth.Thickness(radial) * Narrowing / Module;

    /// <summary>The radial coordinate on the real tooth of a point of the section.</summary>
    public double RadialOf(Vec2 point)
    {
        double rise = Curvature * point.Dot(point) + 2 * point.Y;
        return referenceRadial + Module * rise / (1 + UpAt(point).Length);
    }

    /// <summary>How far along the reference line a point lies, toward +X.</summary>
    public double AlongOf(Vec2 point)
    {
        var up = UpAt(point);
        return Curvature == 0 ? point.X : Math.Atan2(up.X, up.Y) / Curvature;
    }

    /// <summary>The point at a height above a place along the reference line.</summary>
    public Vec2 Point(double height, double along) => Moved(along).Apply(new Vec2(0, height));

    /// <summary>The motion that carries the section some way along its reference line.</summary>
    public PlaneMotion Moved(double along)
    {
        if (Curvature == 0)
        {
            return PlaneMotion.Translation(new(along, 0));
        }

        var turn = Vec2.Polar(1, -Curvature * along);
        return new(turn, new Vec2(-turn.Y, turn.X - 1) / Curvature);
    }

    /// <summary>A point of the real tooth's right side, in the section.</summary>
    public OutlinePoint Map(CurvePoint point)
    {
        double radial = frame.Radial(point.Position);
        double height = HeightOf(radial);
        var motion = Moved(frame.Across(point.Position) * acrossScale);
        var up = frame.Up(point.Position);
        double narrowing = acrossScale * Module * (1 + Curvature * height) / frame.Scale(radial);
        Vec2 tangent = new(narrowing * point.Tangent.Dot(up.Right), point.Tangent.Dot(up));
        return new OutlinePoint(new(0, height), tangent.Unit).Moved(motion);
    }

    /// <summary>The point of the right flank at a radial coordinate of the real tooth.</summary>
    public OutlinePoint FlankAt(double radial) =>
        Map(Tooth.Right.At(Math.Clamp(radial, Tooth.RootRadial, Tooth.TipRadial)));

    /// <summary>
    /// The share of a force along the normal at a point that drives the reference line: cos αn, on
    /// an involute.
    /// </summary>
    public double DrivingShare(OutlinePoint point) => point.Tangent.Dot(UpAt(point.Position));

    // Toward the tips, and as long as the point's radius is in reference radii.
    private Vec2 UpAt(Vec2 point) => new(Curvature * point.X, 1 + Curvature * point.Y);
}
