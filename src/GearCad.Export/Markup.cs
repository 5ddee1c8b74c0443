using System.Text;

namespace GearCad.Export;

/// <summary>Keeps users' text as text inside XML and HTML.</summary>
public static class Markup
{
    /// <summary>
    /// The text as it must be written in an element or a quoted attribute. What XML cannot hold
    /// becomes U+FFFD.
    /// </summary>
    public static string Escape(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        StringBuilder escaped = new(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            escaped.Append(
                rune.Value switch
                {
                    '&' => "&amp;",
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '"' => "&quot;",
                    '\'' => "&#39;",
                    (< ' ' and not ('\n' or '\t')) or 0xFFFE or 0xFFFF => "\uFFFD",
                    _ => rune.ToString(),
                }
            );
        }

        return escaped.ToString();
    }

    /// <summary>The same for an element only, where double quotes can stay readable.</summary>
    internal static string EscapeContent(string text) => Escape(text).Replace("&quot;", "\"");
}
