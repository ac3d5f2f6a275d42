namespace PvCalculator.Web.Calculators;

public sealed class AnnuityCalculator : Calculator<AnnuityQuestion, AnnuityCase>
{
    public override string Slug => "annuity";

    public override string Name => "Savings and pensions";

    public override string Subtitle => "What do regular payments come to, or a pot pay out?";

    public override string Keywords =>
        "annuity, perpetuity, PMT, TVM, regular payments, payout, sinking fund, how long to save, time to reach a goal";

    public override string Example => "solve=payment&pv=300000&rate=6&term=30";

    public override string OtherExample => "kind=savings&solve=payment&pv=5000&fv=50000&rate=4&term=10";

    public override IReadOnlyList<string> SharedStyles => ["schedule"];

    public override IReadOnlyList<Field> InputFields => AnnuityFields.All;

    protected override Outputs<AnnuityCase> Outputs { get; } = new Outputs<AnnuityCase>()
        .List("rates", solved => solved.Finds(AnnuityPart.Rate) ? EveryRate(solved.Solution) : null)
        .Result("realValue", RealValue)
        .Result("years", solved => solved.Finds(AnnuityPart.Term)
            ? new("Years", Value.Number(solved.Solution.Years)) { Place = Place.Folded }
            : null)
        .Result("totalInterest", solved => Total(solved, "Total interest", solved.Schedule.TotalInterest))
        .Result("totalPaid", solved => Total(solved, $"Total of {solved.PaymentNoun}s", solved.Schedule.TotalPaid))
        .Result("finalPayment", LastPayment)
        .Result("payment", solved => Part(solved, AnnuityPart.Payment))
        .Result("presentValue", solved => Part(solved, AnnuityPart.PresentValue))
        .Result("futureValue", solved => Part(solved, AnnuityPart.FutureValue))
        .NominalRate(solved => Part(solved, AnnuityPart.Rate))
        .Result("periods", solved => Part(solved, AnnuityPart.Term))
        .EffectiveRate(solved => RateResults.Effective(solved.Solution.Rate)
            .FoldedIf(solved.Question.Compounding == Frequency.Annually))
        .Chart("balance", solved => solved.Exhibits.BalanceChart())
        .Chart("split", solved => solved.Exhibits.SplitChart())
        .Table("schedule", solved => solved.Exhibits.Schedule());

    protected override Solution<AnnuityCase> Solve(AnnuityQuestion question, Format format)
    {
        var solution = question.Solve();
        if (solution.Reason is { } reason)
        {
            return question.FindsRisingTerm
                ? new RisingTermRefusals(question, format).For(reason)
                : new AnnuityRefusals(question, format).For(reason);
        }

        Outcome<decimal>? real = question.Inflation is { } inflation ? solution.Value.RealValue(inflation) : null;
        return real is { HasValue: false }
            ? AnnuityRefusals.RealValueTooLarge
            : new AnnuityCase(question, solution.Value, solution.Value.BuildSchedule(), format) { RealValue = real?.Value };
    }

    protected override IEnumerable<string> Notes(AnnuityCase solved) => AnnuityNotes.On(solved);

    protected override Formulas Formulas(AnnuityCase solved) => new AnnuityFormulas(solved);

    protected override Explanation Explain(AnnuityCase solved) => new AnnuityWords(solved).Explain();

    protected override IEnumerable<Refill> Refills(AnnuityCase solved) =>
        [new(AnnuityFields.Solve[solved.Question.Unknown].Key, () => Found(solved))];

    private static string Found(AnnuityCase solved)
    {
        var (question, solution, schedule, format) = solved;
        string Entry(decimal? number) => FoundEntries.Amount(number, format);
        return question.Unknown switch
        {
            AnnuityPart.Payment => Entry(solution.Payment),
            AnnuityPart.PresentValue => Entry(solution.PresentValue),
            AnnuityPart.FutureValue => Entry(solution.FutureValue),
            AnnuityPart.Rate => FoundEntries.Rate(solution.Rate, format),
            _ => FoundEntries.Term(Term.Periods(schedule.Rows.Count, question.Frequency), question.TermUnit),
        };
    }

    private static Result EveryRate(AnnuitySolution solution) =>
        new Result("Every rate that fits", Value.Percents([.. solution.Rates.Select(rate => rate.NominalPercent)]))
            .RepeatsIf(solution.Rates.Count == 1);

    private static Result? RealValue(AnnuityCase solved) =>
        solved.RealValue is { } real ? new("Final balance in today's money", Value.Money(real)) : null;

    private static Result LastPayment(AnnuityCase solved) =>
        new Result($"Last {solved.PaymentNoun}", Value.Money(solved.Schedule.FinalPayment))
        {
            Basis = BasisOf(solved, AnnuityPart.Payment),
        }.RepeatsIf(solved.Schedule.FinalPayment == solved.Solution.Payment);

    private static Result Total(AnnuityCase solved, string label, decimal? total) =>
        new(label, Value.Money(total)) { Basis = new() { Kind = solved.Kind } };

    private static Basis BasisOf(AnnuityCase solved, AnnuityPart part) => part switch
    {
        AnnuityPart.Payment or AnnuityPart.Term =>
            new() { Kind = solved.Kind, Every = Interval.Of(solved.Question.Frequency) },
        AnnuityPart.Rate => default,
        _ => new() { Kind = solved.Kind },
    };

    /// <summary>One of the five figures. The one that was found leads.</summary>
    private static Result Part(AnnuityCase solved, AnnuityPart part)
    {
        var (question, solution, noun) = (solved.Question, solved.Solution, solved.PaymentNoun);
        var payment = question.Rises ? $"First {noun}" : Phrases.Capitalize(noun);
        Result result = part switch
        {
            AnnuityPart.Payment => new($"{payment} each {question.Frequency.PeriodNoun()}", Value.Money(solution.Payment)),
            AnnuityPart.PresentValue =>
                new("Starting balance", Value.Money(solution.PresentValue)),
            AnnuityPart.FutureValue =>
                new("Final balance", Value.Money(solution.FutureValue)),
            AnnuityPart.Rate => RateResults.Nominal(solution.Rate),

            // 36.004 must not show as 36, since it takes a 37th payment.
            _ => new($"Number of {noun}s", Value.Number(solution.Periods).ShownTo(2, others: Math.Floor(solution.Periods ?? 0)))
            {
                Headline = new("Time it takes", Value.Text(AnnuityWords.TimeTaken(solved))),
            },
        };

        // The term was typed as a length of time, so the number of payments is worth showing.
        return (result with { Basis = BasisOf(solved, part) }).RepeatsIf(part != AnnuityPart.Term).LeadsIf(solved.Finds(part));
    }
}
