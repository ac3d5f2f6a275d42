using System.Text;

namespace PvCalculator.Web.Reports;

/// <summary>A report as plain text for a document. The browser adds the link, since it knows the site's address.</summary>
public static class CopyText
{
    public static string Of(Report report, Explanation explanation, Inputs inputs)
    {
        var text = new StringBuilder(1024).Append(explanation.Sentence).Append('\n');
        if (explanation.Verdict is { } verdict)
        {
            text.Append(verdict).Append('\n');
        }

        text.Append("\nResults\n");
        foreach (var result in report.Results.Where(result => !result.Value.IsNone))
        {
            text.Append(result.Label).Append(": ").Append(result.Value.Show(inputs.Format)).Append(result.Hint is null ? "" : $" ({result.Hint})").Append('\n');
        }

        text.Append("\nAssumptions\n");
        foreach (var assumption in explanation.Assumptions)
        {
            text.Append(assumption.Label).Append(": ").Append(assumption.Text).Append('\n');
        }

        text.Append("Currency: ").Append(inputs.Format.Currency.Code).Append('\n');
        if (inputs.Notes.Count > 0)
        {
            text.Append("\nNotes\n").AppendJoin('\n', inputs.Notes).Append('\n');
        }

        return text.ToString();
    }
}
