namespace PvCalculator.Text.Tests.Writing;

public class FormatTests
{
    private static readonly Format Dollars = new(Currency.Default, Locale.Default);

    [Theory]
    [InlineData("en-US", "USD", "-$1,234,567.50")]
    [InlineData("de-DE", "EUR", "-1.234.567,50 €")]
    [InlineData("en-IN", "INR", "-₹12,34,567.50")]
    [InlineData("en-CA", "USD", "-US$1,234,567.50")]
    [InlineData("en-US", "KWD", "-KWD 1,234,567.500")]
    public void Money_is_written_as_the_locale_writes_it(string locale, string currency, string expected)
    {
        var format = new Format(Currency.Find(currency)!, Locale.Find(locale)!);
        format.Money(-1_234_567.5m).Replace('\u00a0', ' ').Should().Be(expected);
    }

    [Fact]
    public void Money_keeps_digits_finer_than_the_minor_unit() => Dollars.Money(0.12500m).Should().Be("$0.125");

    [Fact]
    public void Zero_is_never_written_with_a_minus()
    {
        var zero = decimal.Negate(0.00m);
        (Dollars.Money(zero), Dollars.Number(zero), NumberText.Plain(zero)).Should().Be(("$0.00", "0", "0"));
    }

    [Fact]
    public void The_minus_is_a_hyphen_even_where_the_culture_has_its_own() =>
        new Format(Currency.Default, Locale.Find("sv-SE")!).Number(-1.5m).Should().Be("-1,5");
}
