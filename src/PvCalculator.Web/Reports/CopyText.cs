using PvCalculator.Text;

namespace PvCalculator.Web.Reports;

/// <summary>A report as plain text for a document. The browser adds the link, since it knows the site's address.</summary>
public static class CopyText
{
    public static string Of(Answer answer, Report report, Explanation explanation)
    {
        var format = answer.Format;
        string?[] opening = [explanation.Sentence, explanation.Verdict];
        var results = report.Results.Select(named => named.Item).Where(result => !result.Value.IsNone);
        var assumptions = explanation.Assumptions.Append(new("Currency", format.Currency.Code));
        List<IEnumerable<string>> paragraphs =
        [
            opening.OfType<string>(),
            ["Results", .. results.Select(result => Line(result, format))],
            ["Assumptions", .. assumptions.Select(assumption => $"{assumption.Label}: {assumption.Text}")],
        ];
        if (answer.Notes.Count > 0)
        {
            paragraphs.Add(["Notes", .. answer.Notes]);
        }

        return string.Join("\n\n", paragraphs.Select(lines => string.Join('\n', lines))) + "\n";
    }

    private static string Line(Result result, Format format)
    {
        var line = $"{result.Label}: {result.Value.Show(format)}";
        return result.Hint is null ? line : $"{line} ({result.Hint})";
    }
}
