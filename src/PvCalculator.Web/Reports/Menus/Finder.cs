using System.Text;
using System.Text.RegularExpressions;

namespace PvCalculator.Web.Reports;

/// <summary>Finds pages by what a visitor types: a word, the start of one, or their whole question.</summary>
public sealed partial class Finder(Menu menu)
{
    private const int MostWordsRead = 40;
    private const int ShortestStem = 4;
    private const int MostFound = 8;

    // A page that scores under this share of the best one is only noise.
    private const double LeastShare = 0.4;

    private static readonly HashSet<string> Fillers =
    [
        .. "a an and are as at be by can do does for from have i if in is it its me my of on or s should that the this to was what which with would you your"
            .Split(' '),
    ];

    private readonly List<Entry> entries =
        [.. menu.Pages.Select(page => new Entry(page, WordsIn($"{page.Name} {page.Keywords}"), WordsIn(page.Subtitle)))];

    /// <summary>The best first; none where no word is known.</summary>
    public IReadOnlyList<PageDefinition> Find(string typed)
    {
        var words = WordsIn(typed).Take(MostWordsRead).ToList();

        // The last word may be half typed, so any that starts with it counts.
        var matches = words.Select((word, place) => entries.ConvertAll(entry => entry.Match(word, mayBeCut: place == words.Count - 1))).ToList();

        // A word that few pages have says more about which one is meant.
        double ScoreOf(int page) => matches.Sum(match => match[page] == 0 ? 0 : match[page] / Math.Sqrt(match.Sum()));

        var scored = entries.Select((entry, place) => (entry.Page, Score: ScoreOf(place))).Where(one => one.Score > 0).ToList();
        var least = LeastShare * scored.Select(one => one.Score).DefaultIfEmpty().Max();
        return [.. scored.Where(one => one.Score >= least).OrderByDescending(one => one.Score).Take(MostFound).Select(one => one.Page)];
    }

    /// <summary>In lower case and without accents. Words that say nothing of the subject are left out.</summary>
    private static string[] WordsIn(string text)
    {
        // Normalising throws on some characters that are not letters, so the words are picked out first.
        var words = Word().Matches(text).Select(word => Accent().Replace(word.Value.Normalize(NormalizationForm.FormD), "").ToLowerInvariant());
        return [.. words.Where(word => word.Length > 0 && !Fillers.Contains(word)).Distinct()];
    }

    [GeneratedRegex(@"[\p{L}\p{M}\d]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\p{M}")]
    private static partial Regex Accent();

    private sealed record Entry(PageDefinition Page, string[] Main, string[] Lesser)
    {
        public double Match(string word, bool mayBeCut) => Math.Max(Match(Main, word, mayBeCut), Match(Lesser, word, mayBeCut) / 2);

        // "Overpay" finds "overpaying", and "premium" finds "premiums", but less surely than the word itself.
        private static double Match(string[] known, string word, bool mayBeCut) =>
            known.Contains(word) ? 1
            : known.Any(one => IsStem(word, one) || IsStem(one, word)) ? 0.7
            : mayBeCut && known.Any(one => one.StartsWith(word, StringComparison.Ordinal)) ? 0.3
            : 0;

        private static bool IsStem(string stem, string word) => stem.Length >= ShortestStem && word.StartsWith(stem, StringComparison.Ordinal);
    }
}
