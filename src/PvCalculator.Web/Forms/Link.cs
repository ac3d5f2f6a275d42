namespace PvCalculator.Web.Forms;

/// <summary>One input in a link, written so that it reads back the same.</summary>
public sealed record Parameter(string Name, string Text)
{
    /// <summary>Its value, where it is a number.</summary>
    public decimal? Value { get; private init; }

    /// <summary>Its value, where it is a date.</summary>
    public DateOnly? Date { get; init; }

    public bool IsDate => Date is not null;

    /// <summary>Its value, where it is a length of time that carries its own unit.</summary>
    public Term? Time { get; init; }

    public bool IsPercent { get; private init; }

    public static Parameter Number(Field field, decimal number, bool hasPercentSign = false) =>
        new(field.Name, NumberText.For(Locale.Default, number) + (hasPercentSign ? "%" : ""))
        {
            Value = number,
            IsPercent = field.Kind == FieldKind.Percent,
        };

    public string TextIn(Locale locale) => Value is null ? Text : Text.Replace('.', locale.DecimalMark);
}

public static class Link
{
    /// <summary>Kestrel and nginx refuse a request line over 8 KB; this leaves room for a path and its prefix.</summary>
    public const int LongestQuery = 7_500;

    /// <summary>"?a=1&amp;b=2", or nothing where there is no parameter.</summary>
    public static string Query(IEnumerable<Parameter> parameters, Locale locale)
    {
        // A rate and a term may both bring the day count.
        var pairs = parameters.Select(one => $"{one.Name}={Uri.EscapeDataString(one.TextIn(locale))}").Distinct();
        var query = string.Join('&', pairs);
        return query.Length == 0 ? "" : $"?{query}";
    }
}
