namespace PvCalculator.Web.Calculators;

/// <summary>A calculator's reply to one request: a report, or the refusals in its inputs.</summary>
public sealed class Answer
{
    public Answer(Calculator calculator, Inputs inputs)
    {
        (Calculator, Inputs) = (calculator, inputs);
        Report = calculator.Calculate(inputs);
        Query = Report is not null && inputs.Link?.ToQuery(inputs.Settings) is { Length: <= Link.LongestQuery } query ? query : null;
        if (Report is not null && Query is null)
        {
            inputs.Notes.Add("These entries are too long for a link, so there is none. To keep or send them, download the CSV of the flows: it reads back to the same answer.");
        }
    }

    public Calculator Calculator { get; }

    public Inputs Inputs { get; }

    public Report? Report { get; }

    /// <summary>The query that gives this answer again; null where it is refused or too long for an address.</summary>
    public string? Query { get; }

    public string? Path => Query is null ? null : $"/{Calculator.Slug}{Query}";
}
