using System.Globalization;

namespace GearCad.Commands;

/// <summary>A design as TOML: a file of its own, or one line inside an export.</summary>
internal static class DesignWriter
{
    /// <summary>
    /// The newest stored format. It rises only when an older GearCad would misread a file.
    /// </summary>
    public const int Version = 1;

    public const string Extension = ".toml";

    /// <summary>The key of the inline table in an export.</summary>
    public const string EmbeddedKey = "gearcad";

    /// <summary>The key, in an export of one part out of several, that names the part.</summary>
    public const string PartKey = "exported-part";

    public static OutputFormat Format { get; } =
        new([Extension], "design file, for gearcad build", [], Prepare);

    public static bool IsDesignFile(string path) =>
        Path.GetExtension(path).Equals(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>The text of a design file, with paths as the design has them.</summary>
    public static string ToToml(Design design)
    {
        static string Quote(string text) => Quoted(text, c => !char.IsControl(c));
        var lines = Pairs(design, Quote).Select(pair => $"{pair.Key} = {pair.Value}\n");
        return string.Concat(lines)
            + (
                design.Outputs.Count > 0
                    ? $"output = [{string.Join(", ", design.Outputs.Select(Quote))}]\n"
                    : ""
            );
    }

    /// <summary>
    /// The design as one word of ASCII, without outputs or folders. It has no space, and no
    /// character that DXF, STEP or XML would take for its own, so it can be cut anywhere and found
    /// again by its first and last characters.
    /// </summary>
    public static string ToEmbedded(Design design)
    {
        static string Quote(string text) =>
            Quoted(text, c => char.IsAsciiLetterOrDigit(c) || "+-.,:/_()".Contains(c));
        var pairs = Pairs(design.MapPaths(Path.GetFileName), Quote)
            .Concat(design.Part is { } part ? [(PartKey, Quote(part))] : []);
        return $"{EmbeddedKey}={{{string.Join(',', pairs.Select(pair => $"{pair.Item1}={pair.Item2}"))}}}";
    }

    private static Action<Stream> Prepare(OutputRequest request)
    {
        var design = request.Inputs.Design;
        design = design with { Outputs = [.. design.Outputs.Where(path => !IsDesignFile(path))] };

        // Saved alone, a design keeps the settings of whatever files are built from it later.
        foreach (
            var setting in design.Command.Parameters.Where(p =>
                design.Outputs.Count == 0 && request.Inputs.Has(p) && design.Command.IsSetting(p)
            )
        )
        {
            request.Inputs.Check(setting);
        }

        return stream =>
        {
            string home = Path.GetDirectoryName(Path.GetFullPath(request.Path))!;
            string FromHome(string path) =>
                Path.GetRelativePath(home, Path.Combine(design.Folder, path))
                    .Replace(Path.DirectorySeparatorChar, '/');
            using TextSink sink = new(stream);
            sink.Text(ToToml(design.MapPaths(FromHome)));
        };
    }

    private static IEnumerable<(string Key, string Value)> Pairs(
        Design design,
        Func<string, string> quote
    ) =>
        [
            ("format", Invariant($"{Version}")),
            ("command", quote(design.Command.Name)),
            .. design
                .Command.Parameters.Where(p => design.Values.ContainsKey(p.Name))
                .Select(p => (p.Name, Literal(p, design.Values[p.Name], quote))),
        ];

    // A value keeps its unit or its fraction but not its spelling, so that 2,50 and 2.5 give the
    // same bytes.
    private static string Literal(Parameter parameter, string text, Func<string, string> quote)
    {
        try
        {
            return Values.Word(parameter, text) is { } word ? quote(word)
                : parameter.Kind == ValueKind.Switch
                    ? (Values.Switch(parameter, text) ? "true" : "false")
                : parameter.IsNumeric ? Number(parameter, text, quote)
                : quote(text);
        }
        catch (DesignException)
        {
            // A host may save a design that is not yet right.
            return quote(text);
        }
    }

    private static string Number(Parameter parameter, string text, Func<string, string> quote)
    {
        double value = Values.Number(parameter, text);
        string typed = text.Trim().Replace(',', '.').Replace('−', '-').ToLowerInvariant();
        string digits = string.Concat(
            typed.TakeWhile(c => char.IsAsciiDigit(c) || "+-.e".Contains(c))
        );
        if (
            !double.TryParse(
                digits,
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double number
            )
            || number != value
        )
        {
            return quote(parameter.Unit == Units.Millimetres ? typed.Replace(" ", "") : typed);
        }

        string decimals = Values.Text(value);
        return double.Parse(decimals, CultureInfo.InvariantCulture) == value
            ? decimals
            : Invariant($"{value:R}");
    }

    private static string Quoted(string text, Func<char, bool> isPlain) =>
        "\""
        + string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value switch
                    {
                        not ('"' or '\\') when rune.ToString().All(isPlain) => rune.ToString(),
                        > 0xFFFF => Invariant($"\\U{rune.Value:X8}"),
                        _ => Invariant($"\\u{rune.Value:X4}"),
                    }
                )
        )
        + "\"";
}
