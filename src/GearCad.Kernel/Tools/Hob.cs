namespace GearCad.Kernel;

/// <summary>
/// The hob of an external gear: the thread that touches its rack along a line, and so cuts what the
/// rack cuts. Its sections are the axial and the normal one, drawn as the rack's is, with the pitch
/// cylinder on y = 0.
/// </summary>
public sealed class Hob : CuttingTool
{
    private readonly HobThread thread;
    private readonly double tolerance;
    private readonly Lazy<double> shortfall;

    private Hob(Gear gear, HobSpec spec)
        : base(gear)
    {
        double diameter = spec.Diameter ?? HobSpec.UsualDiameter(gear);
        var gearHand = gear.Spec.HelixAngle >= 0 ? ThreadHand.Right : ThreadHand.Left;
        Rack = RackCutter.For(gear, new() { Stock = spec.Stock });
        Starts = spec.Starts;
        Hand = spec.Hand ?? gearHand;
        thread = new(Rack.Tooth, diameter, Starts);
        tolerance = spec.Tolerance;
        shortfall = new(() => thread.Shortfall(gear.Spec.TipRadius - Rack.PitchLineDistance));
        Sections = [new("axial", new(thread.Axial.Period())), new("normal", new(thread.Normal()))];
    }

    /// <inheritdoc/>
    public override IReadOnlyList<ToolSection> Sections { get; }

    /// <summary>The rack that it stands for, with the normal pitch, thickness and depth.</summary>
    public RackCutter Rack { get; }

    /// <summary>The number of threads.</summary>
    public int Starts { get; }

    /// <summary>The thread's hand. It changes neither section.</summary>
    public ThreadHand Hand { get; }

    /// <summary>The diameter over the tips.</summary>
    public double OutsideDiameter => 2 * (thread.Radius + thread.Axial.TipRadial);

    /// <summary>d, the diameter of the cylinder that touches the rack's pitch plane.</summary>
    public double PitchDiameter => 2 * thread.Radius;

    /// <summary>The diameter at the bottom of the thread.</summary>
    public double RootDiameter => 2 * (thread.Radius + thread.Axial.RootRadial);

    /// <summary>px, from one thread to the next along the axis.</summary>
    public double AxialPitch => thread.Axial.Frame.Pitch;

    /// <summary>The thread's thickness along the axis, at the pitch cylinder.</summary>
    public double AxialThickness => thread.Axial.Thickness(0);

    /// <summary>The advance of one thread in one turn.</summary>
    public double Lead => Starts * AxialPitch;

    /// <summary>γ at the pitch cylinder: sin γ = starts · m / d.</summary>
    public double LeadAngle => Angles.Degrees(thread.LeadAngle);

    /// <summary>
    /// The swivel of its axis out of the gear's face: β − γ if it is right-handed, else β + γ.
    /// </summary>
    public double SettingAngle =>
        Gear.Spec.HelixAngle - (Hand == ThreadHand.Right ? LeadAngle : -LeadAngle);

    /// <summary>From the gear's axis to its own, at full depth.</summary>
    public double CenterDistance => Rack.PitchLineDistance + thread.Radius;

    /// <summary>
    /// A bound on the stock that it leaves where the rack leaves none. No thread follows a sharp
    /// corner of the rack exactly.
    /// </summary>
    public double Shortfall => shortfall.Value;

    /// <summary>The hob that makes a gear.</summary>
    /// <exception cref="DesignException">
    /// The gear is a ring, a value is out of range, or the hob is too small for its teeth or its
    /// starts.
    /// </exception>
    public static Hob For(Gear gear, HobSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        spec.Check(gear);
        return new(gear, spec);
    }

    internal override IEnumerable<DesignWarning> OwnWarnings()
    {
        if (Shortfall > tolerance)
        {
            yield return new(
                WarningKind.HobShortfall,
                $"No thread follows the rack's sharpest bend: the hob may leave "
                    + $"{Shortfall:0.####} mm there."
            )
            {
                Value = Shortfall,
                Parameters = ["starts", "hob-diameter"],
                Limit = tolerance,
            };
        }
    }
}
