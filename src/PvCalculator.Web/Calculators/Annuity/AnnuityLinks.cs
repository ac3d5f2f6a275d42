namespace PvCalculator.Web.Calculators;

/// <summary>Links that carry an annuity's numbers on to other pages.</summary>
internal sealed class AnnuityLinks(AnnuityCase solved)
{
    private const decimal SampleInflation = 3;
    private const decimal SamplePensionYears = 25;

    private readonly AnnuityQuestion question = solved.Question;
    private readonly AnnuitySolution solution = solved.Solution;

    /// <summary>The number of payments, where that is whole.</summary>
    private int? Count => solution.Periods is >= 1 and var periods && double.IsInteger(periods) ? (int)periods : null;

    /// <summary>A pot that has been saved, as the start of a pension. Null unless its size was the unknown.</summary>
    public RelatedLink? Drawdown =>
        solved is { Kind: AnnuityKind.Savings, Question.Unknown: AnnuityPart.FutureValue, Future: > 0 }
            ? new(
                "Draw it as a pension",
                "annuity",
                AnnuityFields.Solve.With(AnnuityPart.Payment),
                AnnuityFields.Pv.With(solved.Future),
                Fields.Rate.With(question.Rate.Percent),
                Fields.Compounding.With(question.Compounding),
                Fields.Term.With(SamplePensionYears))
            : null;

    public IEnumerable<RelatedLink> All()
    {
        if (solution.Rate.AsEntry() is { } percent)
        {
            Parameter[] rate = [Fields.Rate.With(percent), Fields.Compounding.With(question.Compounding)];
            if (question is { IsLoan: true, PaysFirst: false, Rises: false } && AsLoan() is { } loan)
            {
                yield return new("As a loan, with fees, dates or overpayments", "loan", [.. loan, .. rate]);
            }

            // An offer's payments are all made in full, so one that is cut would be overvalued.
            if (question is { IsLoan: true, FindsRisingTerm: false } && (Count is not null || solution.Periods is null))
            {
                yield return new("Weigh these payments against a lump sum", "compare", [.. AsOffers(), .. rate]);
            }

            yield return new("This rate at other frequencies", "effective-rate", rate);
        }

        if (question is { IsLoan: false, Inflation: null } && solution is { FutureValue: { } future, Years: { } years })
        {
            yield return new(
                $"What the balance will buy if prices rise {SampleInflation}% a year",
                "inflation",
                InflationQuestion.Find.With(true),
                Fields.Amount.With(future),
                Fields.Inflation.With(SampleInflation),
                Fields.Term.With(decimal.Round((decimal)years, 6)));
        }
    }

    private Parameter[]? AsLoan()
    {
        if (solved is not { Present: > 0, Payment: > 0, Future: >= 0 } || solution.Periods is null or 0
            || (solved.Future >= solved.Present && (solved.Finds(AnnuityPart.Term) || Count is null)))
        {
            return null;
        }

        Parameter[] length = solved.Finds(AnnuityPart.Term) || Count is not { } count
            ? [LoanFields.Solve.With(LoanUnknown.Term), LoanFields.Payment.With(solved.Payment)]
            : LoanFields.TermOf(count, question.Frequency);
        Parameter[] balloon = solved.Future > 0 ? [LoanFields.Balloon.With(solved.Future)] : [];
        var frequency = Fields.PaymentFrequency.With(question.Frequency);
        return [LoanFields.Amount.With(solved.Present), .. length, frequency, .. balloon];
    }

    private Parameter[] AsOffers()
    {
        var every = Interval.Of(question.Frequency);
        Term After(int payments) => Term.Periods(payments * every.Count, every.Term.Unit);
        Parameter[] timing =
        [
            PaymentRows.At.With(After(question.PaysFirst ? 0 : 1)),
            PaymentRows.Every.With(every),
            Count is { } count ? PaymentRows.Count.With(count) : PaymentRows.Count.Forever(),
            .. question.Rises ? [PaymentRows.Rise.With(question.Annuity.GrowthPercent)] : Array.Empty<Parameter>(),
        ];
        return
        [
            new(CompareFields.Name('A').Name, "Lump sum"),
            .. CompareFields.Row(1, 'A', solved.Present),
            new(CompareFields.Name('B').Name, "Payments"),
            .. CompareFields.Row(2, 'B', solved.Payment, timing),
            .. solved.Future == 0
                ? []
                : CompareFields.Row(3, 'B', solved.Future, PaymentRows.At.With(After(Count ?? 0))),
        ];
    }
}
