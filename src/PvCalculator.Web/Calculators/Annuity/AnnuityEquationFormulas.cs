using System.Globalization;

namespace PvCalculator.Web.Calculators;

/// <summary>The formula for an annuity's unknown, with its signs arranged to give what the page shows.</summary>
/// <remarks>These repeat the rules of Core's AnnuityEquation. Change both together.</remarks>
internal sealed class AnnuityEquationFormulas(AnnuityCase solved)
{
    private readonly AnnuityQuestion question = solved.Question;
    private readonly string present = FormulaText.Input(AnnuityFields.Pv, solved.Question.Present);
    private readonly string payment = FormulaText.Input(AnnuityFields.Payment, solved.Question.Payment);
    private readonly string future = FormulaText.Input(AnnuityFields.Fv, solved.Question.Future);
    private readonly int type = solved.Question.PaysFirst ? 1 : 0;

    // A spreadsheet counts money paid out as negative: a borrower receives the sum today, and a saver pays it in.
    private (string Pv, string Pmt, string Fv) Signed =>
        (MinusIf(!question.IsLoan) + present, $"-{payment}", MinusIf(question.IsLoan) + future);

    private string Periods => SheetTerm.Fixed(question.Term).Periods(question.Frequency);

    public string? Unknown => question switch
    {
        { Rises: false, Term.IsForever: false } => Level(),
        { Unknown: AnnuityPart.Rate } => FoundRate,
        { Unknown: AnnuityPart.Term } => null,
        _ => YearByYear(question.Unknown, GivenRate),
    };

    private string GivenRate => SheetRate.Given(Fields.Rate, question.Rate).PerPeriod(question.Frequency);

    /// <summary>For the rate between payments; null for level ones for ever, where a division gives it.</summary>
    public SearchPart? Search => question switch
    {
        { Rises: false, Term.IsForever: true } => null,
        _ => new("perPayment", "The rate that fits", solved.Solution.PercentPerPayment, Surplus)
        {
            Floor = question.Term.IsForever ? $"((1+{Growth})^(1/{question.Frequency.PerYear()})-1)" : null,
            Function = RateByFunction(),
        },
    };

    /// <summary>Whether the unknown follows the yearly rise. Only then may a workbook let that be changed.</summary>
    public bool FollowsGrowth => question.Rises || (question.Term.IsForever && !solved.Finds(AnnuityPart.Rate));

    /// <summary>The yearly rate in a workbook, where a search backs up the page's formula.</summary>
    public string FoundRate => Nominal(Search?.Found ?? PerpetuityRate);

    /// <summary>Whether a payment only meets the interest. NPER can make a long term out of the noise.</summary>
    public string StandsStill
    {
        get
        {
            var paid = $"{MinusIf(!question.IsLoan)}{payment}*(1+{GivenRate}*{type})";
            string At(string balance) => $"ABS({paid}-{balance}*{GivenRate})<1E-12*ABS({payment})";
            return $"OR({At(present)},{At(future)})";
        }
    }

    private string PerpetuityRate => $"{payment}/{(question.PaysFirst ? $"({present}-{payment})" : present)}";

    private string Growth => FormulaText.Input(AnnuityFields.Growth, question.Annuity.GrowthPercent);

    private static string MinusIf(bool isTurned) => isTurned ? "-" : "";

    private string Nominal(string perPayment) =>
        FormulaText.NominalFrom(perPayment, question.Frequency, question.Compounding);

    private string Surplus(string rate) => question switch
    {
        { Rises: true } => $"{YearByYear(AnnuityPart.PresentValue, rate)}-{present}",
        { IsLoan: true } => $"PV({rate},{Periods},{Signed.Pmt},{Signed.Fv},{type})-{present}",
        _ => $"FV({rate},{Periods},{Signed.Pmt},{Signed.Pv},{type})-{future}",
    };

    // RATE takes level payments and a guess near the root, and has none to find where a double cannot hold 1 + i.
    private string? RateByFunction()
    {
        var (pv, pmt, fv) = Signed;
        var guess = (solved.Solution.PercentPerPayment / 100).ToString("G6", CultureInfo.InvariantCulture);
        return question.Rises || guess == "-1" ? null : $"RATE({Periods},{pmt},{pv},{fv},{type},{guess})";
    }

    private string? Level()
    {
        var ((pv, pmt, fv), periods) = (Signed, Periods);
        return question.Unknown switch
        {
            AnnuityPart.Rate => RateByFunction() is { } perPayment ? Nominal(perPayment) : null,
            AnnuityPart.Payment => $"-PMT({GivenRate},{periods},{pv},{fv},{type})",
            AnnuityPart.PresentValue => $"{MinusIf(!question.IsLoan)}PV({GivenRate},{periods},{pmt},{fv},{type})",
            AnnuityPart.FutureValue => $"{MinusIf(question.IsLoan)}FV({GivenRate},{periods},{pmt},{pv},{type})",
            _ when question.Present == question.Future => null,
            _ => $"NPER({GivenRate},{pmt},{pv},{fv},{type})",
        };
    }

    // No built-in function takes rising or endless payments, so these are valued a year at a time.
    private string YearByYear(AnnuityPart unknown, string rate)
    {
        string WorthOf(int payments) => $"PV({rate},{payments},-1,0,{type})";
        var perYear = question.Frequency.PerYear();
        var yearOnYear = $"(1+{Growth})/(1+{rate})^{perYear}";
        var paid = question.IsLoan ? payment : $"(-{payment})";
        if (question.Term.PeriodsAt(question.Frequency) is not { } periods)
        {
            // Where the rise matches or outruns the rate, this divides by 0, which gives an error.
            var worthOfAll = $"{WorthOf(perYear)}/MAX({FormulaText.WithoutNoise($"1-{yearOnYear}")},0)";
            return unknown == AnnuityPart.Payment ? $"{present}/({worthOfAll})" : $"{paid}*{worthOfAll}";
        }

        // FV(q − 1, years, −1) is 1 + q + q² + …, and unlike the closed form it holds at q = 1.
        var (years, rest) = Math.DivRem((int)periods, perYear);
        var partYear = rest == 0 ? "" : $"+({yearOnYear})^{years}*{WorthOf(rest)}";
        var factor = $"({WorthOf(perYear)}*FV({FormulaText.WithoutNoise($"{yearOnYear}-1")},{years},-1){partYear})";
        var growth = $"(1+{rate})^{(int)periods}";
        return unknown switch
        {
            AnnuityPart.Payment => $"{MinusIf(!question.IsLoan)}({present}-{future}/{growth})/{factor}",
            AnnuityPart.PresentValue => $"{paid}*{factor}+{future}/{growth}",
            _ => $"({present}-{paid}*{factor})*{growth}",
        };
    }
}
