using System.Text;
using System.Text.Json;

namespace GearCad.Cli;

/// <summary>
/// An add-in's own folder. A record in it says which files were put there, and no others are ever
/// replaced or removed.
/// </summary>
/// <param name="Folder">The folder, which need not exist.</param>
internal sealed record Installation(string Folder)
{
    /// <summary>The record's name. The Python add-ins read it too, to find the program.</summary>
    public const string RecordName = "gearcad-addin.json";

    private string RecordPath => Path.Combine(Folder, RecordName);

    /// <summary>The version that is installed, or null.</summary>
    public string? Version => Read()?.Version;

    /// <summary>Writes the add-in, in place of any other version of it.</summary>
    /// <param name="files">Each file by its path inside the folder.</param>
    /// <param name="program">The start of a command line that runs GearCad.</param>
    /// <param name="runtime">
    /// The folder of .NET, where the program needs to be told it. A host that is started from a
    /// menu may not know it.
    /// </param>
    /// <exception cref="Refusal">Someone else's file is in the way.</exception>
    public void Install(
        IReadOnlyDictionary<string, byte[]> files,
        IReadOnlyList<string> program,
        string? runtime
    )
    {
        string[] before = Read()?.Files ?? [];
        if (files.Keys.Except(before).Select(PathOf).FirstOrDefault(Path.Exists) is { } foreign)
        {
            throw new Refusal(
                $"{foreign} is in the way, and GearCad did not put it there. Move it, "
                    + $"and install again."
            );
        }

        byte[] record = Encoding.UTF8.GetBytes(
            Json.Write(json =>
            {
                json.WriteStartObject();
                json.WriteString("version", Schema.Version);
                json.Strings("program", program);
                json.WriteString("dotnetRoot", runtime);
                json.Strings("files", files.Keys);
                json.WriteEndObject();
            }) + "\n"
        );
        foreach (string name in files.Keys)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        }

        OutputFiles.Commit([
            .. files
                .Append(new(RecordName, record))
                .Select(file => new PlannedFile(PathOf(file.Key), stream =>
                    stream.Write(file.Value)
                )),
        ]);
        Delete([.. before.Except(files.Keys)]);
    }

    /// <summary>
    /// Removes what was installed, and the folder if nothing else is in it. False if nothing was
    /// installed.
    /// </summary>
    public bool Remove()
    {
        if (Read() is not { } record)
        {
            return false;
        }

        Delete([.. record.Files, RecordName]);
        return true;
    }

    private string PathOf(string name) => Path.GetFullPath(Path.Combine(Folder, name));

    private void Delete(string[] names)
    {
        // Python leaves a compiled copy of each module that the host has loaded.
        string cache = PathOf("__pycache__");
        var compiled = names
            .Where(name => Path.GetExtension(name) == ".py" && Directory.Exists(cache))
            .SelectMany(name =>
                Directory.GetFiles(cache, Path.GetFileNameWithoutExtension(name) + ".*.pyc")
            );
        string[] paths = [.. compiled, .. names.Select(PathOf)];
        Array.ForEach(Array.FindAll(paths, File.Exists), File.Delete);
        foreach (
            string folder in paths
                .Select(path => Path.GetDirectoryName(path)!)
                .Distinct()
                .OrderByDescending(folder => folder.Length)
        )
        {
            if (Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
            {
                Directory.Delete(folder);
            }
        }
    }

    private (string Version, string[] Files)? Read()
    {
        if (!File.Exists(RecordPath))
        {
            return null;
        }

        Refusal damaged = new(
            $"{RecordPath} is damaged, so GearCad cannot tell which files are its own. "
                + $"Delete that folder by hand."
        );
        try
        {
            using var record = JsonDocument.Parse(File.ReadAllText(RecordPath));
            string[] files =
            [
                .. record
                    .RootElement.GetProperty("files")
                    .EnumerateArray()
                    .Select(file => file.GetString() ?? ""),
            ];
            string inside =
                Path.TrimEndingDirectorySeparator(PathOf(".")) + Path.DirectorySeparatorChar;
            return files.All(name => PathOf(name).StartsWith(inside, StringComparison.Ordinal))
                ? (record.RootElement.GetProperty("version").ToString(), files)
                : throw damaged;
        }
        catch (Exception fault)
            when (fault
                    is JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or ArgumentException
            )
        {
            throw damaged;
        }
    }
}
