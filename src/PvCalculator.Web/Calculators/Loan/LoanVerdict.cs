namespace PvCalculator.Web.Calculators;

/// <summary>What a loan's method, extras, offset and changes of rate do. Each claim is read from the schedules.</summary>
internal sealed class LoanVerdict(LoanCase solved)
{
    private const int MostChangesSaid = 3;

    private readonly Format format = solved.Format;
    private readonly LoanPlan plan = solved.Plan;
    private readonly Loan loan = solved.Loan;
    private readonly LoanPhrases phrases = solved.Phrases;

    /// <summary>Null where the loan has none of them.</summary>
    public Verdict? Verdict => Text is [_, ..] text ? new(text, IsAPlainSaving ? Tone.Good : Tone.Neutral) : null;

    private string Text =>
        string.Join(' ', InTimeOrder.Prepend(solved.Question.Method.Verdict(solved)).OfType<string>());

    private bool IsAPlainSaving => (plan.InterestSaved ?? plan.SavedOnMonthly) > 0 && loan.RateChanges.Count == 0;

    private string?[] InTimeOrder =>
        plan.Levels.FirstOrDefault(level => level.Rate != plan.Levels[0].Rate).From
            <= solved.Rows.FirstOrDefault(row => row.Extra > 0).Period
            ? [Changes(), Saving()]
            : [Saving(), Changes()];

    private string? Saving()
    {
        if (plan is not { InterestSaved: { } saved, PaymentsSaved: { } fewer } || !solved.IsAhead)
        {
            return null;
        }

        var when = solved.Rows[^1].Date is { } date ? $", in {Phrases.Month(date)}," : "";
        string?[] effects =
        [
            solved.PaysExtras && !solved.Question.Method.PaymentFalls ? NewPayment() : null,
            fewer > 0 ? $"clears it {phrases.Length(fewer)} sooner{when}" : null,
            $"{(saved < 0 ? "costs" : "saves")} {format.Money(Math.Abs(saved))} of interest",
        ];
        var offset = $"{format.ShortMoney(loan.Offset)} in the offset account";
        var cause = !solved.HasOffset ? Paying()
            : solved.PaysExtras ? $"{Paying()}, with {offset},"
            : $"Keeping {offset}";
        return $"{cause} {Phrases.Join(effects.OfType<string>())}.";
    }

    /// <summary>An extra is described as it was posted, which may be later, smaller or fewer than was entered.</summary>
    private string Paying()
    {
        var paid = solved.Rows.Where(row => row.Extra > 0).ToList();
        var lastNumber = (LoanPoint)paid[^1].Period;
        var last = paid[^1].Date ?? lastNumber;

        // Extras that start at a payment's number end at one too.
        LoanPoint End(ExtraPayment extra) => extra.At != default && extra.At.Date is null ? lastNumber : last;
        return (loan.Extras, paid) switch
        {
            (_, [var once]) => $"Paying {phrases.Extra(new(once.Extra, last))}",
            ([var only], _) => $"Paying {phrases.Extra(only with { Count = null })}"
                + (only.Count == paid.Count ? $" up to {phrases.Point(End(only))}" : ""),
            _ => "Making the extra payments",
        };
    }

    /// <summary>The payment that follows the first extra, against the one that would have been due.</summary>
    private string? NewPayment()
    {
        static decimal? DueAt(int period, IEnumerable<PaymentLevel> levels) =>
            levels.Last(level => level.From <= period).Payment;

        var paid = solved.Rows.Where(row => row.Extra > 0).ToList();
        var next = Math.Max(paid[0].Period, loan.InterestOnly) + 1;
        if (next > solved.Rows.Count
            || (DueAt(next, plan.Levels), DueAt(next, plan.LevelsWithoutExtras)) is not ({ } with, { } without)
            || with == without)
        {
            return null;
        }

        var change = $"{(with < without ? "lowers" : "raises")} the payment from {format.Money(without)} to {format.Money(with)}";
        var changesAgain = plan.Levels.Any(level => level.From > next && level.Payment != with);
        return changesAgain ? $"{change} at first" : change;
    }

    private string? Changes()
    {
        var changes = plan.Levels.Zip(plan.Levels.Skip(1)).Where(pair => pair.First.Rate != pair.Second.Rate).ToList();
        var said = changes.Take(MostChangesSaid).Select(pair => Change(pair.First, pair.Second));
        var more = changes.Count > MostChangesSaid ? " The table of payments and rates has the rest." : "";
        return changes.Count > 0 ? string.Join(' ', said) + more : null;
    }

    private string Change(PaymentLevel before, PaymentLevel level)
    {
        var from = $"From {phrases.Point(level.Date ?? (LoanPoint)level.From)}, at {format.Percent(level.Rate.NominalPercent)},";
        var payment = level.Payment switch
        {
            null => $"the interest alone is {format.Money(solved.Rows[level.From - 1].Interest)}",
            { } first when solved.Question.Method.PaymentFalls => $"the payment starts at {format.Money(first)}",
            { } same when same == before.Payment => $"the payment stays at {format.Money(same)}",
            { } other => $"the payment is {format.Money(other)}",
        };
        return $"{from} {payment}{(solved.Rows[level.From - 1].Extra > 0 ? ", plus the extra" : "")}.";
    }
}
