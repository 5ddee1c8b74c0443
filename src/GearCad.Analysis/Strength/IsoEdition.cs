namespace GearCad.Analysis;

/// <summary>
/// The editions of ISO 6336. They agree on the nominal stresses, but for the root stress of helical
/// and high-contact-ratio gears.
/// </summary>
public enum IsoEdition
{
    /// <summary>That of 2006, with its corrigendum of 2008.</summary>
    Of2006,

    /// <summary>That of 2019.</summary>
    Of2019,
}
