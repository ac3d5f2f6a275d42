using PvCalculator.Text;
using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Tests.Forms;

/// <summary>A form with one field filled in.</summary>
internal static class Typed
{
    public static Form Form(string name, string text, string locale = "en-US") =>
        new(new([new(name, text)]), new(Currency.Default, Locale.Find(locale)!));

    public static Parsed<decimal> Amount(string text, string locale = "en-US") =>
        Form("fv", text, locale).Amount(Fields.Fv);

    public static Parsed<QuotedRate> Rate(string text, string locale = "en-US") =>
        Form("rate", text, locale).Rate(Fields.Rate);

    public static string? ErrorAt<T>(this Parsed<T> parsed, string name) =>
        parsed.Findings.Refusals.FirstOrDefault(refusal => refusal.Field == name)?.Message;

    public static bool HasNote<T>(this Parsed<T> parsed) => parsed.Findings.Notes.Length > 0;
}
