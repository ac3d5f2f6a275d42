using static PvCalculator.Web.Calculators.Payments.AnnuityQuestion;

namespace PvCalculator.Web.Calculators.Payments;

public sealed class AnnuityCalculator : Calculator
{
    public override string Slug => "annuity";

    public override string Name => "Loans and savings";

    public override string Question => "What do regular payments come to?";

    public override string Example => "solve=payment&pv=300000&rate=6&term=30";

    public override string OtherExample => "kind=savings&solve=payment&pv=5000&fv=50000&rate=4&term=10";

    public override IReadOnlyList<Field> InputFields { get; } =
    [
        KindField, SolveField, PvField, PaymentField, FvField, Fields.Rate, Fields.Term, Fields.TermUnit,
        Fields.PaymentFrequency, Fields.Compounding, TimingField, GrowthField,
    ];

    public override IReadOnlyList<string> ResultNames { get; } =
    [
        "presentValue", "futureValue", "payment", "periods", "years", "nominalRate", "effectiveAnnualRate", "rates", "finalPayment", "totalPaid", "totalInterest",
    ];

    public override IReadOnlyList<string> ListResultNames { get; } = ["rates"];

    public override IReadOnlyList<string> TableNames { get; } = ["schedule"];

    public override Report? Calculate(Inputs inputs)
    {
        var question = Read(inputs);
        if (inputs.IsRefused)
        {
            return null;
        }

        var outcome = question.Solve();
        if (outcome.Reason is { } reason)
        {
            var (field, message) = AnnuityRefusals.Explain(question, reason, inputs.Format);
            return inputs.Refuse(field, message);
        }

        var solution = outcome.Value;
        var schedule = solution.BuildSchedule();
        inputs.Notes.AddRange(Notes(question, solution, schedule, inputs.Format));
        RefillUnknown(inputs, question, solution, schedule);
        return new()
        {
            Results = Results(question, solution, schedule),
            Formula = AnnuityFormula.For(question, solution),
            Explain = () => new AnnuityWords(question, solution, schedule, inputs).Explain(),
            Exhibits = AnnuityExhibits.All(question, solution, schedule),
        };
    }

    // The hidden field takes the answer as the sentence gives it, so that choosing another unknown carries on from there.
    private static void RefillUnknown(Inputs inputs, AnnuityQuestion question, AnnuitySolution solution, PaymentSchedule schedule)
    {
        var (unknown, unit) = (question.Unknown, inputs.Peek(Fields.TermUnit) ?? TimeUnit.Year);
        var answer = unknown switch
        {
            Unknown.Payment => solution.Payment,
            Unknown.PresentValue => solution.PresentValue,
            Unknown.FutureValue => solution.FutureValue,
            Unknown.Rate => solution.Rate.AsEntry() is { } percent ? decimal.Round(percent, 4) : null,
            _ => decimal.Round((decimal)Term.Periods(schedule.Rows.Count, question.Annuity.Frequency).In(unit), 4, MidpointRounding.ToZero),
        };
        inputs.Refills[SolveField.KeyOf(unknown)] = () => answer is { } number ? NumberText.For(inputs.Format.Locale, number) : "";
    }

    private static Result[] Results(AnnuityQuestion question, AnnuitySolution solution, PaymentSchedule schedule)
    {
        var (isLoan, noun) = (question.IsLoan, question.PaymentNoun);
        var paymentLabel = question.Annuity.GrowthPercent == 0 ? Phrases.Capitalize(noun) : $"First {noun}";

        // In the order of Unknown, so that the one solved for can lead.
        List<Result> five =
        [
            new("payment", $"{paymentLabel}, {question.Annuity.Frequency.Adverb()}", Value.Money(solution.Payment)),
            new("presentValue", isLoan ? "Loan or pot" : "Saved at the start", Value.Money(solution.PresentValue)),
            new("futureValue", isLoan ? "Balance left at the end" : "Final balance", Value.Money(solution.FutureValue)),
            Compounded.Nominal(solution.Rate),
            new("periods", $"Number of {noun}s", Value.Number(solution.Periods)),
        ];
        var main = five[(int)question.Unknown];
        five.Remove(main);
        return
        [
            main,
            .. question.Unknown == Unknown.Rate ? [new("rates", "Every rate that fits", Value.Percents([.. solution.Rates.Select(rate => rate.NominalPercent)]))] : (Result[])[],
            .. question.Unknown == Unknown.Term ? [new("years", "Years", Value.Number(solution.Years))] : (Result[])[],
            new("totalInterest", "Total interest", Value.Money(schedule.TotalInterest)),
            new("totalPaid", isLoan ? "Total of payments" : "Total of deposits", Value.Money(schedule.TotalPaid)),
            new("finalPayment", $"Last {noun}", Value.Money(schedule.FinalPayment)),
            .. five,
            Compounded.Effective(solution.Rate),
        ];
    }

    private static IEnumerable<string> Notes(AnnuityQuestion question, AnnuitySolution solution, PaymentSchedule schedule, Format format)
    {
        var noun = question.PaymentNoun;
        if (solution.Rates.Count > 1)
        {
            yield return $"{(solution.Rates.Count == 2 ? "Two" : "Several")} rates fit: {Phrases.Join(solution.Rates.Select(rate => format.Percent(rate.NominalPercent)))}. "
                + "The money changes direction more than once, because the sum at the end flows against the payments. The other results use the rate nearest zero.";
        }

        if (question.Unknown == Unknown.Payment && solution.Payment < 0 && question is { Present: >= 0, Future: >= 0 })
        {
            yield return question.IsLoan
                ? "The payment is negative: the balance at the end is more than interest alone would make it, so money is drawn, not paid."
                : "The deposit is negative: the opening balance passes the goal by itself, so you could take this much out.";
        }

        if (question.Unknown == Unknown.FutureValue && solution.FutureValue < 0 && question is { IsLoan: true, Present: > 0 })
        {
            yield return "The balance at the end is negative: the payments come to more than it takes to clear the sum. Find the term to see when it is cleared.";
        }

        if (question.Unknown == Unknown.PresentValue && solution.PresentValue < 0 && question is { IsLoan: false, Future: >= 0, Payment: > 0 })
        {
            yield return "The opening balance is negative: the deposits pass the goal by themselves.";
        }

        if (schedule.End == ScheduleEnd.Closed && question.Unknown == Unknown.Term && schedule.Rows.Count < solution.Periods)
        {
            yield return $"What is left after {format.Count(schedule.Rows.Count, noun)} is only rounding, so the last one takes it up.";
        }
        else if (schedule is { End: ScheduleEnd.Closed, FinalPayment: { } last and not 0 } && solution.Payment == 0)
        {
            yield return $"The last {noun} of {format.Money(last)} only makes up for rounding each interest entry in the schedule.";
        }
        else if (schedule.End == ScheduleEnd.Drifted)
        {
            yield return $"Rounding each {noun} and each interest entry builds up over this term, so the schedule ends after {format.Count(schedule.Rows.Count, noun)} "
                + $"with one of {format.Money(schedule.FinalPayment ?? 0)}. The answer comes from the exact equation, and stands.";
        }
        else if (schedule.End == ScheduleEnd.PastLimit)
        {
            yield return $"The schedule stops after {format.Count(schedule.Rows.Count, noun)}, where its figures would pass {NumberFields.AmountLimit}, so it has no totals. "
                + "The answer comes from the exact equation, and stands.";
        }
    }
}
