namespace PvCalculator.Web.Calculators;

internal sealed class ReturnsWords(ReturnsCase solved)
{
    // A loss this deep is far more often a missing value than a real one.
    private const double SuspectLossPercent = -50;

    private readonly Format format = solved.Format;
    private readonly Investment investment = solved.Investment;

    private string Span =>
        investment.IsUnderAYear ? format.Count(investment.Days, "day") : format.Count(investment.Years, "year", 1);

    public Explanation Explain() => new()
    {
        Sentence = $"{Outcome()} {Totals()}",
        Assumptions = [.. Assumptions()],
        Working = [.. Working()],
        Related = [new("Is it worth doing at your rate?", "npv"), new("Allow for inflation", "inflation")],
    };

    public IEnumerable<string> Notes()
    {
        var returns = investment.Returns;
        if (investment.YearlyPercent is null)
        {
            yield return WhyThereIsNoRate();
        }
        else if (solved.RateBeliesGain && investment.Gain != 0)
        {
            yield return $"The yearly rate says the opposite of your {(investment.Gain < 0 ? "loss" : "gain")}, because for "
                + "a time more had come out than had gone in. It is no measure of what you earned.";
        }
        else if (investment.IsUnderAYear)
        {
            yield return $"This covers only {Span}, so the yearly figure is an extrapolation: "
                + "what you would earn if the same pace lasted a year.";
        }

        if (solved.HasRivalRates)
        {
            yield return $"{returns.Percents.Count} rates fit these flows, "
                + "because money went in and came out by turns. "
                + "The yearly return is the one nearest zero; the gain is the surer figure.";
        }

        if (!returns.IsProvenComplete)
        {
            yield return "These flows cancel to so many digits that further rates cannot be ruled out.";
        }

        if (investment is { Value: 0, Gain: < 0, YearlyPercent: null or < SuspectLossPercent })
        {
            yield return "This counts nothing as still held. If you hold any of it, enter what that is worth.";
        }

        if (returns.FirstSign > 0 && investment.Days > 0)
        {
            yield return "Money came out before any went in, so the history may lack its start, "
                + "and the return may mislead. "
                + "Add what you held at the start as a first payment.";
        }
    }

    private string WhyThereIsNoRate() => investment switch
    {
        { TakenOut: 0, Value: 0 } => "Nothing came back, so there is no yearly rate: it is a total loss.",
        { Days: 0 } => "It all happened on one day, so there is no yearly rate.",
        { Returns.TooLargeCount: > 0 } => "The yearly rate is too large to write.",
        _ => "No one yearly rate fits these flows, so go by the gain.",
    };

    private string Outcome()
    {
        if (!solved.LeadsWithGain && investment.YearlyPercent is { } percent)
        {
            return $"You {(percent < 0 ? "lost" : "earned")} {format.ShortPercent(Math.Abs(percent))} a year over {Span}.";
        }

        return investment.Gain == 0
            ? $"You broke even in {Span}."
            : $"You {(investment.Gain < 0 ? "lost" : "gained")} {format.Money(Math.Abs(investment.Gain))} in {Span}.";
    }

    private string Totals()
    {
        List<string> parts = [$"paid in {format.Money(investment.PaidIn)}"];
        if (investment.TakenOut > 0)
        {
            parts.Add($"took out {format.Money(investment.TakenOut)}");
        }

        if (solved.Question.Holding is { } held)
        {
            parts.Add($"held {format.Money(investment.Value)} on {Phrases.Spell(held.Date)}");
        }

        return $"You {Phrases.Join(parts)}.";
    }

    private IEnumerable<Assumption> Assumptions()
    {
        var flows = investment.Flows;
        yield return new("From", Phrases.Spell(flows[0].Date));
        yield return new("To", Phrases.Spell(flows[^1].Date));
        yield return new("Flows counted", format.Number(solved.Question.Flows.Amounts.Length));
        yield return new("Method", "money-weighted, by actual days / 365, as XIRR");
    }

    private IEnumerable<WorkingStep> Working()
    {
        var (takenOut, value, paidIn) = (investment.TakenOut, investment.Value, investment.PaidIn);
        yield return new(
            "The gain",
            $"taken out + still held − paid in = {format.Money(takenOut)} + {format.Money(value)} − {format.Money(paidIn)} "
            + $"= {format.Money(investment.Gain)}");
        yield return new(
            "The return",
            "The rate r at which Σ CF ÷ (1 + r)^{days ÷ 365} = 0, with what is still held as the last flow.");
        if (investment.YearlyPercent is { } percent)
        {
            yield return new("With your flows", $"{Terms()} = 0");
            yield return new("Solved", $"r ≈ {format.Percent(percent)} a year");
        }
    }

    private string Terms()
    {
        const int TermsAtStart = 3;
        var flows = investment.Flows;
        string Term(DatedFlow flow) => flow.Date.DayNumber - flows[0].Date.DayNumber is > 0 and var days
            ? $"{format.Money(flow.Amount)} ÷ (1 + r){RateWords.Raised($"{format.Number(days)} ÷ 365")}"
            : format.Money(flow.Amount);
        var terms = flows.Count <= TermsAtStart + 2
            ? flows.Select(Term)
            : [.. flows.Take(TermsAtStart).Select(Term), "…", Term(flows[^1])];
        return string.Join(" + ", terms).Replace(" + -", " − ");
    }
}
