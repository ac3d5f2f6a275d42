namespace PvCalculator.Web.Input;

/// <summary>Reads amounts, percentages and terms: the number reader, plus what each kind of field allows.</summary>
public static class NumberFields
{
    public const string AmountLimit = "a thousand trillion (10^15)";

    public static decimal Amount(this Inputs inputs, Field field) => inputs.OptionalAmount(field) ?? inputs.Missing(field);

    public static decimal? OptionalAmount(this Inputs inputs, Field field)
    {
        if (inputs.Read(field) is not var (text, reading, amount))
        {
            return null;
        }

        var scale = reading.Affixes.Scale?.ToLowerInvariant();
        var problem = reading.Affixes.HasPercent || reading.Affixes.Unit is not null
                ? $"{Phrases.Quote(text)} is not an amount of money. Enter {field.Noun} as a sum, such as {field.Sample}."
            : scale is "billion" or "trillion" && inputs.Format.Locale.Culture.TwoLetterISOLanguageName is "de" or "fr"
                ? $"A {scale} means different sums in different languages. Write {field.Noun} in digits."
            : Math.Abs(amount) > Limits.MaxAmount ? $"{Phrases.Capitalize(field.Noun)} is too large. It can be up to {AmountLimit}."
            : null;
        inputs.NoteDecimalReading(text, reading, amount);
        return inputs.Accept(field, amount, problem);
    }

    /// <summary>A percentage, not yet checked against any range.</summary>
    /// <param name="per">The unit it is quoted for; null for a share, such as a tax rate.</param>
    public static decimal? OptionalPercent(this Inputs inputs, Field field, TimeUnit? per)
    {
        if (inputs.Read(field) is not var (text, reading, percent))
        {
            return null;
        }

        var (format, affixes) = (inputs.Format, reading.Affixes);
        var problem = affixes.Currency is not null || affixes.Scale is not null
                ? $"{Phrases.Quote(text)} is not a percentage. Enter {field.Noun} in percent, such as {field.Sample}."
            : affixes.Unit is { } unit && unit != per
                ? $"{Phrases.Quote(text)} names a period that this field is not set to. Enter just the percentage{(per is { } set ? $" {set.ToFrequency().Each()}" : "")}."
            : percent != reading.Value
                ? $"{Phrases.Quote(text)} could mean {format.Percent(reading.Value)} or {format.Percent(percent)}. "
                    + $"Write {NumberText.Plain(reading.Value).Replace('.', format.Locale.DecimalMark)} or {NumberText.Plain(percent)}."
            : null;

        var looksLikeFraction = percent is > 0 and < 1;
        if (looksLikeFraction && !affixes.HasPercent && per is null or TimeUnit.Year)
        {
            inputs.Notes.Add($"{Phrases.Capitalize(field.Noun)} {format.Number(percent)} was read as {format.Percent(percent)}, not {format.Percent(percent * 100)}. "
                + $"For {format.Percent(percent * 100)}, enter {format.Number(percent * 100)}.");
        }

        return inputs.Accept(field, percent, problem, looksLikeFraction && affixes.HasPercent ? "%" : "");
    }

    /// <summary>A share from 0 to 100 percent.</summary>
    public static decimal? OptionalShare(this Inputs inputs, Field field)
    {
        var percent = inputs.OptionalPercent(field, per: null);
        if (percent is < 0 or > 100)
        {
            inputs.Refuse(field, $"{Phrases.Capitalize(field.Noun)} must be from 0% to 100%.");
            return null;
        }

        return percent;
    }

    private static Term Term(this Inputs inputs, TimeUnit unit)
    {
        var (field, frequency) = (Fields.Term, unit.ToFrequency());
        if (inputs.Read(field) is not var (text, reading, length))
        {
            return Core.Term.Years(inputs.Missing(field));
        }

        var (affixes, units) = (reading.Affixes, Fields.TermUnit.KeyOf(unit));
        var problem = affixes.Currency is not null || affixes.HasPercent || (affixes.Scale is not null && affixes.Power != 3)
                ? $"{Phrases.Quote(text)} is not a length of time. Enter the number of {units}, such as {field.Sample}."
            : affixes.Unit is { } typed && typed != unit
                ? $"{Phrases.Quote(text)} is in {Fields.TermUnit.KeyOf(typed)}, but the unit is set to {units}. Change the one or the other."
            : length < 0 ? "The term cannot be negative. Enter 0 or more."
            : !Core.Term.IsValid(length, frequency) ? $"The term is too long. It can be up to {inputs.Format.Term(Core.Term.Periods(Limits.MaxYears * (int)frequency, frequency))}."
            : null;
        inputs.NoteDecimalReading(text, reading, length);
        return Core.Term.Periods(inputs.Accept(field, length, problem) ?? 0, frequency);
    }

    /// <summary>Reads <c>term</c> with its <c>termUnit</c>.</summary>
    public static (Term Term, TimeUnit Unit) TermWithUnit(this Inputs inputs) =>
        (inputs.Term(inputs.Peek(Fields.TermUnit) ?? TimeUnit.Year), inputs.Choice(Fields.TermUnit) ?? TimeUnit.Year);

    /// <summary>Refuses a required field, unless it is refused already.</summary>
    public static decimal Missing(this Inputs inputs, Field field)
    {
        inputs.Refuse(field, $"Enter {field.Noun}, such as {field.Sample}.");
        return 0;
    }

    private static (string Text, NumberReading Reading, decimal Value)? Read(this Inputs inputs, Field field)
    {
        if (inputs.Text(field) is not { } text)
        {
            return null;
        }

        var reading = NumberReader.Read(text);
        if (reading is { IsNumber: true, IsTooSmall: false })
        {
            return (text, reading, reading.Under(inputs.Format.Locale.DecimalMark));
        }

        var cause = reading.Fault switch
        {
            NumberFault.BadGrouping => "has separators that do not mark off thousands, so it is not one number",
            NumberFault.BadSign => "has more than one sign, or a bracket without its pair",
            NumberFault.TooLarge => "is too large",
            NumberFault.None => "is too close to zero to work with",
            _ => "is not a number",
        };
        inputs.Refuse(field, $"{Phrases.Quote(text)} {cause}. Enter {field.Noun} as a number, such as {field.Sample}.");
        return null;
    }

    private static decimal? Accept(this Inputs inputs, Field field, decimal value, string? problem, string sign = "")
    {
        if (problem is not null)
        {
            inputs.Refuse(field, problem);
            return null;
        }

        inputs.Link?.Add(field, NumberText.For(inputs.Format.Locale, value) + sign);
        return value;
    }

    // "1234,567" cannot be grouped digits, but someone whose comma marks thousands may have meant it so.
    private static void NoteDecimalReading(this Inputs inputs, string text, NumberReading reading, decimal value)
    {
        var isStrayMark = value.Scale == 3 && Math.Abs(value) is >= 1_000 and <= Limits.MaxAmount && reading.DecimalMark != inputs.Format.Locale.DecimalMark;
        if (value == reading.Value && (reading.IsAmbiguous || isStrayMark))
        {
            var thousands = NumberText.Plain(reading.AsThousands ?? (value * 1_000));
            inputs.Notes.Add($"{Phrases.Quote(text)} was read as {inputs.Format.Number(value)}, with a decimal {(reading.DecimalMark == ',' ? "comma" : "point")}. "
                + $"If you meant {thousands}, write it that way or change the number format.");
        }
    }
}
