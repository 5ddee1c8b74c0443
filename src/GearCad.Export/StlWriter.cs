using System.Buffers.Binary;

namespace GearCad.Export;

/// <summary>Writes meshes as binary STL, in mm.</summary>
public static class StlWriter
{
    private const int FacetBytes = 50;

    /// <summary>Writes the meshes into one file, and leaves the stream open.</summary>
    public static void Write(Stream stream, params IReadOnlyList<Mesh> meshes)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(meshes);
        Span<byte> header = stackalloc byte[84];
        header.Fill((byte)' ');
        "GearCad binary STL, millimetres"u8.CopyTo(header);
        BinaryPrimitives.WriteInt32LittleEndian(header[80..], meshes.Sum(mesh => mesh.FacetCount));
        stream.Write(header);

        byte[] buffer = new byte[1000 * FacetBytes];
        int used = 0;
        foreach (var triangle in meshes.SelectMany(mesh => mesh.Triangles()))
        {
            // The normal is that of the corners as they are stored, which is what a checker
            // recomputes.
            Vec3 a = Stored(triangle.A);
            Vec3 b = Stored(triangle.B);
            Vec3 c = Stored(triangle.C);
            Put(buffer.AsSpan(used), (b - a).Cross(c - a).Unit);
            Put(buffer.AsSpan(used + 12), a);
            Put(buffer.AsSpan(used + 24), b);
            Put(buffer.AsSpan(used + 36), c);
            used += FacetBytes;
            if (used == buffer.Length)
            {
                stream.Write(buffer);
                used = 0;
            }
        }

        stream.Write(buffer, 0, used);
    }

    private static Vec3 Stored(Vec3 v) => new((float)v.X, (float)v.Y, (float)v.Z);

    // Adding zero turns −0 into +0, which some readers tell apart.
    private static void Put(Span<byte> bytes, Vec3 v)
    {
        BinaryPrimitives.WriteSingleLittleEndian(bytes, (float)v.X + 0f);
        BinaryPrimitives.WriteSingleLittleEndian(bytes[4..], (float)v.Y + 0f);
        BinaryPrimitives.WriteSingleLittleEndian(bytes[8..], (float)v.Z + 0f);
    }
}
