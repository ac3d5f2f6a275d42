using PvCalculator.Text.Tables;

namespace PvCalculator.Web.Calculators;

/// <summary>Payments that are typed into rows, for a visitor who has no table.</summary>
public static class ReturnsRows
{
    public static Field Amount { get; } = Field.Amount("amount", "amount", "5000");

    public static Field Date { get; } = Field.Date("date", "date of the payment") with { Sample = "2022-07-15", Label = "date" };

    public static ChoiceField<bool> IsTakenOut { get; } =
        new("way", Noun.AsIs("which way the money went"), [new(false, "paid", "Paid in"), new(true, "taken", "Taken out")]) { Label = "way" };

    public static RowList List { get; } = new("payment", Amount, Date, IsTakenOut);

    /// <summary>A table, once there is one, takes the place of the rows.</summary>
    public static bool AreInUse(Entries entries) =>
        entries is { Upload: null or { Count: 0 }, BodyFault: null } && entries[FlowFields.Flows.Name] == "" && List.Sent(entries).Count > 0;

    public static Parsed<FlowTable> Read(Form form)
    {
        var rows = List.Read(form, row =>
            from amount in form.OptionalSum(Amount.In(row)).Required(Amount.In(row))
            from date in form.OptionalDate(Date.In(row)).Required(Date.In(row))
            from isTakenOut in form.Choice(IsTakenOut.In(row), false)
            select (Date: date, Amount: isTakenOut ? amount : -amount));
        var first = Amount.In(List.Sent(form.Entries)[0]);
        var whole = rows.Check(read => read.Any(row => row.Amount < 0) ? null : first.Refuse("Enter at least one amount that you paid in, such as 5000."));

        // Refused rows have no dates, so that nothing else is judged by their placeholders.
        return whole.Select(read => whole.IsRefused
            ? new FlowTable([])
            : new FlowTable([.. read.Select(row => row.Amount)]) { Dates = [.. read.Select(row => row.Date)] });
    }
}
