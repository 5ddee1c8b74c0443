using System.Collections.Concurrent;

namespace GearCad.Commands;

/// <summary>
/// A profile's file, read once and with what was fitted to it. A refusal or a search runs a design
/// hundreds of times, so the last few files are kept, by full path and content.
/// </summary>
internal sealed class OutlineFile
{
    private const int MostFiles = 8;
    private const int MostResults = 64;

    private static readonly ConcurrentDictionary<string, OutlineFile> Kept = new();

    private readonly byte[] bytes;
    private readonly ConcurrentDictionary<object, object> results = new();
    private DateTime stamp;

    private OutlineFile(byte[] bytes) => (this.bytes, Outline) = (bytes, Outline.Read(bytes));

    public Outline Outline { get; }

    /// <summary>
    /// Works with the file that a parameter names. A fault in the file becomes a refusal that names
    /// both.
    /// </summary>
    public static T Use<T>(Inputs inputs, Parameter parameter, Func<OutlineFile, T> work)
    {
        string name = inputs.Text(parameter)
            ?? throw new DesignException(parameter.Name, $"it is required");
        try
        {
            return work(Open(name, inputs));
        }
        catch (InvalidDataException fault)
        {
            // A trial with other values may fail on the file where the design did not; it is then
            // just a value that does not work.
            throw inputs.Context.IsTrial
                ? new DesignException(parameter.Name, $"{fault.Message}")
                : new Refusal($"{parameter.Flag} {name}: {fault.Message}.")
                {
                    Parameter = parameter.Name,
                };
        }
    }

    /// <summary>A result that depends on this file and on the key alone.</summary>
    public T Once<T>(object key, Func<T> make)
        where T : class
    {
        if (results.Count > MostResults)
        {
            results.Clear();
        }

        return (T)results.GetOrAdd(key, _ => make());
    }

    private static OutlineFile Open(string name, Inputs inputs)
    {
        string path =
            name.Length > 0 && !name.Contains('\0')
                ? Path.GetFullPath(Path.Combine(inputs.Design.Folder, name))
                : throw new InvalidDataException("there is no such file");
        if (
            Kept.TryGetValue(path, out var kept)
            && inputs.Context.IsTrial
            && kept.stamp == File.GetLastWriteTimeUtc(path)
        )
        {
            return kept;
        }

        var stamp = File.GetLastWriteTimeUtc(path);
        byte[] bytes = TextFile.Bytes(path);
        var file = kept is not null && kept.bytes.AsSpan().SequenceEqual(bytes) ? kept : new(bytes);
        file.stamp = stamp;
        if (Kept.Count >= MostFiles)
        {
            Kept.Clear();
        }

        return Kept[path] = file;
    }
}
