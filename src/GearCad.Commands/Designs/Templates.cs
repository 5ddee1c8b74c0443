using System.Text;

namespace GearCad.Commands;

/// <summary>The files of the templates folder, which are compiled into the program.</summary>
public static class Templates
{
    public static IEnumerable<Template> All() =>
        typeof(Templates)
            .Assembly.GetManifestResourceNames()
            .Where(DesignWriter.IsDesignFile)
            .Select(file => new Template(Path.GetFileNameWithoutExtension(file), Read(file)))
            .OrderBy(template => template.Name, StringComparer.Ordinal);

    /// <exception cref="Refusal">There is none of that name.</exception>
    public static Template Find(string name)
    {
        string typed = Names.Normal(name);
        Template[] all = [.. All()];
        foreach (var template in all)
        {
            if (typed == template.Name || typed == template.Name + DesignWriter.Extension)
            {
                return template;
            }
        }

        string hint = Names.Hint(name, all.Select(template => template.Name));
        throw new Refusal($"{name} is not a template.{hint} gearcad new lists them.");
    }

    public static string Read(string file)
    {
        using var stream = typeof(Templates).Assembly.GetManifestResourceStream(file)
            ?? throw new InvalidOperationException($"{file} is not compiled in.");
        return TextFile.Decode(TextFile.Bytes(stream)).Text;
    }

    /// <summary>
    /// The template under a new name, as a design file or else a table, and its companions beside
    /// it. No file that exists is replaced.
    /// </summary>
    /// <exception cref="Refusal">A different file is in the way.</exception>
    public static List<PlannedFile> Plan(Template template, string path)
    {
        if (File.Exists(path))
        {
            throw InTheWay(path, "name");
        }

        string text = DesignWriter.IsDesignFile(path) ? template.Text : template.ToTable();
        List<PlannedFile> files = [Planned(path, text)];
        foreach (var companion in template.Companions)
        {
            string target = Path.Combine(Path.GetDirectoryName(path) ?? "", companion.Name);
            if (!File.Exists(target))
            {
                files.Add(Planned(target, companion.Text));
            }
            else if (!Holds(target, companion.Text))
            {
                throw InTheWay(target, "folder");
            }
        }

        return files;
    }

    private static PlannedFile Planned(string path, string text) =>
        new(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    private static bool Holds(string path, string text)
    {
        var bytes = Refusal.Reading(path, () => TextFile.Bytes(path));
        return bytes.AsSpan().SequenceEqual(Encoding.UTF8.GetBytes(text));
    }

    private static Refusal InTheWay(string path, string whatToChange) =>
        new($"{path} exists already. Move it away, or give another {whatToChange} with -o.");
}
