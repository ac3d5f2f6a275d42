namespace PvCalculator.Text.Tests.Cultures;

public class LocaleTests
{
    /// <summary>Stored links rest on these. Add to them; never change one.</summary>
    private static readonly Dictionary<string, string> LocalesThatWrite = new()
    {
        ["1,234,567.89"] = "en-US en-GB en-AU en-CA es-MX ja-JP ko-KR zh-CN",
        ["12,34,567.89"] = "en-IN",
        ["1’234’567.89"] = "de-CH",
        ["1.234.567,89"] = "de-DE es-ES it-IT nl-NL pt-BR da-DK tr-TR id-ID",
        ["1 234 567,89"] = "en-ZA de-AT fr-FR fr-CA pt-PT pl-PL cs-CZ sv-SE nb-NO fi-FI uk-UA ru-RU",
    };

    [Fact]
    public void The_marks_of_the_offered_locales_are_pinned()
    {
        var pinned = LocalesThatWrite.SelectMany(entry => entry.Value.Split(' '), (entry, name) => $"{entry.Key} ({name})");
        Locale.Offered.Select(locale => locale.Label.Replace('\u00a0', ' ')).Should().BeEquivalentTo(pinned);
    }

    [Theory]
    [InlineData("zh-TW")]
    [InlineData("zh-Hant-HK")]
    [InlineData("SR_rs")]
    [InlineData("es-419")]
    [InlineData("no-NO")]
    [InlineData("de")]
    public void A_link_may_name_a_locale_that_is_not_offered(string name) => Locale.Find(name).Should().NotBeNull();

    [Fact]
    public void An_unknown_name_never_reaches_icu_which_would_remember_it()
    {
        var failures = 0;
        var thread = Environment.CurrentManagedThreadId;
        void Count(object? sender, EventArgs _) => failures += Environment.CurrentManagedThreadId == thread ? 1 : 0;

        // The runtime reports ICU's "no" by throwing.
        AppDomain.CurrentDomain.FirstChanceException += Count;
        var found = new[] { "qq", "en-QQ", "de-Abcd-DE", "xyz-123" }.Select(Locale.Find).ToList();
        AppDomain.CurrentDomain.FirstChanceException -= Count;

        found.Should().OnlyContain(locale => locale == null);
        failures.Should().Be(0);
    }

    [Fact]
    public void No_two_currencies_look_alike_in_an_offered_locale()
    {
        foreach (var locale in Locale.Offered)
        {
            var shown = Currency.All.Select(currency => new Format(currency, locale).ShortMoney(1).Replace('￥', '¥'));
            shown.Should().OnlyHaveUniqueItems(locale.Name);
        }
    }

    [Theory]
    [InlineData(10.26616, 8, "10.27%")]
    [InlineData(8.00312, 8, "8.003%")]
    [InlineData(8, 8, "8%")]
    public void A_rate_in_a_sentence_has_two_decimals_unless_it_would_pass_for_another(
        double percent, double other, string expected) =>
        new Format(Currency.Default, Locale.Default).ShortPercent(percent, other).Should().Be(expected);
}
