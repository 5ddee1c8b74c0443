namespace GearCad.Commands;

/// <summary>The results of <c>gearcad search</c>.</summary>
public sealed class SearchOutcome(SearchResult result) : Outcome
{
    // More would only blot the chart and swell its file, so a large front is thinned out.
    private const int MostDots = 400;

    public override IEnumerable<Figure> Figures() =>
        [
            Scatter("The two stresses", "Peak Hertz pressure, MPa", "Root stress, MPa", pair =>
                new(pair.ContactStress, pair.ElasticRootStress)
            ),
            Scatter("Sliding and contact ratio", "Contact ratio", "Specific sliding", pair =>
                new(pair.ContactRatio, pair.Sliding)
            ),
        ];

    private static Trace Dots(string name, IEnumerable<Vec2> points) =>
        new(name, [.. points]) { Dots = true };

    private Plot Scatter(string title, string xAxis, string yAxis, Func<PairCandidate, Vec2> point)
    {
        int stride = result.Front.Count / MostDots + 1;
        var front = result.Front.Where((_, i) => i % stride == 0).Select(point);
        var listed = result.Listed.Select(pair => point(pair.Candidate));
        return new(title, xAxis, yAxis, [Dots("Beaten by none", front), Dots("Listed", listed)]);
    }
}
