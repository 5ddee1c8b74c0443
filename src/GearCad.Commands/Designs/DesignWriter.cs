using System.Globalization;
using System.Text;

namespace GearCad.Commands;

/// <summary>A design as TOML: a file of its own, or one line inside an export.</summary>
public static class DesignWriter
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

    /// <summary>The <see cref="Version"/> as a file has it.</summary>
    public static string VersionText => Invariant($"{Version}");

    public static bool IsDesignFile(string path) =>
        Path.GetExtension(path).Equals(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>The text of a design file, with paths as the design has them.</summary>
    public static string ToToml(Design design)
    {
        static string Quote(string text) => Quoted(text, c => !char.IsControl(c));

        // In a file for inches, a length without its mm would get a warning.
        var pairs = Pairs(design, Quote, keepsMm: design.Inches);
        if (design.Outputs.Count > 0)
        {
            pairs.Add(new("output", $"[{string.Join(", ", design.Outputs.Select(Quote))}]"));
        }

        return string.Concat(pairs.Select(pair => $"{pair.Key} = {pair.Value}\n"));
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
        var pairs = Pairs(design.MapPaths(Path.GetFileName), Quote, keepsMm: false);
        if (design.Part is { } part)
        {
            pairs.Add(new(PartKey, Quote(part)));
        }

        string table = string.Join(',', pairs.Select(pair => $"{pair.Key}={pair.Value}"));
        return EmbeddedKey + "={" + table + "}";
    }

    private static Action<Stream> Prepare(OutputRequest request)
    {
        var design = request.Inputs.Design;
        design = design with { Outputs = [.. design.Outputs.Where(path => !IsDesignFile(path))] };
        if (design.Outputs.Count == 0)
        {
            KeepSettings(request.Inputs);
        }

        return stream =>
        {
            string text = ToToml(WithPathsFrom(request.Path, design));
            stream.Write(Encoding.UTF8.GetBytes(text));
        };
    }

    // Saved alone, a design keeps the settings of whatever files are built from it later. Reading
    // them keeps them from being refused as having no effect.
    private static void KeepSettings(Inputs inputs)
    {
        var command = inputs.Design.Command;
        foreach (var setting in command.Parameters.Where(inputs.Has).Where(command.IsSetting))
        {
            inputs.Check(setting);
        }
    }

    // The paths in a design file start from its own folder.
    private static Design WithPathsFrom(string file, Design design)
    {
        string home = Path.GetDirectoryName(Path.GetFullPath(file))!;
        string FromHome(string path) =>
            Path.GetRelativePath(home, Path.Combine(design.Folder, path))
                .Replace(Path.DirectorySeparatorChar, '/');
        return design.MapPaths(FromHome);
    }

    // The values come in the catalogue's order, whatever the order in which they were typed.
    private static List<Pair> Pairs(Design design, Func<string, string> quote, bool keepsMm)
    {
        List<Pair> pairs = [new("format", VersionText), new("command", quote(design.Command.Name))];
        foreach (var parameter in design.Command.Parameters)
        {
            if (design.Values.TryGetValue(parameter.Name, out string? text))
            {
                pairs.Add(new(parameter.Name, Literal(parameter, text, quote, keepsMm)));
            }
        }

        return pairs;
    }

    // A value keeps its unit or its fraction but not its spelling, so that 2,50 and 2.5 give the
    // same bytes.
    private static string Literal(
        Parameter parameter,
        string text,
        Func<string, string> quote,
        bool keepsMm
    )
    {
        try
        {
            if (Values.Word(parameter, text) is { } word)
            {
                return quote(word);
            }

            if (parameter.Kind == ValueKind.Switch)
            {
                return Values.Switch(parameter, text) ? "true" : "false";
            }

            return parameter.IsNumeric ? Number(parameter, text, quote, keepsMm) : quote(text);
        }
        catch (DesignException)
        {
            // A host may save a design that is not yet right.
            return quote(text);
        }
    }

    private static string Number(
        Parameter parameter,
        string text,
        Func<string, string> quote,
        bool keepsMm
    )
    {
        double value = Values.Number(parameter, text);
        string typed = Numerals.Tidy(text).Replace(',', '.');
        var leading = typed.TakeWhile(c => char.IsAsciiDigit(c) || "+-.e".Contains(c));
        var quantity = Quantity.Of(parameter, text);
        bool hasUnitOrFraction =
            !ReadsAs(string.Concat(leading), value)
            || quantity.Digits.Contains('/')
            || (keepsMm && parameter.IsLength && quantity.Unit.Length > 0);
        if (hasUnitOrFraction)
        {
            return quote(parameter.Unit == Units.Millimetres ? typed.Replace(" ", "") : typed);
        }

        string decimals = Values.Text(value);
        return ReadsAs(decimals, value) ? decimals : Invariant($"{value:R}");
    }

    private static bool ReadsAs(string text, double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && number == value;

    // A basic string of TOML, with an escape for every character that is not plain.
    private static string Quoted(string text, Func<char, bool> isPlain)
    {
        string Written(Rune rune)
        {
            string character = rune.ToString();
            if (rune.Value is not ('"' or '\\') && character.All(isPlain))
            {
                return character;
            }

            return rune.IsBmp ? Invariant($"\\u{rune.Value:X4}") : Invariant($"\\U{rune.Value:X8}");
        }

        return $"\"{string.Concat(text.EnumerateRunes().Select(Written))}\"";
    }

    private sealed record Pair(string Key, string Value);
}
