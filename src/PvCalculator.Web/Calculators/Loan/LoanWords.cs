using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

internal sealed class LoanWords(LoanCase solved)
{
    private const int MostChangesSaid = 3;

    private readonly Format format = solved.Format;
    private readonly LoanQuestion question = solved.Question;
    private readonly LoanPlan plan = solved.Plan;
    private readonly Loan loan = solved.Loan;

    private string Each => loan.Frequency.Each();

    // A change from the first payment on leaves the rate that was typed no part.
    private string AtRate
    {
        get
        {
            var first = plan.Levels[0].Rate.NominalPercent;
            var percent = solved.Finds(LoanUnknown.Rate)
                ? format.ShortPercent(first)
                : format.Percent(first, decimals: 8);
            var isUsual = question.Compounding == loan.Frequency;
            return $"at {percent} a year{(isUsual ? "" : $", compounded {question.Compounding.Adverb()},")}";
        }
    }

    public Explanation Explain() => new()
    {
        Sentence = Sentence(),
        Verdict = string.Join(' ', new[] { Saving(), Changes() }.OfType<string>()) is [_, ..] text
            ? new(text, plan.InterestSaved > 0 && loan.RateChanges.Count == 0 ? Tone.Good : Tone.Neutral)
            : null,
        Assumptions = [.. Assumptions().OfType<Assumption>()],
        Working = [.. new LoanWorking(solved).Steps()],
        Related = [.. Related()],
    };

    private string Sentence()
    {
        var borrowed = format.ShortMoney(loan.Amount)
            + (loan.FeesAdded == 0 ? "" : $" and {format.ShortMoney(loan.FeesAdded)} of fees");
        var term = format.Term(question.Term.Value);
        if (plan.Payment is not { } payment)
        {
            return $"Borrowing {borrowed} {AtRate} costs only the interest, and the extras clear it "
                + $"in {Length(solved.Rows.Count)}.";
        }

        var last = loan.Balloon == 0 ? "" : $", with a last payment of {format.Money(solved.Rows[^1].Payment)}";
        var extras = solved.HasExtras ? " and the extras" : "";
        return question.Unknown switch
        {
            LoanUnknown.Payment =>
                $"Borrowing {borrowed} {AtRate} over {term} costs {Payments(format.Money(payment))}{last}.",
            LoanUnknown.Term => $"Paying {Payments(format.ShortMoney(payment))}{extras} {AtRate} "
                + $"clears {borrowed} in {Length(solved.Rows.Count)}{last}.",
            _ => $"Repaying {borrowed} over {term} with {Payments(format.ShortMoney(question.Payment))}{last} "
                + $"is a loan {AtRate.TrimEnd(',')}.",
        };
    }

    private string Payments(string level) => loan.InterestOnly == 0
        ? $"{level} {Each}"
        : $"only the interest for {Length(loan.InterestOnly)}, and then {level} {Each}";

    private string Length(int payments) => loan.Frequency > Frequency.Monthly && payments < (int)loan.Frequency
        ? format.Count(payments * Interval.Of(loan.Frequency).Count, "week")
        : format.Duration((double)payments / (int)loan.Frequency);

    private string? Saving()
    {
        if (plan is not { InterestSaved: { } saved, PaymentsSaved: { } fewer }
            || solved.Rows.All(row => row.Extra == 0))
        {
            return null;
        }

        var when = solved.Rows[^1].Date is { } date ? $", in {Phrases.Month(date)}," : "";
        var effect = fewer > 0 ? $"clears it {Length(fewer)} sooner{when} and " : Lowering();
        var paying = loan.Extras is [var only] ? $"Paying {Extra(only)}" : "Making the extra payments";
        return $"{paying} {effect}{(saved < 0 ? "costs" : "saves")} {format.Money(Math.Abs(saved))} of interest.";
    }

    private string Lowering() => (loan.AfterExtra, solved.Rows.Count(row => row.Extra > 0), plan.Levels) switch
    {
        (AfterExtra.LowerPayment, 1, [_, { Payment: { } lower }]) =>
            $"lowers the payment to {format.Money(lower)} and ",
        (AfterExtra.LowerPayment, _, _) => "lowers the payment each time, and ",
        _ => "",
    };

    private string Extra(ExtraPayment extra)
    {
        var (amount, noun) = ($"{format.ShortMoney(extra.Amount)} more", loan.Frequency.PeriodNoun());
        if (extra.Count == 1)
        {
            return $"{amount} {(extra.At.Date is null ? "with" : "on")} {Point(extra.At)}";
        }

        var gap = extra.Every == 1 ? $"each {noun}"
            : extra.Every == (int)loan.Frequency ? "each year"
            : $"every {format.Count(extra.Every, noun)}";
        var times = extra.Count is { } count ? $", {format.Count(count, "time")}," : "";
        return $"{amount} {gap}{times}{(extra.At == default ? "" : $" from {Point(extra.At)}")}";
    }

    private string Point(LoanPoint point) =>
        point.Date is { } date ? Phrases.Spell(date) : $"payment {format.Number((decimal)point.Number)}";

    private string? Changes()
    {
        var changes = plan.Levels.Zip(plan.Levels.Skip(1))
            .Where(pair => pair.First.Rate != pair.Second.Rate)
            .Select(pair => pair.Second)
            .ToList();
        var said = changes.Take(MostChangesSaid).Select(level =>
            $"From {Point(level.Date ?? (LoanPoint)level.From)}, at {format.Percent(level.Rate.NominalPercent)}, "
            + $"the payment is {format.Money(level.Payment ?? solved.Rows[level.From - 1].Interest)}"
            + (solved.HasExtras ? " before extras." : "."));
        var more = changes.Count > MostChangesSaid ? " The table of payments and rates has the rest." : "";
        return changes.Count > 0 ? string.Join(' ', said) + more : null;
    }

    private Assumption?[] Assumptions() =>
    [
        new("Amount borrowed", format.Money(loan.Amount)),
        solved.Finds(LoanUnknown.Rate) ? null : new("Rate", $"{format.Percent(question.Rate.Percent)} a year"),
        solved.Finds(LoanUnknown.Term) ? null : new("Term", format.Term(question.Term.Value)),
        solved.Finds(LoanUnknown.Payment) ? null : new("Payment", format.Money(question.Payment)),
        new("Payments", loan.Frequency.Adverb()),
        loan.DayCount is { } dayCount ? RateWords.Assume(dayCount) : RateWords.Assume(question.Compounding),
        IfAny("Fees paid at the start", loan.Fees),
        IfAny("Fees added to the loan", loan.FeesAdded),
        IfAny("Balloon", loan.Balloon),
        loan.InterestOnly == 0 ? null : new("Interest only", format.Count(loan.InterestOnly, "payment")),
        loan.Start is { } start ? new("Lent on", Phrases.Spell(start)) : null,
        loan.FirstPayment is { } first ? new("First payment", Phrases.Spell(first)) : null,
        .. loan.Extras.Select(extra => new Assumption("Extra", Extra(extra).TrimEnd(','))),
        solved.HasExtras ? new("Extras", LoanFields.AfterExtra[loan.AfterExtra].Label.ToLowerInvariant()) : null,
        .. question.NewRates.Select(change =>
            new Assumption("New rate", $"{format.Percent(change.Rate.Percent)} from {Point(change.From)}")),
        question.Horizon is { } horizon ? new("Taking stock after", format.Term(horizon)) : null,
    ];

    private Assumption? IfAny(string label, decimal amount) => amount == 0 ? null : new(label, format.Money(amount));

    private IEnumerable<RelatedLink> Related()
    {
        if (plan.Rate.AsEntry() is not { } percent)
        {
            yield break;
        }

        Parameter[] known = solved.Finds(LoanUnknown.Term)
            ? [AnnuityFields.Solve.With(AnnuityPart.Term), AnnuityFields.Payment.With(question.Payment)]
            : [AnnuityFields.Solve.With(AnnuityPart.Payment), .. question.Term.Parameters];
        Parameter[] rate = [Fields.Rate.With(percent), Fields.Compounding.With(question.Compounding)];
        Parameter[] sums = [AnnuityFields.Pv.With(loan.Principal), AnnuityFields.Fv.With(loan.Balloon)];
        yield return new("Solve the plain loan for any figure", "annuity",
            [.. known, .. sums, .. rate, Fields.PaymentFrequency.With(loan.Frequency)]);
        yield return new("This rate at other frequencies", "effective-rate", rate);
    }
}
