namespace GearCad.Kernel;

/// <summary>The choices for a <see cref="Hob"/>.</summary>
public sealed record HobSpec : ToolSpec
{
    /// <summary>The outside diameter in mm, or null for <see cref="UsualDiameter"/>.</summary>
    public double? Diameter { get; init; }

    /// <summary>The number of threads, from 1 to 50.</summary>
    public int Starts { get; init; } = 1;

    /// <summary>The thread's hand, or null for the gear's; right for a spur gear.</summary>
    public ThreadHand? Hand { get; init; }

    /// <inheritdoc cref="RackCutterSpec.Stock"/>
    public double Stock { get; init; }

    private protected override string ExternalOnlyName => "hob";

    /// <summary>A common outside diameter for a gear: 40 mm and 12 modules.</summary>
    public static double UsualDiameter(Gear gear) => CommonDiameter(gear);

    internal override void Check(Gear gear)
    {
        base.Check(gear);
        Limits.Size.Check("hob-diameter", Diameter);
        ToolLimits.Starts.Check("starts", Starts);
        if (Hand is not (null or ThreadHand.Right or ThreadHand.Left))
        {
            throw new DesignException("hand", $"it must be right or left");
        }
    }
}
