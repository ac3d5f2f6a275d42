namespace PvCalculator.Web.Calculators;

/// <summary>Why a timeline has no answer.</summary>
internal static class TimelineRefusals
{
    /// <summary>What is wrong with a form whose fields have each been read; null where nothing is.</summary>
    public static Refusal? FaultIn(TimelineQuestion question, Format format)
    {
        if (question.Rows.Count == 0)
        {
            return PaymentRows.Amount.In(1).Refuse("Enter at least one payment, such as 4000.");
        }

        (Field, Moment?)[] moments =
        [
            (PaymentRows.ValueAt, question.ValuedAt),
            .. question.NewRates.Select(change => (TimelineQuestion.NewRateAt.In(change.Number), change.From)),
        ];
        return PaymentRefusals.FaultAmong(question.Rows, moments, format)
            ?? InUnknowns(question)
            ?? InNewRates(question)
            ?? (question.IsSimple ? InAccount(question, format) : null);
    }

    public static Refusal For(NoAnswer reason, TimelineQuestion question, Timeline timeline) => reason switch
    {
        NoAnswer.EndlessValue =>
            PaymentRefusals.Endless(question.Rows, timeline.FindEndless(question.Rate!.Value.Value)),
        NoAnswer.UnknownsCancel => AmountOf(question.Rows.First(row => row.Series.IsUnknown)).Refuse(
            "The rows marked ? are worth nothing together, so no size of them can balance the rest."),
        NoAnswer.TooManyEndlessSeries => TimelineQuestion.Solve.Refuse(
            "Too many unlike rows run for ever to find the rate. Give some of them a number of payments."),
        _ => SumRefusals.TooLarge(AmountOf(question.Rows[0])),
    };

    public static Refusal NoRate(RatesOfReturn rates, TimelineQuestion question) => AmountOf(question.Rows[0]).Refuse(
        rates switch
        {
            { FirstSign: 0 } => "These payments cancel each other, so every rate balances them.",
            { TooLargeCount: > 0 } => "The rate that balances these payments is too large to write.",
            _ when question.Rows.Select(row => row.Series.Amount < 0).Distinct().Count() == 1 =>
                "All the money flows one way, so no rate can balance it. Put a minus on what is paid out.",
            { IsProvenComplete: false } =>
                "No rate was found, but these payments cancel too closely to rule one out. Try it with fewer rows.",
            _ => "No rate balances these payments: at every rate, one side is worth more than the other.",
        });

    private static Field AmountOf(PaymentRow row) => PaymentRows.Amount.In(row.Number);

    private static Refusal? InUnknowns(TimelineQuestion question) =>
        (question.Unknown, question.Rows.FirstOrDefault(row => row.Series.IsUnknown)) switch
        {
            (TimelineUnknown.Amount, null) => TimelineQuestion.Solve.Refuse(
                "No amount is marked. Type ? in place of the amount to find, or -? if it is paid out."),
            (not TimelineUnknown.Amount, { } marked) => AmountOf(marked).Refuse(
                "“?” stands for an amount to find. Choose to find a missing amount, or enter a number."),
            _ => null,
        };

    private static Refusal? InNewRates(TimelineQuestion question)
    {
        if (question is { Unknown: TimelineUnknown.Rate, NewRates: [var first, ..] })
        {
            return RateChangeRefusals.WhileSolving(TimelineQuestion.NewRate.In(first.Number));
        }

        // 12 months and 1 year are the same moment.
        return RateChangeRefusals.Clash(
            question.NewRates, TimelineQuestion.NewRateAt, moment => (moment.Date, moment.Time.TotalYears));
    }

    private static Refusal? InAccount(TimelineQuestion question, Format format)
    {
        if (question.Unknown != TimelineUnknown.Value)
        {
            return Fields.Compounding.Refuse(
                "Simple interest keeps an account, and finds only its balance. To find an amount or a rate, compound.");
        }

        if (question.Rows.FirstOrDefault(row => row.Series.IsForever) is { } endless)
        {
            return PaymentRows.Count.In(endless.Number).Refuse(
                "An account at simple interest needs a last payment. Enter a number of payments.");
        }

        return question.ToTimeline(format.Decimals) is { IsValuedBeforeEnd: true, End: { } end }
            ? PaymentRows.ValueAt.Refuse(
                $"An account at simple interest is valued at its last payment, {format.When(end)}, or later.")
            : null;
    }
}
