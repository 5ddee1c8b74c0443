namespace GearCad.Commands;

/// <summary>
/// The group codes that mean the same in every entity of a DXF. A point is named by the code of its
/// x.
/// </summary>
internal static class DxfCode
{
    public const int Type = 0;
    public const int Name = 2;
    public const int LineType = 6;
    public const int Layer = 8;
    public const int Variable = 9;
    public const int X = 10;
    public const int SecondX = 11;
    public const int Y = 20;
    public const int Z = 30;
    public const int InPaperSpace = 67;
    public const int Flags = 70;
    public const int NormalX = 210;
    public const int NormalY = 220;
    public const int NormalZ = 230;
    public const int Comment = 999;

    /// <summary>At a polyline's vertex: tan(θ/4), for an arc through θ to the next one.</summary>
    public const int Bulge = 42;

    /// <summary>The code of the y that goes with an x.</summary>
    public static int YOf(int xCode) => xCode + Y - X;
}
