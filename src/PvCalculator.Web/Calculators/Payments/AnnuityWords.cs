namespace PvCalculator.Web.Calculators.Payments;

internal sealed class AnnuityWords(AnnuityQuestion question, AnnuitySolution solution, PaymentSchedule schedule, Inputs inputs)
{
    private readonly Format format = inputs.Format;
    private readonly Annuity annuity = question.Annuity;

    private decimal Present => question.Unknown == Unknown.PresentValue ? solution.PresentValue : question.Present;

    private decimal Payment => question.Unknown == Unknown.Payment ? solution.Payment : question.Payment;

    private decimal Future => question.Unknown == Unknown.FutureValue ? solution.FutureValue ?? 0 : question.Future;

    public Explanation Explain() => new() { Sentence = Sentence(), Assumptions = [.. Assumptions()], Working = [.. Working()], Related = [.. Related()] };

    private string Sentence()
    {
        var rising = annuity.GrowthPercent == 0 ? "" : $", {(annuity.GrowthPercent > 0 ? "rising" : "falling")} {format.Percent(Math.Abs(annuity.GrowthPercent))} a year,";
        string Payments(decimal amount) => $"{format.ShortMoney(amount)} {annuity.Frequency.Each()}{rising}";
        var payments = Payments(Payment);
        var rate = question.Unknown == Unknown.Rate ? format.Percent(solution.Rate.NominalPercent) : format.Percent(question.Rate.Percent);
        var atRate = $"at {rate} a year{(question.Compounding == annuity.Frequency ? "" : $", compounded {question.Compounding.Adverb()}")}";
        var (present, future) = (format.ShortMoney(Present), format.ShortMoney(Future));
        if (question.Term.IsForever)
        {
            return question.Unknown == Unknown.PresentValue ? $"{payments} for ever is worth {present} today {atRate}." : $"{present} pays out {payments} for ever {atRate}.";
        }

        var term = question.Unknown == Unknown.Term ? SolvedTerm() : format.Term(question.Term);
        return question switch
        {
            _ when Payment < 0 => $"{(question.IsLoan ? "Borrowing" : "Withdrawing")} {Payments(-Payment)} takes a balance of {present} to {future} in {term} {atRate}.",
            { IsLoan: false } => $"Saving {payments} {(Present == 0 ? "builds up" : $"takes {present} to")} {future} in {term} {atRate}.",
            { Unknown: Unknown.PresentValue } => $"{payments} for {term}{(Future == 0 ? "" : $", with {future} at the end,")} is worth {present} today {atRate}.",
            _ => $"Paying {payments} {(Future == 0 ? $"clears {present}" : $"takes a balance of {present} to {future}")} in {term} {atRate}.",
        };
    }

    // The time to the last payment that is posted, which is what a person would mark on a calendar.
    private string SolvedTerm()
    {
        var count = schedule.End == ScheduleEnd.Closed ? schedule.Rows.Count : (int)Math.Ceiling(solution.Periods ?? 0);
        var (years, rest) = Math.DivRem(count, (int)annuity.Frequency);
        var part = format.Count(rest, annuity.Frequency.PeriodNoun());
        return years == 0 ? part : format.Count(years, "year") + (rest == 0 ? "" : $" and {part}");
    }

    private IEnumerable<Assumption> Assumptions()
    {
        var noun = Phrases.Capitalize(question.PaymentNoun);
        (Unknown Part, Assumption Given)[] five =
        [
            (Unknown.PresentValue, new("Starting sum", format.Money(question.Present))),
            (Unknown.Payment, new(noun, format.Money(question.Payment))),
            (Unknown.FutureValue, new("Balance at the end", format.Money(question.Future))),
            (Unknown.Rate, new("Rate", $"{format.Percent(question.Rate.Percent)} a year")),
            (Unknown.Term, new("Term", format.Term(question.Term))),
        ];
        return
        [
            new("Situation", question.IsLoan ? "a loan or payout" : "a savings plan"),
            .. five.Where(entry => entry.Part != question.Unknown).Select(entry => entry.Given),
            new($"{noun}s", $"{annuity.Frequency.Adverb()}, at the {(question.PaysFirst ? "start" : "end")} of each period"),
            Compounded.Assume(question.Compounding),
            .. annuity.GrowthPercent == 0 ? [] : (Assumption[])[new("Yearly rise", format.Percent(annuity.GrowthPercent))],
        ];
    }

    private IEnumerable<WorkingStep> Working()
    {
        var plus = question.IsLoan ? "+" : "−";
        yield return new("The equation", question.Term.IsForever ? "PV = PMT × A" : $"PV = FV × D {plus} PMT × A");
        yield return RateStep();
        if (solution.Periods is { } periods)
        {
            yield return new($"Number of {question.PaymentNoun}s", $"n = {PeriodsFormula()} = {format.Precise(periods)}");
        }

        if (solution is not { AnnuityFactor: { } annuityFactor, DiscountFactor: { } discountFactor })
        {
            yield break;
        }

        string a = format.Precise(annuityFactor), d = format.Precise(discountFactor);
        string present = format.Money(Present), payment = format.Money(Payment), future = format.Money(Future);
        var balloon = Future == 0 ? null : $"{future} × {d}";
        if (balloon is not null || question.Unknown == Unknown.FutureValue)
        {
            yield return new("Discount factor", $"D = (1 + i)^{{−n}} = {d}");
        }

        yield return new("Annuity factor", $"A = {FactorFormula()}{(question.PaysFirst ? " × (1 + i)" : "")} = {a}");
        var valued = balloon is null ? $"{(question.IsLoan ? "" : "−")}{payment} × {a}" : $"{balloon} {plus} {payment} × {a}";
        var toCover = balloon is null ? (question.IsLoan ? present : $"−{present}") : question.IsLoan ? $"({present} − {balloon})" : $"({balloon} − {present})";
        yield return question.Unknown switch
        {
            Unknown.Payment => new(Phrases.Capitalize(question.PaymentNoun), $"PMT = {toCover} ÷ {a} = {payment}"),
            Unknown.FutureValue => new("Balance at the end", $"FV = ({present} {(question.IsLoan ? "−" : "+")} {payment} × {a}) ÷ {d} = {future}"),
            Unknown.PresentValue => new("Starting sum", $"PV = {valued} = {present}"),
            _ => new("Put back", $"PV = {valued} = {present}"),
        };
    }

    private WorkingStep RateStep()
    {
        var (perYear, compounding) = ((int)annuity.Frequency, (int)question.Compounding);
        var (label, perPayment) = ($"Rate per {annuity.Frequency.PeriodNoun()}", format.Precise(solution.PercentPerPayment / 100));
        if (question.Unknown == Unknown.Rate)
        {
            return new(label, $"i = {perPayment}, found by searching every rate. That is {format.Rate(solution.Rate)}.");
        }

        var rate = format.Percent(question.Rate.Percent);
        return new(label, question.Compounding == annuity.Frequency ? $"i = {rate} ÷ {perYear} = {perPayment}"
            : question.Compounding == Frequency.Continuously ? $"i = e^{{{rate} ÷ {perYear}}} − 1 = {perPayment}"
            : $"i = (1 + {rate} ÷ {compounding})^{{{compounding} ÷ {perYear}}} − 1 = {perPayment}");
    }

    private string PeriodsFormula()
    {
        var (payment, less) = (question.PaysFirst ? "PMT × (1 + i)" : "PMT", question.IsLoan ? "−" : "+");
        return question.Unknown != Unknown.Term ? $"{Compounded.Years(format, question.Term)} × {(int)annuity.Frequency}"
            : solution.PercentPerPayment == 0 ? (question.IsLoan ? "(PV − FV) ÷ PMT" : "(FV − PV) ÷ PMT")
            : $"ln(({payment} {less} FV × i) ÷ ({payment} {less} PV × i)) ÷ ln(1 + i)";
    }

    private string FactorFormula() =>
        annuity.GrowthPercent != 0 ? $"Σ (1 + {format.Percent(annuity.GrowthPercent)})^{{full years before payment k}} ÷ (1 + i)^{{k}}"
        : question.Term.IsForever ? "1 ÷ i"
        : solution.PercentPerPayment == 0 ? "n"
        : "(1 − (1 + i)^{−n}) ÷ i";

    private IEnumerable<RelatedLink> Related()
    {
        if (solution.Rate.AsEntry() is { } percent)
        {
            yield return inputs.LinkTo("effective-rate", "This rate at other frequencies", (Fields.Rate, percent), (Fields.Compounding, question.Compounding));
        }

        if (!question.IsLoan && solution is { FutureValue: { } future, Years: { } years })
        {
            yield return inputs.LinkTo("inflation", "What the balance will buy if prices rise 3% a year",
                (Prices.InflationCalculator.Amount, future), (Fields.Inflation, 3m), (Fields.Term, decimal.Round((decimal)years, 6)));
        }
    }
}
