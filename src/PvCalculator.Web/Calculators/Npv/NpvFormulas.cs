namespace PvCalculator.Web.Calculators;

/// <summary>The main result is the NPV, or the IRR where there is no rate.</summary>
/// <remarks>These repeat the rules of Core's CashFlowSeries. Change both together.</remarks>
internal sealed class NpvFormulas(NpvCase solved) : Formulas(solved.Format)
{
    // A spreadsheet function takes 255 arguments.
    private const int MostNpvValues = 254;

    // A running total that is zero but for a double's noise is not short. The noise grows with the amounts.
    private const string IsShort = "<-MAX(0.000001,1E-14*MAX([flows.amount]))";

    private readonly NpvQuestion question = solved.Question;
    private readonly CashFlowSeries series = solved.Series;

    // A page could not hold the formula for many flows, so it is spared the listing of them.
    public override string? Formula => series.Count <= FormulaText.MostNumbers && HasEveryFlow ? Main : null;

    private string? Main => question.Rate is { } rate ? Npv(SheetRate.Given(Fields.Rate, rate)) : IrrByFunction();

    private List<DiscountedFlow> Flows => field ??= [.. series.Discount(default)];

    // At a zero rate no row can pass a limit on its factor, so only a total past the limit leaves one out.
    private bool HasEveryFlow => Flows.Count == series.Count;

    private bool IsOnePerPeriod => !series.IsDated && Flows.Index().All(flow => flow.Item.Time == flow.Index);

    private string Amounts =>
        FormulaText.Column("flows.amount", Flows.Count, Flows.Select(flow => FormulaText.Number(flow.Amount)));

    /// <summary>Follows a time in the table's unit, and makes it periods.</summary>
    private string InPeriods => series.IsDated ? "/365" : "";

    private int Last => series.Count - 1;

    public override IEnumerable<SheetPart> Parts()
    {
        if (!HasEveryFlow || solved.Discounted.Count() < series.Count)
        {
            return [];
        }

        return
        [
            new TablePart("flows", WithSteps(solved.Exhibits.FlowsTable())),
            new InputColumnPart("flows.amount"),
            Fills("flows.plainTotal", row => row.Index == 0 ? "[@amount]" : "[^plainTotal]+[@amount]"),
            Fills("profile.npv", Round(Npv(new("[@rate]", series.Compounding)))),
            Gives("flowCount", "COUNT([flows.amount])"),
            Gives("paybackYears", Payback("plainTotal")),
            .. Irr(),
            Gives("mirr", Mirr()),
            .. question.Rate is { } rate ? AtRate(SheetRate.Given(Fields.Rate, rate)) : [],
        ];
    }

    /// <summary>The value of the flows in, or of those out, without its sign.</summary>
    private static string Side(bool isIn, string factors) =>
        $"ABS(SUMPRODUCT(([flows.amount]{(isIn ? ">" : "<")}0)*[flows.amount]*{factors}))";

    private SheetPart[] AtRate(SheetRate rate)
    {
        const string Factors = "[flows.discountFactor]", Value = "[@amount]*[@discountFactor]";
        var index = $"{Side(isIn: true, Factors)}/{Side(isIn: false, Factors)}";
        return
        [
            Gives("npv", Round(Main)),
            Gives("discountedPaybackYears", Payback("runningTotal")),
            Gives("profitabilityIndex", $"IF(MIN([flows.amount])<0,{index},\"none\")"),
            Fills("flows.discountFactor", $"(1+{rate.PerPeriod()})^(-[@time]{InPeriods})"),
            Fills("flows.runningTotal", row => row.Index == 0 ? Value : $"[^runningTotal]+{Value}"),
            Fills("flows.presentValue", StepIn("runningTotal")),
        ];
    }

    private string Npv(SheetRate rate)
    {
        if (series is { Count: > 1 and <= MostNpvValues, Lead: 0 or 1 } && IsOnePerPeriod)
        {
            var first = series.Lead == 0 ? 1 : 0;
            var later = string.Join(',', Flows.Skip(first).Select(flow => FormulaText.Number(flow.Amount)));
            var today = first == 0 ? "" : $"[flows.amount#0={FormulaText.Number(Flows[0].Amount)}]+";
            return $"{today}NPV({rate.PerPeriod()},[flows.amount#{first}..{Last}={later}])";
        }

        var times = FormulaText.Column("flows.time", Flows.Count, Flows.Select(flow => FormulaText.Number(TimeOf(flow))));
        return $"SUMPRODUCT({Amounts},(1+{rate.PerPeriod()})^(-{times}{InPeriods}))";
    }

    private SheetPart[] Irr()
    {
        if (solved.Returns.LikeliestPercent is not { } percent || Guess(percent) is null)
        {
            return [];
        }

        var search = new SearchPart("found", "The rate that fits", percent, at => Npv(new(at, series.Compounding)));
        var item = solved.Returns.Percents.ToList().IndexOf(percent);
        return
        [
            Gives("irr", search.Found) with { Item = item, Hint = OneRoot },
            search with { Function = IrrByFunction() },
        ];
    }

    private string? Guess(double percent) => FormulaText.Guess(percent / series.Compounding.PerYear());

    private string? IrrByFunction()
    {
        if (solved.Returns.LikeliestPercent is not { } percent)
        {
            return null;
        }

        if (question.Flows.Dates is { } dates)
        {
            return FormulaText.Xirr(Flows.ConvertAll(flow => new DatedFlow(dates[flow.Index], flow.Amount)), percent);
        }

        return IsOnePerPeriod && Guess(percent) is { } guess
            ? $"IRR({Amounts},{guess}){FormulaText.Times(series.Compounding)}"
            : null;
    }

    private string? Mirr()
    {
        if (solved.Mirr is null || question is not { Finance: { } finance, Reinvest: { } reinvest })
        {
            return null;
        }

        // A rate that was not given is the discount rate, and follows it.
        var financeRate = SheetRate.Given(question.HasOwnFinanceRate ? NpvQuestion.FinanceRate : Fields.Rate, finance);
        var reinvestRate = SheetRate.Given(question.HasOwnReinvestRate ? NpvQuestion.ReinvestRate : Fields.Rate, reinvest);
        var (start, end) = ("[flows.time#0]", $"[flows.time#{Last}]");
        var grown = Side(isIn: true, $"(1+{reinvestRate.PerPeriod()})^(({end}-[flows.time]){InPeriods})");
        var cost = Side(isIn: false, $"(1+{financeRate.PerPeriod()})^(({start}-[flows.time]){InPeriods})");
        return $"(({grown}/{cost})^(1/(({end}-{start}){InPeriods}))-1){FormulaText.Times(series.Compounding)}";
    }

    /// <summary>The latest time at which a running total comes up from below zero.</summary>
    private string? Payback(string total)
    {
        var sharesTimes = Flows.Zip(Flows.Skip(1)).Any(pair => pair.First.Time == pair.Second.Time);
        if (Last == 0 || (sharesTimes && !series.IsDated))
        {
            return null;
        }

        var (before, after) = ($"[flows.{total}#0..{Last - 1}]", $"[flows.{total}#1..{Last}]");
        var arrival = $"([flows.time#1..{Last}]-[flows.time#0])";
        var gap = $"([flows.time#1..{Last}]-[flows.time#0..{Last - 1}])";

        // A dated flow arrives on its date, and an undated one evenly through the period before it.
        var early = $"(({gap}>=1)+({gap}<1)*{gap})*{after}/({after}-{before}+({after}={before}))";
        var crossings = series.IsDated
            ? $"({before}{IsShort})*({gap}>0)*{arrival}"
            : $"({before}{IsShort})*(1-({after}{IsShort}))*({arrival}-{early})";

        // Gnumeric gives LARGE a whole array here, as it would not give MAX.
        var time = $"SUMPRODUCT(LARGE({crossings},1))";
        var years = $"{time}{InPeriods}{FormulaText.Over(series.Compounding)}";
        return $"IF(OR([flows.{total}#{Last}]{IsShort},{time}=0),\"none\",{years})";
    }

    private decimal TimeOf(DiscountedFlow flow) => (decimal)flow.Time + series.Lead;

    private Table WithSteps(Table flows) => flows with
    {
        Columns =
        [
            .. flows.Columns,
            new("time", series.IsDated ? "Days discounted" : "Periods discounted"),
            new("plainTotal", "Running total, undiscounted"),
        ],
        Rows = flows.Rows.Zip(Flows, (row, flow) =>
            new Row([.. row.Cells, Value.Ordinal(TimeOf(flow)), Value.Money(flow.RunningTotal)])),
    };
}
