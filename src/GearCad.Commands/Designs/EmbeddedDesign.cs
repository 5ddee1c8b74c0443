using System.IO.Compression;
using System.Net;

namespace GearCad.Commands;

/// <summary>
/// Finds the line that <see cref="DesignWriter.ToEmbedded"/> left in an export, even after another
/// program has saved the file again.
/// </summary>
internal static class EmbeddedDesign
{
    // DXF's group codes: of a section's name, and of extended data's owner and text.
    private const int NameCode = 2;
    private const int ApplicationCode = 1001;
    private const int StringCode = 1000;

    /// <summary>
    /// The design stands near the start, so only this many bytes are read, and an export can be
    /// built again however large it is.
    /// </summary>
    private const int HeadBytes = 4 * 1024 * 1024;

    /// <summary>
    /// The line, or null where the extension is not that of any output, so that the file may be a
    /// design file.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// The file is an output without a design in it.
    /// </exception>
    public static string? Find(Stream stream, string extension)
    {
        string? text = TextAround(stream, extension.ToLowerInvariant());
        if (text is null)
        {
            return null;
        }

        int start = text.IndexOf(DesignWriter.EmbeddedKey + "={", StringComparison.Ordinal);
        if (start < 0)
        {
            throw new InvalidDataException(
                "it holds no design: GearCad did not write it, "
                    + "or a program that saved it since left the design out"
            );
        }

        int end = text.IndexOf('}', start);
        if (end < 0)
        {
            throw new InvalidDataException("the design in it is cut short");
        }

        return WebUtility.HtmlDecode(text[start..(end + 1)]);
    }

    // The part of the file in which its format keeps the design.
    private static string? TextAround(Stream stream, string extension) =>
        extension switch
        {
            ".dxf" => ExtendedData(Head(stream)),
            ".step" or ".stp" => Description(Head(stream)),
            ".svg" => Head(stream),
            ".3mf" => Model(stream),
            DesignWriter.Extension => null,
            ".csv" => throw new InvalidDataException(
                "a table is not a design; gearcad batch builds a table of parts"
            ),
            _ when IsOfAnOutput(extension) => throw new InvalidDataException(
                $"a {extension} file cannot hold a design; design files, DXF, SVG, STEP and 3MF do"
            ),
            _ => null,
        };

    private static bool IsOfAnOutput(string extension) =>
        CommandList
            .All.SelectMany(command => command.Formats)
            .Any(format => format.Extensions.Contains(extension));

    private static string Head(Stream stream)
    {
        byte[] bytes = new byte[HeadBytes];
        int count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return TextFile.Decode(bytes.AsSpan(0, count)).Text;
    }

    // The strings that follow GearCad's name, before the entities.
    private static string ExtendedData(string dxf)
    {
        var strings = DxfPairs
            .Read(dxf)
            .TakeWhile(pair => pair is not { Code: NameCode, Value: "ENTITIES" })
            .SkipWhile(pair => pair is not { Code: ApplicationCode, Value: DxfWriter.Application })
            .Skip(1)
            .TakeWhile(pair => pair.Code == StringCode);
        return string.Concat(strings.Select(pair => pair.Value));
    }

    // The header, with its list of strings joined up. The design has no spaces or apostrophes of
    // its own.
    private static string Description(string step)
    {
        string header = step.Split("ENDSEC", 2)[0];
        string unwrapped = string.Concat(header.Where(c => !char.IsWhiteSpace(c)));
        return unwrapped.Replace("','", "").Replace(@"\\", @"\");
    }

    private static string Model(Stream stream)
    {
        try
        {
            using ZipArchive zip = new(stream, ZipArchiveMode.Read, leaveOpen: true);
            var entry = zip.Entries.FirstOrDefault(entry =>
                entry.Name.Equals("3dmodel.model", StringComparison.OrdinalIgnoreCase)
            );
            using var model = entry?.Open();
            return model is null ? "" : Head(model);
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException("it is not a whole 3MF package", fault);
        }
    }
}
