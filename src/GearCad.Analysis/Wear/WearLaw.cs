namespace GearCad.Analysis;

/// <summary>How a flank's wear grows with the sliding speed V, in m/s.</summary>
public enum WearLaw
{
    /// <summary>As the friction power f·σH·V: the paper's law read as √Kd·V.</summary>
    Linear,

    /// <summary>As f·σH·√V: the law as the paper prints it, with √(Kd·V).</summary>
    Printed,
}
