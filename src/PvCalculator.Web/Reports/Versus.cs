namespace PvCalculator.Web.Reports;

/// <summary>
/// A second question of the same page, kept beside the first. It travels as a query of its own.
/// </summary>
public static class Versus
{
    /// <summary>The name of the page's buttons that start and end a comparison, by the two values below.</summary>
    public const string Button = "compare";

    public const string KeepValue = "keep";
    public const string DropValue = "drop";

    public static Field Field { get; } =
        Field.Text("versus", Noun.AsIs("another query of the same page, to answer beside this one"), "rate=5");

    /// <summary>Sets an answer beside itself, if the visitor pressed Compare.</summary>
    public static Answer Keep(Answer answer) =>
        answer.Entries[Button] == KeepValue && answer is { Kept: null, OwnQuery: not null }
            ? answer.Beside(answer)
            : answer;

    /// <summary>Takes the kept question out, if the visitor asked for that.</summary>
    public static Entries Drop(Entries entries) =>
        entries[Button] == DropValue ? entries.With(Field.Name, "") : entries;

    internal static Answer Answer(Entries entries, Func<Entries, Answer> answerAlone)
    {
        var answer = answerAlone(entries);
        var text = entries.Text(Field);
        if (text.IsRefused || text.Value is not { } query)
        {
            return text.Findings.Refusals is [var twice, ..] ? answer.Refused(twice) : answer;
        }

        var other = Entries.Parse(WithoutPath(query.Trim()), entries.Cancellation);
        if (other[Field.Name] != "")
        {
            return answer.Refused(
                Field.Refuse("The kept answer holds a comparison of its own. Only two can be compared."));
        }

        var (currency, locale) = (answer.Format.Currency.Code, answer.Format.Locale.Name);
        var kept = answerAlone(other.With(Fields.Currency.Name, currency).With(Fields.Locale.Name, locale));
        return kept.Report is null
            ? answer.Refused(Field.Refuse($"The kept question has no answer. {kept.Refusals.First().Message}"))
            : answer.Beside(kept);
    }

    // People paste a whole link. A "?" after an "=" is an amount to be found.
    private static string WithoutPath(string text) =>
        text.IndexOfAny(['?', '=']) is >= 0 and var mark && text[mark] == '?' ? text[mark..] : text;
}
