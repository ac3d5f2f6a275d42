namespace PvCalculator.Web.Reports;

/// <summary>
/// A short form in the words of one situation: its entries → a calculator's inputs → that calculator's report, retold.
/// It does no finance, and has no tables, charts or workbook of its own.
/// </summary>
/// <param name="address">Its address under its calculator's.</param>
public abstract class EverydayQuestion(Calculator parent, string address) : Calculator
{
    public sealed override Calculator Parent => parent;

    public sealed override string Slug => $"{parent.Slug}/{address}";

    public sealed override IReadOnlyList<string> SharedStyles => parent.SharedStyles;

    /// <summary>It has no API.</summary>
    public sealed override OutputNames Names { get; } = new([], [], [], []);

    /// <summary>What the short form takes for granted. It is shown, copied and printed with the inputs.</summary>
    public abstract string Assumes { get; }

    /// <summary>The calculator's charts and tables that help here, by name. The first is a chart.</summary>
    protected abstract IReadOnlyList<string> Exhibits { get; }

    public sealed override Answer Answer(Entries entries) => Versus.Answer(entries, AnswerAlone);

    /// <summary>A result that the calculator has in another form, or under no name.</summary>
    /// <param name="basis">See <see cref="Result.Basis"/>.</param>
    protected static Named<Result> Figure(string name, string label, Value value, string? hint = null, object? basis = null) =>
        new(name, new(label, value, hint) { Basis = basis });

    protected virtual Findings Read(Form form, Field field) => Ask.Read(form, field);

    /// <summary>What is wrong with the entries together, in the question's own terms; null where nothing is.</summary>
    protected virtual Refusal? Check(Given given) => null;

    protected abstract Translation Translate(Given given);

    /// <summary>Another thing to ask the calculator, where its answer shows that the first was beside the point.</summary>
    protected virtual Translation? AskInstead(Given given, Source source) => null;

    protected abstract Solution<Retelling> Retell(Given given, Source source);

    private Answer AnswerAlone(Entries entries)
    {
        var settings = Settings.Read(entries);
        var asked = new Answer(this, entries, settings.Value, settings.Findings.And(ReadAll(new(entries, settings.Value.Format))));
        if (!asked.Findings.Refusals.IsEmpty)
        {
            return asked;
        }

        var given = new Given(asked);
        return Check(given) is { } fault ? asked.Refused(fault) : Through(Translate(given), asked, mayAskAgain: true);
    }

    private Findings ReadAll(Form form)
    {
        Parsed<Field> One(Field field) => new(field, Read(form, field));

        var single = InputFields.Where(field => Takes(field, form.Entries) && RowLists.All(list => list.RowOf(field.Name) is null));
        var rows = RowLists.Select(list => list.Read(form, row => Parsed.All(list.Columns.Select(column => One(column.In(row))))));
        return Parsed.All(single.Select(One)).Findings.And(Parsed.All(rows).Findings);
    }

    private Answer Through(Translation translation, Answer asked, bool mayAskAgain)
    {
        asked = asked with { InFull = translation.Link };
        var (answer, other) = (translation.Answer(asked), translation.Other?.Answer(asked));
        if ((Blame(answer, translation) ?? Blame(other, translation.Other)) is { } refusal)
        {
            return asked.Refused(refusal);
        }

        var source = new Source(answer.Report!, translation.Name)
        {
            Other = other is null ? null : new(other.Report!, translation.Other!.Name),
        };
        if (mayAskAgain && AskInstead(translation.Given, source) is { } instead)
        {
            return Through(instead, asked, mayAskAgain: false);
        }

        var retold = Retell(translation.Given, source);
        return retold.Value is { } retelling
            ? (asked with { Behind = other is null ? answer : answer.Beside(other) })
                .With(new RetoldReport(asked, source, retelling).Make(Exhibits, Assumes))
            : asked.Refused(retold.Refusal!);
    }

    /// <summary>The calculator's refusal, moved to the field that the visitor can change.</summary>
    private Refusal? Blame(Answer? answer, Translation? translation) => answer?.Refusals.FirstOrDefault() is { } refusal
        ? (translation!.SourceOf(refusal.Field) ?? InputFields[0]).Refuse(refusal.Message)
        : null;
}
