namespace GearCad.Commands;

/// <summary>A picture or a chart of a command's results.</summary>
public abstract record Figure(string Title)
{
    /// <summary>The figure as an SVG element, to stand inside a page.</summary>
    /// <param name="id">A prefix that keeps its ids apart from those of other figures.</param>
    public abstract string ToSvg(string id);

    /// <summary>What follows the opening tag of an SVG file, with the closing tag.</summary>
    protected static string AfterOpeningTag(string svg)
    {
        int tag = svg.IndexOf("<svg", StringComparison.Ordinal);
        return svg[(svg.IndexOf('>', tag) + 1)..];
    }
}
