using System.IO.Compression;
using System.Net;

namespace GearCad.Commands;

/// <summary>
/// Finds the line that <see cref="DesignWriter.ToEmbedded"/> left in an export, even after another
/// program has saved the file again.
/// </summary>
internal static class EmbeddedDesign
{
    private const int ApplicationCode = 1001;
    private const int StringCode = 1000;

    /// <summary>
    /// The line, or null where the extension is not that of any output, so that the file may be a
    /// design file.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// The file is an output without a design in it.
    /// </exception>
    public static string? Find(Stream stream, string extension)
    {
        string? text = extension.ToLowerInvariant() switch
        {
            ".dxf" => ExtendedData(Head(stream)),
            ".step" or ".stp" => Description(Head(stream)),
            ".svg" => Head(stream),
            ".3mf" => Model(stream),
            DesignWriter.Extension => null,
            ".csv" => throw new InvalidDataException(
                "a table is not a design; gearcad batch builds a table of parts"
            ),
            var other
                when CommandList.All.Any(command =>
                    command.Formats.Any(format => format.Extensions.Contains(other))
                ) => throw new InvalidDataException(
                $"a {other} file cannot hold a design; design files, DXF, SVG, STEP and 3MF do"
            ),
            _ => null,
        };
        if (text is null)
        {
            return null;
        }

        int start = text.IndexOf(DesignWriter.EmbeddedKey + "={", StringComparison.Ordinal);
        int end = text.IndexOf('}', Math.Max(start, 0));
        return start < 0
                ? throw new InvalidDataException(
                    "it holds no design: GearCad did not write it, or a program that saved it since left the design out"
                )
            : end < 0 ? throw new InvalidDataException("the design in it is cut short")
            : WebUtility.HtmlDecode(text[start..(end + 1)]);
    }

    // The design stands near the start, so an export can be built again however large it is.
    private static string Head(Stream stream)
    {
        byte[] bytes = new byte[4 << 20];
        return TextFile
            .Decode(
                bytes.AsSpan(0, stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false))
            )
            .Text;
    }

    private static string ExtendedData(string dxf) =>
        string.Concat(
            DxfPairs
                .Read(dxf)
                .TakeWhile(pair => pair is not { Code: 2, Value: "ENTITIES" })
                .SkipWhile(pair =>
                    pair is not { Code: ApplicationCode, Value: DxfWriter.Application }
                )
                .Skip(1)
                .TakeWhile(pair => pair.Code == StringCode)
                .Select(pair => pair.Value)
        );

    // The design has no spaces or apostrophes of its own.
    private static string Description(string step) =>
        string.Concat(step.Split("ENDSEC", 2)[0].Where(c => !char.IsWhiteSpace(c)))
            .Replace("','", "")
            .Replace(@"\\", @"\");

    private static string Model(Stream stream)
    {
        try
        {
            using ZipArchive zip = new(stream, ZipArchiveMode.Read, leaveOpen: true);
            using var model = zip
                .Entries.FirstOrDefault(entry =>
                    entry.Name.Equals("3dmodel.model", StringComparison.OrdinalIgnoreCase)
                )
                ?.Open();
            return model is null ? "" : Head(model);
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException("it is not a whole 3MF package", fault);
        }
    }
}
