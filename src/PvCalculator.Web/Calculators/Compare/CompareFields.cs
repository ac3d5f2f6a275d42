namespace PvCalculator.Web.Calculators;

/// <summary>The inputs of the compare page. An offer goes by its letter, from 'A' to 'D'.</summary>
public static class CompareFields
{
    public const string Letters = "ABCD";

    public static ChoiceField<char> Offer { get; } = new("offer", "offer that the row belongs to",
        [.. Letters.Select(letter => new Choice<char>(letter, KeyOf(letter), $"Offer {letter}"))]);

    public static ChoiceField<Goal> Goal { get; } = new("goal", Noun.AsIs("whether the amounts are received or paid"),
    [
        new(Core.Goal.Receive, "receive", "I receive them"),
        new(Core.Goal.Pay, "pay", "I pay them"),
    ]);

    public static Field Age { get; } = new("age", FieldKind.Term, Noun.AsIs("your age now"), "62");

    /// <summary>Takes the place of the offer's tax in one row.</summary>
    public static Field RowTax { get; } = Field.Percent("tax", "payment's own tax", "0") with { Label = "own tax" };

    public static RowList Rows { get; } = PaymentRows.List with { Columns = [.. PaymentRows.List.Columns, RowTax, Offer] };

    public static IReadOnlyList<Field> All { get; } =
    [
        .. Rows.FirstRow, .. Letters.Select(Name), .. Letters.Select(Tax),
        Fields.Rate, Age, Goal, Fields.Compounding, PaymentRows.ValueAt, Fields.DayCount,
    ];

    public static string KeyOf(char letter) => $"{char.ToLowerInvariant(letter)}";

    public static Field Name(char letter) => Field.Text($"name{letter}", $"name of offer {letter}", "Pension");

    public static Field Tax(char letter) => Field.Percent($"tax{letter}", $"tax on offer {letter}", "25");

    /// <summary>The inputs of one row, for a link from another page.</summary>
    public static Parameter[] Row(int row, char offer, decimal amount, params Parameter[] timing) =>
    [
        Offer.In(row).With(offer),
        PaymentRows.Amount.In(row).With(amount),
        .. timing.Select(parameter => parameter with { Name = parameter.Name + row }),
    ];
}
