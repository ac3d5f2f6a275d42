using System.Globalization;
using PvCalculator.Core;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <summary>The spreadsheet formula for an annuity's unknown, with its signs arranged to give what the page shows.</summary>
internal static class AnnuityFormula
{
    public static string? For(AnnuityQuestion question, AnnuitySolution solution) => question switch
    {
        { Rises: false, Term.IsForever: false } => Level(question, solution),
        { Unknown: AnnuityPart.Rate, Rises: false } => PerpetuityRate(question),
        { Unknown: AnnuityPart.Rate } => null,
        _ => YearByYear(question),
    };

    private static string? Level(AnnuityQuestion question, AnnuitySolution solution)
    {
        // A spreadsheet counts money paid out as negative: a borrower receives the sum today, and a saver pays it in.
        var side = question.IsLoan ? 1 : -1;
        var present = Sheet.Number(side * question.Present);
        var payment = Sheet.Number(-question.Payment);
        var future = Sheet.Number(-side * question.Future);
        var (periods, type) = (Sheet.Periods(question.Term, question.Frequency), TypeArgument(question));
        if (question.Unknown == AnnuityPart.Rate)
        {
            // RATE needs a guess near the root, and has none to find where a double cannot hold 1 + i.
            var guess = (solution.PercentPerPayment / 100).ToString("G6", CultureInfo.InvariantCulture);
            return guess == "-1" ? null : Nominal($"RATE({periods},{payment},{present},{future},{type},{guess})", question);
        }

        var rate = Sheet.PerPeriod(question.Rate, question.Frequency);
        return question.Unknown switch
        {
            AnnuityPart.Payment => $"=-PMT({rate},{periods},{present},{future},{type})",
            AnnuityPart.PresentValue => $"={MinusIf(!question.IsLoan)}PV({rate},{periods},{payment},{future},{type})",
            AnnuityPart.FutureValue => $"={MinusIf(question.IsLoan)}FV({rate},{periods},{payment},{present},{type})",
            _ when question.Present == question.Future => null,
            _ => $"=NPER({rate},{payment},{present},{future},{type})",
        };
    }

    private static string PerpetuityRate(AnnuityQuestion question)
    {
        var (present, payment) = (Sheet.Operand(question.Present), Sheet.Operand(question.Payment));
        var earning = question.PaysFirst ? $"({present}-{payment})" : present;
        return Nominal($"{payment}/{earning}", question);
    }

    private static string Nominal(string perPayment, AnnuityQuestion question) =>
        $"={Sheet.NominalFrom(perPayment, question.Frequency, question.Compounding)}";

    // No built-in function takes rising or endless payments, so these are valued a year at a time.
    private static string YearByYear(AnnuityQuestion question)
    {
        var perYear = (int)question.Frequency;
        var rate = Sheet.PerPeriod(question.Rate, question.Frequency);
        string WorthOf(int payments) => $"PV({rate},{payments},-1,0,{TypeArgument(question)})";

        var yearOnYear = $"(1+{Sheet.Fraction(question.Annuity.GrowthPercent)})/(1+{rate})^{perYear}";
        var present = Sheet.Operand(question.Present);
        var payment = Sheet.Operand(question.IsLoan ? question.Payment : -question.Payment);
        if (question.Term.PeriodsAt(question.Frequency) is not { } periods)
        {
            return question.Unknown == AnnuityPart.Payment
                ? $"={present}*(1-{yearOnYear})/{WorthOf(perYear)}"
                : $"={payment}*{WorthOf(perYear)}/(1-{yearOnYear})";
        }

        // FV(q − 1, years, −1) is 1 + q + q² + …, and unlike the closed form it holds at q = 1.
        var (years, rest) = Math.DivRem((int)periods, perYear);
        var partYear = rest == 0 ? "" : $"+({yearOnYear})^{years}*{WorthOf(rest)}";
        var factor = $"({WorthOf(perYear)}*FV({yearOnYear}-1,{years},-1){partYear})";
        var growth = $"(1+{rate})^{(int)periods}";
        var future = Sheet.Operand(question.Future);
        return question.Unknown switch
        {
            AnnuityPart.Payment => $"={MinusIf(!question.IsLoan)}({present}-{future}/{growth})/{factor}",
            AnnuityPart.PresentValue => $"={payment}*{factor}+{future}/{growth}",
            _ => $"=({present}-{payment}*{factor})*{growth}",
        };
    }

    private static int TypeArgument(AnnuityQuestion question) => question.PaysFirst ? 1 : 0;

    private static string MinusIf(bool isTurned) => isTurned ? "-" : "";
}
