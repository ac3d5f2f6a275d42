namespace PvCalculator.Web.Calculators;

/// <summary>What the everyday questions about a pension have in common.</summary>
internal static class PensionAsks
{
    public static Field Until { get; } =
        Ask.Age("until", "Until age", "age that you might live to", "90") with
        {
            SideName = new("when", "living to {0}"),
        };

    /// <summary>One offer: a monthly pension from one age until <see cref="Until"/>.</summary>
    public static Translation CarryPension(
        this Translation translation, int row, string name, Field monthly, Field startsAt)
    {
        var (given, letter) = (translation.Given, CompareFields.Letters[row - 1]);
        return translation
            .Set(new(CompareFields.Name(letter).Name, name), CompareFields.Offer.In(row).With(letter))
            .Carry(monthly, PaymentRows.Amount.In(row))
            .From(startsAt, PaymentRows.At.In(row).AtAge((int)given.Number(startsAt), given.Format))
            .Set(PaymentRows.Every.In(row).With(Interval.Month))
            .From(Until, PaymentRows.Count.In(row).UntilAge((int)given.Number(Until)));
    }

    public static Refusal? EndsTooSoon(Given given, Field startsAt) => given.Number(Until) <= given.Number(startsAt)
        ? Until.Refuse($"A pension starts at {given.Say(startsAt)}, so enter a later age than that.")
        : null;

    /// <summary>The age at which the better offer pulls ahead for good; null where it never trails.</summary>
    public static Named<Result>? BreakEvenAge(CompareCase solved) =>
        solved.Ranking is { Advantage: > 0, BreakEven.Years: > 0 and var years }
            ? new("breakEvenAge", new("Break-even at", Value.Age((double)solved.Question.Age!.Value + years)))
            : null;

    /// <summary>The positive rate at which the two are level; null unless there is just one.</summary>
    public static Named<Result>? BreakEvenRate(CompareCase solved)
    {
        var ownPercent = solved.Question.Rate.Value.NominalPercent;
        return solved.BreakEven.Percents.Where(percent => percent > 0).ToList() is [var only]
            ? new("breakEvenRate", new("Break-even return", Value.Percent(only).AsQuoted(ownPercent)))
            : null;
    }
}
