using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Shared;

/// <summary>A reading that the visitor has yet to confirm, for _Guess.cshtml.</summary>
public sealed class GuessView(Answer answer)
{
    private const int MostFlowsListed = 12;

    private readonly FlowTable flows = answer.Findings.Reading!.Flows!;

    public Answer Answer => answer;

    public Guess Guess => answer.Findings.Reading!.Guess!;

    public string Token => Confirmation.TokenOf(flows);

    /// <summary>Only those on the reading. The calculator's own would give the answer away.</summary>
    public IEnumerable<string> Notes => answer.Findings.Reading!.Notes;

    /// <summary>The flows as they were read. A long list keeps its first few and its last, with a gap between.</summary>
    public IEnumerable<(string When, string Amount)> Flows
    {
        get
        {
            var all = Enumerable.Range(0, flows.Amounts.Length).OrderBy(at => flows.Dates?[at]).ToList();
            return all.Count <= MostFlowsListed
                ? all.Select(Line)
                : [.. all.Take(MostFlowsListed - 2).Select(Line), ("…", $"{answer.Format.Number(all.Count - MostFlowsListed + 1)} more"), Line(all[^1])];
        }
    }

    // An investor thinks of a deposit as paid in, and not as a negative amount.
    private (string, string) Line(int at)
    {
        var when = flows.Dates is { } dates ? Phrases.ShortDate(dates[at]) : $"{flows.TimeHeading} {flows.TimeOf(at)}";
        var amount = Core.Money.Round(flows.Amounts[at], answer.Format.Decimals);
        return answer.Findings.Reading!.Review!.Purpose == Purpose.Investment
            ? (when, $"{answer.Format.ShortMoney(Math.Abs(amount))} {(amount < 0 ? "in" : "out")}")
            : (when, answer.Format.Money(amount));
    }
}
