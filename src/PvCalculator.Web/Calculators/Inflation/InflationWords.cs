namespace PvCalculator.Web.Calculators;

internal sealed class InflationWords(InflationCase solved)
{
    private const string Formula = "future cost = amount × (1 + inflation)^{t}";

    private readonly Format format = solved.Format;
    private readonly InflationEffect effect = solved.Effect;
    private readonly decimal amount = solved.Question.Amount;
    private readonly decimal inflation = solved.Question.Inflation;
    private readonly QuotedTerm term = solved.Question.Term;

    private string Effect => solved.Question.AsksWhatItBuys
        ? $"{format.ShortMoney(amount)} {format.End(term)} will buy what {format.Money(effect.PurchasingPower)} buys {term.Start()},"
        : $"What costs {format.ShortMoney(amount)} {term.Start()} will cost {format.Money(effect.FutureCost)} {format.End(term)}";

    public Explanation Explain() => new()
    {
        Sentence = $"{Effect} with inflation at {format.Percent(inflation)} a year.",
        Verdict = solved is { Question.Earned: { } earned, RealPercent: { } real } ? Judge(earned, real) : null,
        Assumptions = [.. Assumptions()],
        Working = [new("The formula", Formula), .. RateWords.DateSteps(format, term), .. Working()],
        Related = [.. Related()],
    };

    private Verdict Judge(decimal earned, double real)
    {
        var change = format.ShortPercent(Math.Abs(real));
        var outcome = real switch
        {
            > 0 => $"beats prices: buying power grows by {change} a year.",
            < 0 => $"trails prices: buying power falls by {change} a year.",
            _ => "just keeps pace with prices.",
        };
        return Verdict.BySign(Math.Sign(real), $"A return of {format.Percent(earned)} {outcome}");
    }

    private IEnumerable<Assumption> Assumptions()
    {
        yield return new("Amount", format.Money(amount));
        yield return new("Inflation", $"{format.Percent(inflation)} a year");
        foreach (var assumption in RateWords.Assumptions(format, term))
        {
            yield return assumption;
        }

        if (solved.Question.Earned is { } earned)
        {
            yield return new("Return", $"{format.Percent(earned)} a year, effective");
        }
    }

    private IEnumerable<WorkingStep> Working()
    {
        var (today, factor) = (format.Money(amount), format.Precise(effect.PriceFactor));
        var rise = $"(1 + {format.Fraction((double)inflation)})";
        yield return new("Rise in prices", $"{rise}{RateWords.Raised(format.Years(term))} = {factor}");
        yield return new("Future cost", $"{today} × {factor} = {format.Money(effect.FutureCost)}");
        yield return new("Purchasing power", $"{today} ÷ {factor} = {format.Money(effect.PurchasingPower)}");
        if (solved is { Question.Earned: { } earned, RealPercent: { } real })
        {
            var growth = $"(1 + {format.Fraction((double)earned)})";
            yield return new("Real return", $"{growth} ÷ {rise} − 1 = {format.Percent(real)}");
        }
    }

    private IEnumerable<RelatedLink> Related()
    {
        Parameter[] atReturn = [Fields.Rate.With(solved.Question.Earned ?? inflation), .. term.Parameters];
        yield return new("What to set aside today for this cost", "present-value",
            [Fields.Fv.With(amount), Fields.Inflation.With(inflation), .. atReturn]);
        if (solved.Question.Earned is not null)
        {
            yield return new("Grow the amount at your return", "future-value", [Fields.Pv.With(amount), .. atReturn]);
        }
    }
}
