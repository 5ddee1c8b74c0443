using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace GearCad.Commands;

/// <summary>One line of a chart. A point that is not finite leaves a gap.</summary>
internal sealed record Trace(string Name, IReadOnlyList<Vec2> Points)
{
    /// <summary>Whether the points stand alone, as markers without a line.</summary>
    public bool Dots { get; init; }
}

/// <summary>A chart. The labels of its axes carry their units.</summary>
internal sealed record Plot(string Title, string XLabel, string YLabel, IReadOnlyList<Trace> Traces)
    : Figure(Title)
{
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
        const int Width = 560;
        const int Height = 340;
        OxyColor ink = OxyColor.Parse("#333333");
        OxyColor rule = OxyColor.Parse("#dddddd");
        LinearAxis Axis(AxisPosition position, string title) =>
            new()
            {
                Position = position,
                Title = title,
                MajorGridlineStyle = LineStyle.Solid,
                MajorGridlineColor = rule,
                TickStyle = TickStyle.None,
                AxisTitleDistance = position == AxisPosition.Left ? 22 : 10,
                MinimumPadding = 0.03,
                MaximumPadding = 0.05,
            };
        var upright = Axis(AxisPosition.Left, YLabel);
        (upright.Minimum, upright.Maximum) = YRange ?? new(double.NaN, double.NaN);
        PlotModel model = new()
        {
            Culture = System.Globalization.CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica, Arial, sans-serif",
            TextColor = ink,
            PlotAreaBorderColor = rule,
            IsLegendVisible = Traces.Count > 1,
            Axes = { Axis(AxisPosition.Bottom, XLabel), upright },
        };
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendLineSpacing = 5,
            }
        );
        foreach (var (i, trace) in Traces.Index())
        {
            var color = OxyColor.Parse(Colors[i % Colors.Length]);

            // The legend is measured in Helvetica and clipped to that. The spaces leave room for a
            // browser's wider font.
            string name = trace.Name + new string('\u00a0', 2 + trace.Name.Length / 2);
            LineSeries line = new()
            {
                Title = name,
                Color = color,
                MarkerFill = color,
                LineStyle = trace.Dots ? LineStyle.None : LineStyle.Solid,
            };
            line.MarkerType = trace.Dots ? MarkerType.Circle : MarkerType.None;
            line.Points.AddRange(
                trace.Points.Select(p =>
                    double.IsFinite(p.X + p.Y) ? new DataPoint(p.X, p.Y) : DataPoint.Undefined
                )
            );
            model.Series.Add(line);
        }

        foreach (var (name, x) in Marks)
        {
            model.Annotations.Add(
                new LineAnnotation
                {
                    Type = LineAnnotationType.Vertical,
                    X = x,
                    Text = name,
                    Color = OxyColor.Parse("#999999"),
                    TextOrientation = AnnotationTextOrientation.Horizontal,
                    TextHorizontalAlignment = HorizontalAlignment.Left,
                    TextPadding = 3,
                    TextMargin = 4,
                }
            );
        }

        string svg = SvgExporter
            .ExportToString(model, Width, Height, isDocument: false)
            .ReplaceLineEndings("\n");
        string body = svg[svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal))..]
            .Replace("id=\"clipPath", $"id=\"{id}clip")
            .Replace("(#clipPath", $"(#{id}clip");
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"plot\" viewBox=\"0 0 {Width} {Height}\"{body}";
    }
}
