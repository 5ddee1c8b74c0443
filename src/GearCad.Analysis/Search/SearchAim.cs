namespace GearCad.Analysis;

/// <summary>What a pair can be best in.</summary>
public enum SearchAim
{
    /// <summary>Its worst rank among the other aims is the best.</summary>
    Balance,

    /// <summary>A low peak Hertz pressure.</summary>
    ContactStress,

    /// <summary>A low elastic root stress.</summary>
    RootStress,

    /// <summary>Little specific sliding.</summary>
    Sliding,

    /// <summary>A high transverse contact ratio.</summary>
    ContactRatio,

    /// <summary>A small centre distance. It is an aim only where none is given.</summary>
    Size,
}
