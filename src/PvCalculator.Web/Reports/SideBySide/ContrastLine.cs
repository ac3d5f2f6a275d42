namespace PvCalculator.Web.Reports;

/// <summary>One input or result of two answers side by side.</summary>
/// <param name="Name">Its name in the link or the JSON.</param>
/// <param name="Difference">The current one less the kept one; empty for an input, and for unlike figures.</param>
public sealed record ContrastLine(string Name, string Label, string Kept, string Current, string Difference = "")
{
    public const string Absent = "–";
    public const string NoDifference = "none";

    /// <summary>
    /// Lays out two results whose difference is already settled, so that no heading is printed twice and no figure
    /// stands under words that are not its own.
    /// </summary>
    internal static ContrastLine[] Of(string name, Result? kept, Result? current, string difference, Format format)
    {
        if (kept is null || current is null)
        {
            var (before, after) = (kept?.Value.Show(format) ?? Absent, current?.Value.Show(format) ?? Absent);
            return [new(name, (kept ?? current)!.LabelWithHint, before, after)];
        }

        var (sharesLabel, sharesHint) = (kept.Label == current.Label, kept.Hint == current.Hint);
        if (kept.Basis != current.Basis && !(sharesLabel && sharesHint))
        {
            return [.. Of(name, kept, null, "", format), .. Of(name, null, current, "", format)];
        }

        var values = Value.Together(kept.Value, current.Value);
        var keptText = sharesLabel ? values[0].Show(format) : (kept with { Value = values[0] }).State(format);
        var label = sharesHint ? current.LabelWithHint : current.Label;
        return [new(name, label, keptText, values[1].Show(format), difference)];
    }
}
