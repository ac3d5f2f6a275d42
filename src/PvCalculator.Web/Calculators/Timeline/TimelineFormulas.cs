namespace PvCalculator.Web.Calculators;

internal sealed class TimelineFormulas(TimelineCase solved) : Formulas(solved.Format)
{
    private readonly TimelineQuestion question = solved.Question;
    private readonly Timeline timeline = solved.Timeline;

    public override string? Formula => question is { IsSimple: false, Rate: not null } ? Unknown(Payments) : null;

    private PaymentFormulas Payments => field ??= new(question.Rows, timeline, FirstRate)
    {
        Changes =
        [
            .. from change in question.NewRates
               let years = timeline.YearsTo(change.From)
               orderby years
               select (years, SheetRate.Given(TimelineQuestion.NewRate.In(change.Number), change.Rate)),
        ],
    };

    private SheetRate FirstRate => question.Rate is { } given
        ? SheetRate.Given(Fields.Rate, given)
        : new("[:nominalRate]", question.Terms.Compounding);

    private bool FindsAmount => question.Unknown == TimelineUnknown.Amount;

    public override IEnumerable<SheetPart> Parts()
    {
        if (question.IsSimple)
        {
            return new AccountFormulas(solved, Payments).Parts();
        }

        if (solved.Valuation is not { } valuation || Payments.Sum(_ => true) is not { } sum)
        {
            return [];
        }

        var atRowRate = Round(Unknown(Payments with { Rate = FirstRate with { Figure = "[@rate]" } }));
        return
        [
            Gives("value", Round(Formula)),
            Gives("futureValue", timeline.End is { } end ? Round(Payments.Carried(sum, end.Years)) : null),
            .. Found(valuation),
            .. Payments.NeedsTerms ? [Payments.TermsTable()] : Array.Empty<SheetPart>(),
            Fills("sensitivity.value", atRowRate),
            Fills("sensitivity.amount", atRowRate),
            .. PaymentColumns(valuation),
        ];
    }

    private string? Unknown(PaymentFormulas at) =>
        (at.Sum(row => !row.Series.IsUnknown), at.Sum(row => row.Series.IsUnknown)) is not ({ } known, { } unit) ? null
        : FindsAmount ? $"-({known})/({unit})"
        : at.Carried(known, solved.Valuation!.At.Years);

    private IEnumerable<SheetPart> Found(TimelineValuation valuation)
    {
        if (valuation.Balancing is { } balancing)
        {
            var size = Unless(UnknownsCancel(), Formula);
            yield return new StepPart("size", "The amount, unrounded", Value.Money(balancing.Amount), size);
            yield return Gives("amount", Round("[:size]"));
        }

        if (solved.Rates is { NearestZeroPercent: { } nearest } rates)
        {
            string SumAt(string rate) => (Payments with { Rate = FirstRate with { Figure = rate } }).Sum(_ => true)!;
            var search = new SearchPart("found", "The rate that fits", nearest, SumAt) { Floor = Payments.Floor };
            yield return search;
            yield return Gives("nominalRate", search.Found) with { Hint = OneRoot };
            yield return Gives("rates", search.Found) with { Item = rates.Percents.ToList().IndexOf(nearest) };
        }
    }

    /// <summary>Whether the unknown payments in are worth those out; null where they all go one way.</summary>
    private string? UnknownsCancel()
    {
        string? Worth(int sign) => Payments.Sum(row => row.Series.IsUnknown && Math.Sign(row.Series.Amount) == sign);
        var (received, paid) = (Worth(1), Worth(-1));
        return received == "0" || paid == "0" ? null : FormulaText.IsNoise($"1+({received})/({paid})");
    }

    private SheetPart[] PaymentColumns(TimelineValuation valuation)
    {
        var listed = valuation.Entries.ToList();
        var entries = listed.ConvertAll(entry => (Row: question.Rows[entry.Series!.Value], entry.Number));
        if (timeline.End is not null && entries.Count < Payments.Listed.Sum())
        {
            // A payment past the limit has no row, so the rows would not add up.
            return [];
        }

        string Amount(PaymentRow row, int number) =>
            PaymentFormulas.Payment(row, $"{row.Series.RisesBefore(number)}") + (row.Series.IsUnknown ? "*[:size]" : "");
        return
        [
            Fills("payments.amount", row => Amount(entries[row.Index].Row, entries[row.Index].Number)),
            Fills("payments.factor", Payments.Carried($"1/{Payments.Growth("[@years]")}", valuation.At.Years)),
            Fills("payments.runningTotal", row => $"{(row.Index == 0 ? "" : "[^runningTotal]+")}[@amount]*[@factor]"),
            Fills("payments.value", StepIn("runningTotal")),
            Fills("payments.balance", Round("[@runningTotal]/[@factor]")),
            .. new UnwindingFormulas(solved, Payments, listed).Parts(),
        ];
    }
}
