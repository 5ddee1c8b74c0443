namespace GearCad.Cli;

/// <summary>What the program tells its caller.</summary>
internal static class ExitCode
{
    /// <summary>It did what was asked, perhaps with warnings.</summary>
    public const int Success = 0;

    /// <summary>Something other than the input went wrong, such as a full disk.</summary>
    public const int Failure = 1;

    /// <summary>The input describes nothing that can be built.</summary>
    public const int Refused = 2;
}
