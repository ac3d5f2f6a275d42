namespace PvCalculator.Web.Reports;

/// <summary>Joins an everyday question's words to its calculator's working, charts and tables.</summary>
internal sealed class RetoldReport(Answer asked, Source source, Retelling retelling)
{
    private Source[] Sides => source.Other is { } other ? [source, other] : [source];

    public Report Make(IReadOnlyList<string> exhibits, string assumes) => new()
    {
        Solved = source.Report.Solved,
        Results = [.. retelling.Results.OfType<Named<Result>>()],
        Formulas = source.Report.Formulas,
        Notes = [.. CalculatorNotes(), .. retelling.Notes.OfType<string>()],
        Explain = () => Explain(assumes),
        Exhibits = exhibits.Select(Chosen),
        Exhibit = source.Report.Exhibit,
    };

    private static string Named(Source side, string text) => side.Name is null ? text : $"{side.Name}: {text}";

    private static WorkingStep Labelled(Source side, WorkingStep step) =>
        side.Name is null ? step : step with { Label = $"{side.Name}, {Phrases.Uncapitalize(step.Label)}" };

    // Its notes on reading are left out, since the question has read the same entries and made its own.
    private IEnumerable<string> CalculatorNotes() => Sides.SelectMany(side => side.Report.Notes, Named);

    private Explanation Explain(string assumes) => new()
    {
        Sentence = retelling.Sentence,
        Verdict = retelling.Verdict,
        Assumptions =
        [
            .. GivenInput.AllOf(asked).Select(input => new Assumption(input.Label, input.Text)),
            new("Assumed", assumes),
        ],
        Working =
        [
            .. Sides.SelectMany(side => side.Words.Working.Select(step => Labelled(side, step))),
            .. new[] { retelling.LastStep }.OfType<WorkingStep>(),
        ],
    };

    /// <summary>Of two answers, only charts are shown, each with a line for both.</summary>
    private Named<Exhibit> Chosen(string name)
    {
        Chart LineOf(Source side)
        {
            var chart = (Chart)side.Report.Exhibit(name);
            var lines = chart.Series.Where(series => series.Role == SeriesRole.Main);
            return chart with { Series = [.. lines.Select(line => line with { Name = side.Name! })] };
        }

        return source.Other is { } other
            ? new("both", LineOf(source).With(LineOf(other), other.Name!)!)
            : new(name, source.Report.Exhibit(name));
    }
}
