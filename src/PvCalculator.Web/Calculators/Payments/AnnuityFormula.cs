namespace PvCalculator.Web.Calculators.Payments;

/// <summary>The spreadsheet formula for an annuity's unknown, with the signs arranged to give it as the page shows it.</summary>
internal static class AnnuityFormula
{
    public static string? For(AnnuityQuestion question, AnnuitySolution solution) =>
        question.Annuity.GrowthPercent == 0 && !question.Term.IsForever ? Level(question, solution) : FromFactor(question);

    private static string? Level(AnnuityQuestion question, AnnuitySolution solution)
    {
        var frequency = question.Annuity.Frequency;
        var (periods, type) = (Sheet.Periods(question.Term, frequency), question.PaysFirst ? 1 : 0);

        // A spreadsheet counts money paid out as negative: a borrower receives the sum today, and a saver pays it in.
        var side = question.IsLoan ? 1 : -1;
        string present = Sheet.Number(side * question.Present), payment = Sheet.Number(-question.Payment), future = Sheet.Number(-side * question.Future);
        if (question.Unknown == Unknown.Rate)
        {
            // RATE needs a guess near the root, and has none to find where a double cannot hold 1 + i.
            var guess = (solution.PercentPerPayment / 100).ToString("G6", CultureInfo.InvariantCulture);
            return guess == "-1" ? null : "=" + Nominal($"RATE({periods},{payment},{present},{future},{type},{guess})", frequency, question.Compounding);
        }

        var rate = Sheet.PerPeriod(question.Rate, frequency);
        return question.Unknown switch
        {
            Unknown.Payment => $"=-PMT({rate},{periods},{present},{future},{type})",
            Unknown.PresentValue => $"={(question.IsLoan ? "" : "-")}PV({rate},{periods},{payment},{future},{type})",
            Unknown.FutureValue => $"={(question.IsLoan ? "-" : "")}FV({rate},{periods},{payment},{present},{type})",
            _ => question.Present == question.Future ? null : $"=NPER({rate},{payment},{present},{future},{type})",
        };
    }

    private static string Nominal(string perPayment, Frequency frequency, Frequency compounding) =>
        compounding == frequency ? perPayment + Sheet.Times((int)frequency)
        : compounding == Frequency.Continuously ? $"LN(1+{perPayment}){Sheet.Times((int)frequency)}"
        : $"((1+{perPayment})^({(int)frequency}{Sheet.Over((int)compounding)})-1){Sheet.Times((int)compounding)}";

    // No built-in function takes rising or endless payments, so these are valued a year at a time.
    private static string? FromFactor(AnnuityQuestion question)
    {
        var (annuity, type) = (question.Annuity, question.PaysFirst ? 1 : 0);
        var perYear = (int)annuity.Frequency;
        if (question.Unknown == Unknown.Rate)
        {
            var isPlainPerpetuity = question.Term.IsForever && annuity.GrowthPercent == 0;
            var earning = question.PaysFirst ? $"({Sheet.Term(question.Present)}-{Sheet.Term(question.Payment)})" : Sheet.Term(question.Present);
            return isPlainPerpetuity ? "=" + Nominal($"{Sheet.Term(question.Payment)}/{earning}", annuity.Frequency, question.Compounding) : null;
        }

        var rate = Sheet.PerPeriod(question.Rate, annuity.Frequency);
        string year = $"PV({rate},{perYear},-1,0,{type})", ratio = $"(1+{Sheet.Fraction(annuity.GrowthPercent)})/(1+{rate})^{perYear}";
        string present = Sheet.Term(question.Present), payment = Sheet.Term(question.IsLoan ? question.Payment : -question.Payment);
        if (question.Term.PeriodsAt(annuity.Frequency) is not { } periods)
        {
            return question.Unknown == Unknown.Payment ? $"={present}*(1-{ratio})/{year}" : $"={payment}*{year}/(1-{ratio})";
        }

        // FV(q − 1, years, −1) is 1 + q + q² + …, and unlike the closed form it holds at q = 1.
        var (years, rest) = Math.DivRem((int)periods, perYear);
        var factor = $"({year}*FV({ratio}-1,{years},-1){(rest == 0 ? "" : $"+({ratio})^{years}*PV({rate},{rest},-1,0,{type})")})";
        string growth = $"(1+{rate})^{(int)periods}", future = Sheet.Term(question.Future);
        return question.Unknown switch
        {
            Unknown.Payment => $"={(question.IsLoan ? "" : "-")}({present}-{future}/{growth})/{factor}",
            Unknown.PresentValue => $"={payment}*{factor}+{future}/{growth}",
            _ => $"=({present}-{payment}*{factor})*{growth}",
        };
    }
}
