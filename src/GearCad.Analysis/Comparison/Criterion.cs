namespace GearCad.Analysis;

/// <summary>The figures by which a rack is judged against the involute.</summary>
public enum Criterion
{
    /// <summary>εα, the transverse contact ratio. More is better.</summary>
    ContactRatio,

    /// <summary>The peak Hertz pressure, in MPa. Less is better.</summary>
    PeakContactStress,

    /// <summary>The Hertz pressure at the pitch point, in MPa. Less is better.</summary>
    PitchContactStress,

    /// <summary>
    /// σF0 of ISO 6336-3, for the gear that has more, in MPa. It is fitted to involute fillets, so
    /// it counts as neither a gain nor a loss.
    /// </summary>
    RootStress,

    /// <summary>
    /// The elastic root stress of the gear that has more, in MPa. Less is better.
    /// </summary>
    ElasticRootStress,

    /// <summary>The size of the worst specific sliding. Less is better.</summary>
    Sliding,

    /// <summary>The thinner of the two tips, in mm. More is better.</summary>
    TipThickness,

    /// <summary>
    /// The transmission error at the wrong centre distance, in mm. Less is better.
    /// </summary>
    MisplacedError,

    /// <summary>
    /// <see cref="LoadedContact.PeakPressure"/>, in MPa. It counts as neither a gain nor a loss,
    /// since the Hertz pressure does.
    /// </summary>
    LoadedPeakPressure,
}
