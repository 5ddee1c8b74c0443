namespace GearCad.Export;

/// <summary>The editions of DXF that can be written.</summary>
public enum DxfVersion
{
    /// <summary>AutoCAD 2000 (AC1015).</summary>
    R2000,

    /// <summary>AutoCAD R12 (AC1009), for old CAM programs. It has no splines.</summary>
    R12,
}
