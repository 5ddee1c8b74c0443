namespace GearCad.Analysis;

/// <summary>What a <see cref="FlankProposal"/> is for.</summary>
public enum ProposalAim
{
    /// <summary>
    /// The crowning that gives the least peak pressure, and a short tip relief that takes the load
    /// off the tips' edges. The teeth still run true under any lighter load.
    /// </summary>
    Strength,

    /// <summary>
    /// The same crowning, and a long tip relief that flattens the transmission error at this very
    /// torque. Under a lighter load the error is greater.
    /// </summary>
    Quietness,
}

/// <summary>A crowning and a tip relief that suit a pair's duty, and what they would do.</summary>
public sealed class FlankProposal
{
    internal FlankProposal(ProposalAim aim, LoadedContact contact)
    {
        Aim = aim;
        Contact = contact;
    }

    /// <summary>What it is for.</summary>
    public ProposalAim Aim { get; }

    /// <summary>The pinion's crowning in mm, beside any that the mate has.</summary>
    public double Crowning => Contact.Cycle.Gap.Pinion.Crowning;

    /// <summary>The rack's <see cref="RackSpec.TipRelief"/> in modules; null for none.</summary>
    public double? TipRelief => Rack?.TipRelief;

    /// <summary>The rack's <see cref="RackSpec.TipReliefLength"/>, likewise.</summary>
    public double? TipReliefLength => Rack?.TipReliefLength;

    /// <summary>The loaded contact of teeth that are cut so.</summary>
    public LoadedContact Contact { get; }

    private RackSpec? Rack => Contact.Cycle.Teeth.Gearing.Pinion.Spec.Rack.Spec;
}
