namespace PvCalculator.Web.Forms;

/// <summary>Reads sums of money.</summary>
public static class AmountFields
{
    public static Parsed<decimal> Amount(this Form form, Field field) => form.OptionalAmount(field).Required(field);

    /// <param name="paid">How often it is paid, for an amount that may be typed as "500 a month".</param>
    public static Parsed<decimal?> OptionalAmount(this Form form, Field field, Frequency? paid = null) =>
        TypedNumber.Read(form, field).IfGiven(typed => typed
            .AcceptUnless(Problem(typed, paid))
            .WithNote(typed.DecimalNote())
            .WithNote(OtherCurrencyNote(typed)));

    /// <summary>The same, for an amount that cannot be negative.</summary>
    public static Parsed<decimal?> OptionalSum(this Form form, Field field, Frequency? paid = null) => form
        .OptionalAmount(field, paid)
        .RefuseIf(amount => amount < 0, field.Refuse($"{field.Subject} cannot be negative. Leave out the minus."))
        .Select(amount => amount < 0 ? 0 : amount);

    private static string? OtherCurrencyNote(TypedNumber typed) =>
        typed.Affixes.Currency is { } mark && !CurrencyMarks.CanMean(mark, typed.Format.Currency, typed.Format.Locale)
            ? $"{typed.Quoted} was read as {typed.Format.ShortMoney(typed.Value)}, because the currency is set to "
                + $"{typed.Format.Currency.Code}. Nothing is converted; change the currency to show another sign."
            : null;

    private static string? Problem(TypedNumber typed, Frequency? paid)
    {
        var field = typed.Field;
        var each = typed.Affixes.Unit?.ToFrequency();
        if (paid is { } chosen && each is not null && each != chosen)
        {
            return field.Per is null
                ? $"{typed.Quoted} names one period, but the payments are set to come {chosen.Adverb()}. Change the one or the other."
                : $"{typed.Quoted} is not a {chosen.Adverb()} amount. Enter what it comes to each {chosen.PeriodNoun()}, such as {field.Sample}.";
        }

        if (typed.Affixes.HasPercent || (each is not null && paid is null))
        {
            return $"{typed.Quoted} is not an amount of money. Enter {field.Noun} as a sum, such as {field.Sample}.";
        }

        var scale = typed.Affixes.Scale?.ToLowerInvariant();
        var usesLongScale = typed.Format.Locale.Culture.TwoLetterISOLanguageName is "de" or "fr";
        if (usesLongScale && scale is "billion" or "trillion")
        {
            return $"A {scale} means different sums in different languages. Write {field.Noun} in digits.";
        }

        var tooLarge = $"{field.Subject} is too large. It can be up to {Phrases.AmountLimit}.";
        return Limits.IsAmount(typed.Value) ? null : tooLarge;
    }
}
