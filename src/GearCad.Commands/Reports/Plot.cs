using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace GearCad.Commands;

/// <summary>One line of a chart. A point that is not finite leaves a gap.</summary>
public sealed record Trace(string Name, IReadOnlyList<Vec2> Points)
{
    /// <summary>Whether the points stand alone, as markers without a line.</summary>
    public bool Dots { get; init; }
}

/// <summary>A chart. The labels of its axes carry their units.</summary>
public sealed record Plot(string Title, string XLabel, string YLabel, IReadOnlyList<Trace> Traces)
    : Figure(Title)
{
    // In pixels: two charts side by side fill the page.
    private const int Width = 560;
    private const int Height = 340;

    // In pixels. The upright title must clear the widest numbers.
    private const double UprightTitleDistance = 22;
    private const double LevelTitleDistance = 10;
    private const double LegendLineSpacing = 5;
    private const double MarkPadding = 3;
    private const double MarkMargin = 4;

    // Shares of an axis that are left free at its ends, so that no trace runs along the frame.
    private const double LowPadding = 0.03;
    private const double HighPadding = 0.05;

    private const string Ink = "#333333";
    private const string Rule = "#dddddd";
    private const string MarkInk = "#999999";

    // Okabe and Ito's colours, which people with the common kinds of colour blindness can tell
    // apart.
    private static readonly string[] Colors =
    [
        "#0072b2",
        "#d55e00",
        "#009e73",
        "#cc79a7",
        "#e69f00",
        "#56b4e9",
        "#666666",
    ];

    /// <summary>Named places along the X axis, drawn as upright lines.</summary>
    public IReadOnlyList<(string Name, double X)> Marks { get; init; } = [];

    /// <summary>The range of the Y axis; null to fit the points.</summary>
    public Interval? YRange { get; init; }

    public override string ToSvg(string id)
    {
        string svg = SvgExporter.ExportToString(Model(), Width, Height, isDocument: false);
        string content = AfterOpeningTag(svg.ReplaceLineEndings("\n"))
            .Replace("id=\"clipPath", $"id=\"{id}clip")
            .Replace("(#clipPath", $"(#{id}clip");
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"plot\" "
            + $"viewBox=\"0 0 {Width} {Height}\">{content}";
    }

    private static LinearAxis Axis(AxisPosition position, string title, double titleDistance) =>
        new()
        {
            Position = position,
            Title = title,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.Parse(Rule),
            TickStyle = TickStyle.None,
            AxisTitleDistance = titleDistance,
            MinimumPadding = LowPadding,
            MaximumPadding = HighPadding,
        };

    private static Legend LegendAbove() =>
        new()
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendLineSpacing = LegendLineSpacing,
        };

    private static LineSeries Series(Trace trace, OxyColor color)
    {
        static DataPoint Plotted(Vec2 point) =>
            double.IsFinite(point.X + point.Y) ? new(point.X, point.Y) : DataPoint.Undefined;

        // The legend is measured in Helvetica and clipped to that. The spaces leave room for a
        // browser's wider font.
        string spaces = new('\u00a0', 2 + trace.Name.Length / 2);
        LineSeries series = new()
        {
            Title = trace.Name + spaces,
            Color = color,
            MarkerFill = color,
            LineStyle = trace.Dots ? LineStyle.None : LineStyle.Solid,
            MarkerType = trace.Dots ? MarkerType.Circle : MarkerType.None,
        };
        series.Points.AddRange(trace.Points.Select(Plotted));
        return series;
    }

    private static LineAnnotation MarkLine(string name, double x) =>
        new()
        {
            Type = LineAnnotationType.Vertical,
            X = x,
            Text = name,
            Color = OxyColor.Parse(MarkInk),
            TextOrientation = AnnotationTextOrientation.Horizontal,
            TextHorizontalAlignment = HorizontalAlignment.Left,
            TextPadding = MarkPadding,
            TextMargin = MarkMargin,
        };

    private PlotModel Model()
    {
        var level = Axis(AxisPosition.Bottom, XLabel, LevelTitleDistance);
        var upright = Axis(AxisPosition.Left, YLabel, UprightTitleDistance);
        if (YRange is { } range)
        {
            upright.Minimum = range.Least;
            upright.Maximum = range.Most;
        }

        PlotModel model = new()
        {
            Culture = System.Globalization.CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica, Arial, sans-serif",
            TextColor = OxyColor.Parse(Ink),
            PlotAreaBorderColor = OxyColor.Parse(Rule),
            IsLegendVisible = Traces.Count > 1,
            Axes = { level, upright },
            Legends = { LegendAbove() },
        };
        foreach (var (i, trace) in Traces.Index())
        {
            model.Series.Add(Series(trace, OxyColor.Parse(Colors[i % Colors.Length])));
        }

        foreach (var (name, x) in Marks)
        {
            model.Annotations.Add(MarkLine(name, x));
        }

        return model;
    }
}
