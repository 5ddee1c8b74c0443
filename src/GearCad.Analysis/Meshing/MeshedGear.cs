namespace GearCad.Analysis;

/// <summary>What a mesh means for one of its gears. Lengths are in mm.</summary>
public sealed record MeshedGear
{
    private MeshedGear(Member member)
    {
        Spec = member.Spec;
        ToothDepth = member.Tooth.TipRadial - member.Tooth.RootRadial;
    }

    /// <summary>Its toothing, with the shift and the tip that the mesh gave it.</summary>
    public GearSpec Spec { get; }

    /// <summary>h, the depth from tip to root.</summary>
    public double ToothDepth { get; }

    /// <summary>dw, the diameter of the working pitch circle; null on a rack.</summary>
    public double? WorkingDiameter { get; private init; }

    /// <summary>dNf, the diameter of the contact nearest its root; null on a rack.</summary>
    public double? ActiveRootDiameter { get; private init; }

    /// <summary>c, the gap between its tip and the other's root.</summary>
    public double TipClearance { get; private init; }

    /// <summary>ζf, the specific sliding at the contact nearest its root.</summary>
    public double RootSliding { get; private init; }

    internal static MeshedGear PinionOf(ContactPath path)
    {
        var gearing = path.Gearing;
        return new(gearing.Pinion)
        {
            WorkingDiameter = gearing.Pinion.DiameterAt(gearing.PinionRadius),
            ActiveRootDiameter = gearing.Pinion.DiameterAt(path.A.Pinion.Radial),
            TipClearance = gearing.PinionClearance,
            RootSliding = path.A.PinionSliding,
        };
    }

    internal static MeshedGear MateOf(ContactPath path)
    {
        var gearing = path.Gearing;
        return new(gearing.Mate)
        {
            WorkingDiameter = gearing.Mate.DiameterAt(gearing.MatePitchRadial),
            ActiveRootDiameter = gearing.Mate.DiameterAt(path.E.Mate.Radial),
            TipClearance = gearing.MateClearance,
            RootSliding = path.E.MateSliding,
        };
    }
}
