namespace PvCalculator.Web.Forms;

/// <summary>Reads ages.</summary>
public static class AgeFields
{
    /// <param name="oldest">The highest that is taken, where that is not the oldest that a plan runs to.</param>
    public static Parsed<int?> OptionalAge(this Form form, Field field, int oldest = Retirement.OldestAge) =>
        TypedNumber.Read(form, field)
            .IfGiven(typed => typed.AcceptUnless(IsAge(typed, oldest) ? null : NotAnAge(typed)))
            .Select(age => (int?)age);

    private static bool IsAge(TypedNumber typed, int oldest) =>
        typed is { Reading.IsBare: true, Affixes.Unit: null or TimeUnit.Year, Value: >= 0 and var age }
        && age <= oldest
        && decimal.IsInteger(age);

    private static string NotAnAge(TypedNumber typed) =>
        $"{typed.Quoted} is not an age in whole years, up to {Retirement.OldestAge}. "
        + $"Enter {typed.Field.Noun}, such as {typed.Field.Sample}.";
}
