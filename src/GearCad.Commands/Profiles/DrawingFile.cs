using System.Collections.Concurrent;

namespace GearCad.Commands;

/// <summary>
/// A DXF or a table of points that a parameter names. A refusal or a search runs a design hundreds
/// of times, and a drawing remembers what was fitted to it, so the last few files are kept, by full
/// path and content.
/// </summary>
/// <param name="Bytes">The file's content.</param>
/// <param name="Written">When the file was last changed.</param>
/// <param name="Drawing">What was read from it.</param>
internal sealed record DrawingFile(byte[] Bytes, DateTime Written, TracedDrawing Drawing)
{
    public static readonly Parameter Unit = Parameter.Choice(
        "drawing-unit",
        ["mm", "cm", "m", "inch"],
        "The unit of the numbers in the file that is read, whatever its header says."
    ) with
    {
        Default = null,
        Otherwise = "the one that fits the teeth",
    };

    private const int MostFiles = 8;

    // A DXF opens its first section within so many characters, even after a long comment.
    private const int OpeningLength = 1 << 16;

    // In mm, in the order of the parameter's words.
    private static readonly double[] UnitLengths = [1, 10, 1000, Export.Drawing.MmPerInch];

    private static readonly ConcurrentDictionary<string, DrawingFile> Kept = new();

    /// <summary>The length in mm of the unit that was given, if one was.</summary>
    public static double? ReadUnit(Inputs inputs) =>
        inputs.Has(Unit) ? UnitLengths[Unit.Words.ToList().IndexOf(inputs.Choice(Unit))] : null;

    public static string UnitName(double unit) =>
        Unit.Words.ElementAtOrDefault(Array.IndexOf(UnitLengths, unit))
        ?? Invariant($"{unit:0.####} mm");

    /// <summary>
    /// Works with the drawing that a parameter names. A fault in the file, or in what it shows,
    /// becomes a refusal that names both.
    /// </summary>
    public static T Use<T>(Inputs inputs, Parameter parameter, Func<TracedDrawing, T> work)
    {
        string name = inputs.Text(parameter)
            ?? throw new DesignException(parameter.Name, $"it is required");
        try
        {
            return work(Open(name, inputs));
        }
        catch (Exception fault) when (IsFaultOfFile(fault, parameter))
        {
            // A trial with other values may fail on the file where the design did not; it is then
            // just a value that does not work.
            if (inputs.Context.IsTrial)
            {
                throw new DesignException(parameter.Name, $"{fault.Message}");
            }

            throw new Refusal($"{parameter.Flag} {name}: {fault.Message}.")
            {
                Parameter = parameter.Name,
            };
        }
    }

    private static bool IsFaultOfFile(Exception fault, Parameter parameter) =>
        fault is InvalidDataException
        || (fault is DesignException refusal && refusal.Parameter == parameter.Name);

    private static TracedDrawing Open(string name, Inputs inputs)
    {
        if (name.Length == 0 || name.Contains('\0'))
        {
            throw new InvalidDataException("there is no such file");
        }

        string path = Path.GetFullPath(Path.Combine(inputs.Design.Folder, name));
        var written = File.GetLastWriteTimeUtc(path);
        var kept = Kept.GetValueOrDefault(path);

        // Only a trial trusts the time, since a file can change twice within one tick.
        if (inputs.Context.IsTrial && kept?.Written == written)
        {
            return kept.Drawing;
        }

        byte[] bytes = TextFile.Bytes(path);
        var drawing =
            kept is not null && kept.Bytes.AsSpan().SequenceEqual(bytes)
                ? kept.Drawing
                : Read(bytes);
        if (Kept.Count >= MostFiles)
        {
            Kept.Clear();
        }

        Kept[path] = new(bytes, written, drawing);
        return drawing;
    }

    // A DXF or a table, whatever the file is called.
    private static TracedDrawing Read(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith("AutoCAD Binary DXF"u8) || bytes.StartsWith("AC10"u8))
        {
            throw new InvalidDataException("it is a DWG or a binary DXF; save it as ASCII DXF");
        }

        string text = TextFile.Decode(bytes).Text;
        string opening = text[..Math.Min(text.Length, OpeningLength)];
        bool isDxf = opening.Split('\n', StringSplitOptions.TrimEntries).Contains("SECTION");
        return isDxf ? DxfOutline.Read(text) : PointRows.Read(text);
    }
}
