using PvCalculator.Text;
using PvCalculator.Web.Input;

namespace PvCalculator.Web.Tests.Input;

public class NumberTests
{
    [Theory]
    [InlineData("1234.56", "1,234.56", "1.234,56", "1 234,56 €", "1\u202f234,56", "1'234.56", "CHF 1’234.56", "$1,234.56", "US$ 1234.56", "1234,56 zł", "١٬٢٣٤٫٥٦", "１，２３４．５６", "+1234.56", "\u200e1234.56")]
    [InlineData("1234567.89", "12,34,567.89", "₹12,34,567.89", "Rs.1,234,567.89", "1 234 567,89 kr.", "1.23456789E+06", "1,23456789e6")]
    [InlineData("-500", "(500)", "($500)", "$(500)", "−500", "–500", "-$500", "$-500", "500-", "- 500", "(500.00) usd")]
    [InlineData("50000", "50k", "50 K", "$50k", "50k€", "50 kEUR", "50 thousand", "0.05m", "0,5 lakh", "5万")]
    [InlineData("2500000", "2.5 million", "2,5 Mio. €", "2.5MM", "25 lakh", "0.25 crore", "2,500,000", "2.500.000")]
    [InlineData("0.125", "0,125", ".125", ",125", "0.125", "125e-3")]
    [InlineData("100", "100.", "100,-", "Fr. 100.–", " 100 ", "100 dollars", "१००")]
    [InlineData("1.23", "1,23")]
    public void A_form_with_one_meaning_is_read_in_any_locale(string expected, params string[] forms)
    {
        foreach (var (form, locale) in forms.SelectMany(form => new[] { (form, "en-US"), (form, "de-DE"), (form, "fr-FR") }))
        {
            var inputs = Entered("fv", form, locale);
            (inputs.Amount(Fields.Fv), inputs.IsRefused, inputs.Notes.Count).Should().Be((decimal.Parse(expected, CultureInfo.InvariantCulture), false, 0), "{0} in {1}", form, locale);
        }
    }

    [Theory]
    [InlineData("is not a number", "abc", "NaN", "∞", "12abc", "1-2", "0x10", "1/2", "5²", "50¢", "5 cr", "1e", "$", "5k5", "1e5.5", "1\t250", "USD 5 EUR")]
    [InlineData("do not mark off thousands", "1,2,3", "10 20", "1.2.3", "1,23,45", "1,,000", "1,234,56", "1.234.56", "1,234 567", "1, 234", "0,123,456")]
    [InlineData("more than one sign", "--5", "(5", "-(5)", "-5-")]
    [InlineData("too large", "1e400", "1e99999999999", "1000000000000000.01", "2000 trillion")]
    [InlineData("too close to zero", "1e-40")]
    [InlineData("not an amount of money", "5%", "5 years")]
    public void Anything_else_is_refused_with_its_cause(string cause, params string[] forms)
    {
        foreach (var form in forms)
        {
            var inputs = Entered("fv", form);
            inputs.Amount(Fields.Fv);
            inputs.Errors.GetValueOrDefault("fv").Should().Contain(cause, form);
        }
    }

    [Theory]
    [InlineData("25,000", "en-US", 25_000, false)]
    [InlineData("25.000", "en-US", 25, true)]
    [InlineData("25.000", "de-DE", 25_000, false)]
    [InlineData("25,000", "fr-FR", 25, true)]
    [InlineData("1,500k", "en-US", 1_500_000, false)]
    [InlineData("1234,567", "en-US", 1_234.567, true)]
    public void The_locale_decides_the_ambiguous_form(string form, string locale, decimal expected, bool hasNote)
    {
        var inputs = Entered("fv", form, locale);
        (inputs.Amount(Fields.Fv), inputs.Notes.Count > 0).Should().Be((expected, hasNote));
    }

    [Fact]
    public void A_rate_read_as_thousands_is_refused_with_both_readings()
    {
        var inputs = Entered("rate", "5,125");
        inputs.Rate(Fields.Rate);
        inputs.Errors["rate"].Should().Contain("5.125%").And.Contain("5125%");
    }

    [Theory]
    [InlineData("0.08", 0.08, true)]
    [InlineData("0.08%", 0.08, false)]
    [InlineData("%8", 8, false)]
    [InlineData("8% a year", 8, false)]
    [InlineData("7,5 % p.a.", 7.5, false)]
    public void Rates_are_in_percent(string form, decimal expected, bool hasNote)
    {
        var inputs = Entered("rate", form);
        (inputs.Rate(Fields.Rate).Percent, inputs.Notes.Count > 0).Should().Be((expected, hasNote));
    }

    [Theory]
    [InlineData("18 months")]
    [InlineData("$5")]
    [InlineData("5m")]
    public void A_term_in_another_unit_is_refused(string form)
    {
        var inputs = Entered("term", form);
        inputs.TermWithUnit();
        inputs.IsRefused.Should().BeTrue();
    }

    [Fact]
    public void Whatever_is_printed_in_any_locale_reads_back()
    {
        var random = new Random(10);
        foreach (var name in Locale.Offered.Select(locale => locale.Name).Concat(CultureInfo.GetCultures(CultureTypes.SpecificCultures).Select(culture => culture.Name)))
        {
            if (Locale.Find(name) is not { } locale)
            {
                continue;
            }

            foreach (var currency in Locale.Offered.Contains(locale) ? Currency.All : [Currency.Default, Currency.Find(locale.HomeCurrency ?? "") ?? Currency.Default])
            {
                var format = new Format(currency, locale);
                var amount = decimal.Round((random.NextInt64((long)Math.Pow(10, random.Next(1, 18))) / 1_000m) - 500, currency.Decimals);
                var percent = random.Next(-99_000, 9_999_000) / 1_000m;
                foreach (var printed in new[] { format.Money(amount), format.ShortMoney(amount), format.Number(amount) })
                {
                    Entered("fv", printed, name).Amount(Fields.Fv).Should().Be(amount, "{0} in {1}", printed, name);
                }

                Entered("fv", NumberText.For(locale, amount), "en-US").Amount(Fields.Fv).Should().Be(amount);
                Entered("rate", format.Percent(percent), name).Rate(Fields.Rate).Percent.Should().Be(percent);
                Entered("rate", format.Percent((double)percent), name).Rate(Fields.Rate).Percent.Should().Be(percent);
            }
        }
    }

    [Theory]
    [InlineData("en-US", "USD", "-$1,234,567.50")]
    [InlineData("de-DE", "EUR", "-1.234.567,50 €")]
    [InlineData("en-IN", "INR", "-₹12,34,567.50")]
    [InlineData("en-CA", "USD", "-US$1,234,567.50")]
    [InlineData("en-US", "KWD", "-KWD 1,234,567.500")]
    public void Money_is_written_as_the_locale_writes_it(string locale, string currency, string expected) =>
        new Format(Currency.Find(currency)!, Locale.Find(locale)!).Money(-1_234_567.5m).Replace('\u00a0', ' ').Should().Be(expected);

    [Fact]
    public void Random_text_is_read_whole_or_refused()
    {
        var random = new Random(11);
        string[] pieces = ["0", "1", "25", "300", "4567", ",", ".", " ", "'", "-", "(", ")", "$", "%", "٣", "\ud800", "\0", "x", "/"];
        var read = 0;
        for (var run = 0; run < 200_000; run++)
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(1, 8)));
            if (NumberReader.Read(text) is { IsNumber: true } reading)
            {
                var typed = string.Concat(text.Where(char.IsDigit).Select(digit => (int)char.GetNumericValue(digit))).Trim('0');
                string.Concat(reading.Value.ToString(CultureInfo.InvariantCulture).Where(char.IsDigit)).Trim('0').Should().Be(typed, text);
                read++;
            }

            if (NumberReader.TryReadPlain(text, out var plain))
            {
                NumberReader.Read(text).Should().Match<NumberReading>(full => full.IsNumber && !full.IsAmbiguous && full.Value == plain, text);
            }
        }

        read.Should().BeGreaterThan(10_000);
    }

    private static Inputs Entered(string name, string text, string locale = "en-US") => new([new(name, text), new("locale", locale)]);
}
