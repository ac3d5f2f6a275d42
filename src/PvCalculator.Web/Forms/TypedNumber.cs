namespace PvCalculator.Web.Forms;

/// <summary>A number in a field, before the kind of field has had its say.</summary>
internal readonly record struct TypedNumber(Field Field, string Text, NumberReading Reading, Format Format)
{
    // These say how a rate compounds, and an APR says it differently in different countries.
    private static readonly string[] RateNames = ["APR", "APY", "AER"];

    /// <summary>The number under the visitor's locale.</summary>
    public decimal Value => Reading.Under(Format.Locale.DecimalMark);

    public NumberAffixes Affixes => Reading.Affixes;

    public string Quoted => Phrases.Quote(Text);

    public bool WasReadAsThousands => Value != Reading.Value;

    public static Parsed<TypedNumber?> Read(Form form, Field field) =>
        form.Entries.Text(field).Then(text => text is null ? Parsed.Absent<TypedNumber>() : Read(form, field, text));

    /// <summary>The value, put in the link; or a refusal, where the field has found a problem with it.</summary>
    public Parsed<decimal?> AcceptUnless(string? problem, bool hasPercentSign = false) => problem is null
        ? Parsed.Of<decimal?>(Value).With(Parameter.Number(Field, Value, hasPercentSign))
        : Parsed.Refused<decimal>(Field.Refuse(problem));

    /// <summary>A note where a mark was taken as a decimal one, but may have been meant for thousands.</summary>
    public string? DecimalNote()
    {
        // "1234,567" cannot be grouped digits, but someone whose comma marks thousands may have meant it so.
        var hasStrayMark = Value.Scale == 3
            && Math.Abs(Value) is >= 1_000 and <= Limits.MaxAmount
            && Reading.DecimalMark != Format.Locale.DecimalMark;
        if (WasReadAsThousands || !(Reading.IsAmbiguous || hasStrayMark))
        {
            return null;
        }

        var mark = Reading.DecimalMark == ',' ? "comma" : "point";
        var thousands = NumberText.Plain(Reading.AsThousands ?? (Value * 1_000));
        return $"{Quoted} was read as {Format.Number(Value)}, with a decimal {mark}. "
            + $"If you meant {thousands}, write it that way or change the number format.";
    }

    /// <summary>The unit of this number: one typed beside it wins over the unit's own field, which then follows it.</summary>
    public static Parsed<TimeUnit> UnitOf(Parsed<TypedNumber?> typed, Form form, ChoiceField<TimeUnit> field)
    {
        var chosen = form.Choice(field, TimeUnit.Year);
        return typed.Value?.Affixes.Unit is { } unit && unit != chosen.Value && !chosen.IsRefused
            ? Parsed.Of(unit).With(field.With(unit)).With(new Refill(field.Name, () => field[unit].Key))
            : chosen;
    }

    /// <summary>Reads a part of the field's entry.</summary>
    public static Parsed<TypedNumber?> Read(Form form, Field field, string text)
    {
        var mayBeLength = field.Kind is FieldKind.Term or FieldKind.Moment or FieldKind.Count or FieldKind.Age;
        var reading = mayBeLength ? TermReader.Read(text) : TypedNumberReader.Read(text);
        if (reading is { IsNumber: true, IsTooSmall: false })
        {
            return Parsed.Of<TypedNumber?>(new(field, text, reading, form.Format));
        }

        if (field.Kind == FieldKind.Percent && RateNames.FirstOrDefault(text.ToUpperInvariant().Contains) is { } name)
        {
            return Parsed.Refused<TypedNumber>(field.Refuse(
                $"Enter the rate without “{name}”. An APY, an AER or a UK or EU APR compounds annually, so choose that if the form asks."));
        }

        var advice = $"Enter {field.Noun} as a number, such as {field.Sample}.";
        return Parsed.Refused<TypedNumber>(field.Refuse($"{Phrases.Quote(text)} {Cause(reading)}. {advice}"));
    }

    private static string Cause(NumberReading reading) => reading switch
    {
        { IsTooSmall: true } => "is too close to zero to work with",
        { Fault: NumberFault.BadGrouping } => "has separators that do not mark off thousands, so it is not one number",
        { Fault: NumberFault.BadSign } => "has more than one sign, or a bracket without its pair",
        { Fault: NumberFault.TooLarge } => "is too large",
        _ => "is not a number",
    };
}
