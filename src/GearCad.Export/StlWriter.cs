using System.Buffers.Binary;

namespace GearCad.Export;

/// <summary>Writes meshes as binary STL, in mm.</summary>
public static class StlWriter
{
    private const int TitleBytes = 80;
    private const int VectorBytes = 3 * sizeof(float);

    // A normal, three corners, and two bytes of attributes that stay zero.
    private const int FacetBytes = 4 * VectorBytes + sizeof(ushort);

    // Enough to make a write worth its cost, and below the large object heap.
    private const int FacetsPerWrite = 1000;

    /// <summary>Writes the meshes into one file, and leaves the stream open.</summary>
    public static void Write(Stream stream, params IReadOnlyList<Mesh> meshes)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(meshes);
        WriteHeader(stream, meshes.Sum(mesh => mesh.FacetCount));

        byte[] buffer = new byte[FacetsPerWrite * FacetBytes];
        int used = 0;
        foreach (var triangle in meshes.SelectMany(mesh => mesh.Triangles))
        {
            PutFacet(buffer.AsSpan(used), triangle);
            used += FacetBytes;
            if (used == buffer.Length)
            {
                stream.Write(buffer);
                used = 0;
            }
        }

        stream.Write(buffer, 0, used);
    }

    private static void WriteHeader(Stream stream, int facetCount)
    {
        Span<byte> header = stackalloc byte[TitleBytes + sizeof(int)];
        header.Fill((byte)' ');
        "GearCad binary STL, millimetres"u8.CopyTo(header);
        BinaryPrimitives.WriteInt32LittleEndian(header[TitleBytes..], facetCount);
        stream.Write(header);
    }

    // The normal is that of the corners as they are stored, which is what a checker recomputes.
    private static void PutFacet(Span<byte> bytes, in MeshTriangle triangle)
    {
        Vec3 a = Stored(triangle.A);
        Vec3 b = Stored(triangle.B);
        Vec3 c = Stored(triangle.C);
        Put(bytes, (b - a).Cross(c - a).Unit);
        Put(bytes[VectorBytes..], a);
        Put(bytes[(2 * VectorBytes)..], b);
        Put(bytes[(3 * VectorBytes)..], c);
    }

    private static Vec3 Stored(Vec3 v) => new((float)v.X, (float)v.Y, (float)v.Z);

    // Adding zero turns −0 into +0, which some readers tell apart.
    private static void Put(Span<byte> bytes, Vec3 v)
    {
        BinaryPrimitives.WriteSingleLittleEndian(bytes, (float)v.X + 0f);
        BinaryPrimitives.WriteSingleLittleEndian(bytes[sizeof(float)..], (float)v.Y + 0f);
        BinaryPrimitives.WriteSingleLittleEndian(bytes[(2 * sizeof(float))..], (float)v.Z + 0f);
    }
}
