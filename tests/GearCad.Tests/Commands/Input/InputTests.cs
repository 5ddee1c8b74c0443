using System.Text;

namespace GearCad.Tests.Files;

public class InputTests
{
    private const string Sample = "größe;20°\n1,5;2\n";

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void Unicode_is_read_with_and_without_its_mark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        foreach (string end in new[] { "\n", "\r\n", "\r" })
        {
            byte[] bytes = encoding.GetBytes(Sample.Replace("\n", end));
            Assert.Equal(new(Sample), TextFile.Decode(bytes));
            Assert.Equal(new(Sample), TextFile.Decode([.. encoding.Preamble, .. bytes]));
        }
    }

    [Fact]
    public void Other_bytes_are_windows_1252_and_marked_so() =>
        Assert.Equal(new("€°\n°", IsLegacy: true), TextFile.Decode([0x80, 0xB0, 10, 0xC2, 0xB0]));

    [Theory]
    [InlineData("504B030400", "workbook")]
    [InlineData("EFBBBF41FF", "damaged")]
    [InlineData("FFFE410042", "damaged")]
    [InlineData("4142430044454647", "not a text file")]
    public void What_is_not_text_is_refused(string hex, string cause) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<InvalidDataException>(() => TextFile.Decode(Convert.FromHexString(hex)))
                .Message
        );

    [Fact]
    public void A_file_must_exist_and_be_within_the_limit()
    {
        using Sandbox box = new();
        using (var large = File.Create(box["large"]))
        {
            large.SetLength(TextFile.MostBytes + 1);
        }

        Assert.Contains(
            "32 MB",
            Assert.Throws<InvalidDataException>(() => TextFile.Read(box["large"])).Message
        );
        Assert.Contains(
            "no such file",
            Assert.Throws<InvalidDataException>(() => TextFile.Read(box["none"])).Message
        );
        Assert.Contains(
            "folder",
            Assert.Throws<InvalidDataException>(() => TextFile.Read(box.Folder)).Message
        );
    }

    [Theory]
    [InlineData("a,b\n1,2", "1:a|b 2:1|2")]
    [InlineData("Gears, lot 1\n\na;b\n1,5;2,5;;\n;;\n", "1:Gears, lot 1 3:a|b 4:1,5|2,5")]
    [InlineData("Gears; lot 1\na,b\n1,2\n", "1:Gears; lot 1 2:a|b 3:1|2")]
    [InlineData("a\tb\n\t1,5\n", "1:a|b 2:|1,5")]
    [InlineData("sep=;\na,b\n", "2:a,b")]
    [InlineData("\"a;\"\"b\" , \"1\n2\"\n3,4", "1:a;\"b|1\n2 3:3|4")]
    [InlineData("# a \"note\n#,b\n0.25\",2\n3,4", "2:#|b 3:0.25″|2 4:3|4")]
    [InlineData("", "")]
    public void Rows_come_with_their_lines(string text, string rows) =>
        Assert.Equal(
            rows,
            string.Join(
                ' ',
                new DelimitedText(text)
                    .Rows()
                    .Select(row => $"{row.Line}:{string.Join('|', row.Cells)}")
            )
        );

    [Fact]
    public void An_open_quote_is_refused_by_its_line() =>
        Assert.StartsWith(
            "line 2",
            Assert
                .Throws<InvalidDataException>(() => new DelimitedText("a,b\n\"1,2\n3,4\n"))
                .Message
        );

    [Fact]
    public void Rows_are_limited() =>
        Assert.Contains(
            "100,000",
            Assert
                .Throws<InvalidDataException>(() =>
                    new DelimitedText(string.Concat(Enumerable.Repeat("1,2\n", 101_000)))
                        .Rows()
                        .Count()
                )
                .Message
        );
}
