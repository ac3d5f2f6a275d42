using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace PvCalculator.Web.Shared;

/// <summary>The pickers of the currency and the number format, which end every form.</summary>
public sealed class SettingPickers(Answer answer)
{
    private static readonly string[] CommonCodes = ["USD", "EUR", "GBP", "JPY", "CAD", "AUD", "CHF", "CNY", "INR"];

    /// <summary>Whether they hold nothing that a visitor typed, so that their long lists can be cached.</summary>
    public bool AreValid => answer.ErrorAt(Fields.Currency.Name) is null && answer.ErrorAt(Fields.Locale.Name) is null;

    public string CacheKey => $"{answer.Format.Currency.Code} {answer.Format.Locale.Name}";

    public FieldView Currency => Picker(Fields.Currency, "Currency", answer.Format.Currency.Code,
    [
        new(CommonCodes.Select(code => new Choice(code, code)), "Common"),
        new(OtherCodes.Select(code => new Choice(code, code)), "Others"),
    ]);

    public FieldView Locale => Picker(Fields.Locale, "Number format", answer.Format.Locale.Name,
        [new(Locales.Select(locale => new Choice(locale.Name, locale.Label)))]);

    private static IEnumerable<string> OtherCodes =>
        Text.Currency.All.Select(currency => currency.Code).Except(CommonCodes);

    // A link may name a locale that is not offered.
    private IEnumerable<Locale> Locales =>
        Text.Locale.Offered.Append(answer.Format.Locale).DistinctBy(locale => locale.Name);

    private FieldView Picker(Field field, string label, string chosen, ChoiceGroup[] groups)
    {
        var list = new ListView(field.Name, groups, chosen);
        var isRefused = answer.ErrorAt(field.Name) is not null;
        return new(field.Name, new StringHtmlContent(label), answer)
        {
            List = isRefused ? list.WithRefused(answer.Shown(field.Name)) : list,
        };
    }
}
