namespace GearCad.Commands;

/// <summary>
/// Writes a command's files together and whole, or not at all. Each is written beside its place
/// under a hidden name, and only when all are complete do they take their names; if one then
/// cannot, the older files come back.
/// </summary>
public static class OutputFiles
{
    private static readonly Lock Gate = new();
    private static readonly HashSet<string> Unfinished = [];
    private static bool abandoned;

    /// <summary>How paths compare on this system's usual file systems.</summary>
    public static StringComparer PathComparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The full path of the file that writing to a path would replace.</summary>
    public static string Identity(string path) =>
        path.Length == 0 || path.Contains('\0')
            ? path
            : Explained(path, () => Followed(path).FullName);

    /// <exception cref="Refusal">Two of the files are the same one.</exception>
    /// <exception cref="IOException">
    /// A file cannot be written. The message names it and the cause.
    /// </exception>
    public static void Commit(IReadOnlyList<PlannedFile> files)
    {
        var targets = files.Select(file => Explained(file.Path, () => Target(file.Path))).ToList();
        if (
            files
                .Where((_, i) => targets.Take(i).Contains(targets[i], PathComparer))
                .FirstOrDefault() is
            { } twice
        )
        {
            throw new Refusal($"--output {twice.Path} is given twice. Give each file once.")
            {
                Parameter = "output",
            };
        }

        var drafts = targets.ConvertAll(Beside);
        try
        {
            for (int i = 0; i < files.Count; i++)
            {
                Explained(files[i].Path, () => Draft(drafts[i], targets[i], files[i].Write));
            }

            lock (Gate)
            {
                Publish(files, drafts, targets);
            }
        }
        finally
        {
            lock (Gate)
            {
                drafts.FindAll(Unfinished.Remove).ForEach(File.Delete);
            }
        }
    }

    /// <summary>
    /// For a process that is told to stop: removes every draft, and lets no further file appear.
    /// </summary>
    public static void Abandon()
    {
        lock (Gate)
        {
            abandoned = true;
            Unfinished.ToList().ForEach(File.Delete);
            Unfinished.Clear();
        }
    }

    private static string Beside(string target) =>
        Path.Combine(Path.GetDirectoryName(target)!, $".gearcad-{Path.GetRandomFileName()}.tmp");

    // A symbolic link is written through, not replaced.
    private static FileInfo Followed(string path)
    {
        FileInfo file = new(path);
        return file.LinkTarget is null ? file : new(file.ResolveLinkTarget(true)!.FullName);
    }

    private static string Target(string path)
    {
        var file = Followed(path);
        string? fault = file switch
        {
            _ when Directory.Exists(file.FullName) => "it is a folder",
            { Directory.Exists: false } => $"the folder {file.DirectoryName} does not exist",
            { DirectoryName: "/dev" } => "it is a device",
            { Exists: true, IsReadOnly: true } => "it is read-only",
            _ => null,
        };
        return fault is null ? file.FullName : throw new IOException(fault);
    }

    private static string Draft(string draft, string target, Action<Stream> write)
    {
        FileStream stream;
        lock (Gate)
        {
            StopIfAbandoned();
            stream = new(
                draft,
                FileMode.CreateNew,
                FileAccess.Write,
                FileShare.Delete,
                bufferSize: 0
            );
            Unfinished.Add(draft);
        }

        using (stream)
        {
            write(stream);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
            }
        }

        return draft;
    }

    private static void Publish(
        IReadOnlyList<PlannedFile> files,
        List<string> drafts,
        List<string> targets
    )
    {
        StopIfAbandoned();
        List<(string Target, string? Backup)> done = [];
        try
        {
            for (int i = 0; i < files.Count; i++)
            {
                // Nothing can fail after the last file, so it needs no way back.
                bool keepOlder = i < files.Count - 1;
                string? backup = Explained(files[i].Path, () =>
                    Replace(drafts[i], targets[i], keepOlder)
                );
                done.Add((targets[i], backup));
                Unfinished.Remove(drafts[i]);
            }
        }
        catch (IOException)
        {
            done.ForEach(file => Restore(file.Target, file.Backup));
            throw;
        }

        done.Select(file => file.Backup).OfType<string>().ToList().ForEach(File.Delete);
    }

    private static void Restore(string target, string? backup)
    {
        if (backup is null)
        {
            File.Delete(target);
        }
        else
        {
            File.Move(backup, target, overwrite: true);
        }
    }

    // Returns the name under which the older file was kept, if it was.
    private static string? Replace(string draft, string target, bool keepOlder)
    {
        if (!keepOlder || !File.Exists(target))
        {
            File.Move(draft, target, overwrite: true);
            return null;
        }

        string backup = Beside(target);
        File.Replace(draft, target, backup);
        return backup;
    }

    private static void StopIfAbandoned()
    {
        if (abandoned)
        {
            throw new OperationCanceledException();
        }
    }

    private static T Explained<T>(string path, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception fault)
            when (fault
                    is IOException
                        or UnauthorizedAccessException
                        or ArgumentOutOfRangeException { ParamName: "value" }
            )
        {
            string cause = fault switch
            {
                UnauthorizedAccessException => "permission is denied",
                ArgumentOutOfRangeException => "it is larger than the system allows",

                // The system's message ends with the draft's name, which means nothing to the user.
                _ => fault.Message.Split(" : '")[0].TrimEnd('.'),
            };
            throw new IOException($"Cannot write {path}: {cause}. No file was changed.", fault);
        }
    }
}
