namespace PvCalculator.Web.Reports;

/// <summary>One page's question and the way to its answer. It holds no state and does no finance.</summary>
public abstract class Calculator
{
    /// <summary>Its address, under the site and under /api.</summary>
    public abstract string Slug { get; }

    public abstract string Name { get; }

    /// <summary>The question it answers.</summary>
    public abstract string Question { get; }

    /// <summary>The query that the page shows when it is given no inputs.</summary>
    public abstract string Example { get; }

    /// <summary>Other words that people look for it by, with commas between them.</summary>
    public abstract string Keywords { get; }

    /// <summary>The calculator that this is a short form of; null for a calculator in its own right.</summary>
    public virtual Calculator? Parent => null;

    /// <summary>An example for the other side of the form's first choice, where the first makes no sense.</summary>
    public virtual string? OtherExample => null;

    /// <summary>Whether the example's figures are shown in grey until they are replaced, since one left behind would mislead.</summary>
    public virtual bool MarksExample => Parent is not null;

    /// <summary>Its inputs, apart from currency and locale.</summary>
    public abstract IReadOnlyList<Field> InputFields { get; }

    /// <summary>Its lists of rows. The inputs of each one's first row are among <see cref="InputFields"/>.</summary>
    public virtual IReadOnlyList<RowList> RowLists => [];

    /// <summary>Style sheets that it shares with some other calculators, by name.</summary>
    public virtual IReadOnlyList<string> SharedStyles => [];

    /// <summary>What two answers side by side are called, where their inputs give no short name.</summary>
    public virtual (string Kept, string Current) SideLetters => ("A", "B");

    /// <summary>The names of all that it can give.</summary>
    public abstract OutputNames Names { get; }

    /// <summary>Whether a file may be posted in place of typed text.</summary>
    public bool TakesUpload => InputFields.Contains(FlowFields.Flows);

    /// <summary>One of its inputs, in any row; null where it has none of that name.</summary>
    public Field? FieldNamed(string name) =>
        InputFields.FirstOrDefault(input => input.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? RowLists.Select(list => list.FieldNamed(name)).FirstOrDefault(found => found is not null);

    /// <summary>The example as lenders would quote it where the visitor lives.</summary>
    public virtual string ExampleFor(Customs customs) => Example;

    /// <summary>Whether an input counts beside these entries. One that does not is hidden and ignored.</summary>
    public virtual bool Takes(Field field, Entries entries) => true;

    public abstract Answer Answer(Entries entries);

    /// <summary>Answers on a thread of its own, so that pages never wait behind an upload for the thread pool.</summary>
    public Task<Answer> AnswerAsideAsync(Entries entries) => Task.Factory.StartNew(
        () => Answer(entries), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}

/// <summary>The steps of every calculator: entries → a question → solved by Core → a report.</summary>
/// <typeparam name="TQuestion">The form, read into typed values.</typeparam>
/// <typeparam name="TSolved">The case: the question with Core's answer, and all that the report is made from.</typeparam>
public abstract class Calculator<TQuestion, TSolved> : Calculator
    where TQuestion : IQuestion<TQuestion>
    where TSolved : class, ISolved
{
    public sealed override OutputNames Names => Outputs.Names;

    /// <summary>Its results, charts and tables, each with its name.</summary>
    protected abstract Outputs<TSolved> Outputs { get; }

    public sealed override Answer Answer(Entries entries) => Versus.Answer(entries, AnswerAlone);

    /// <summary>Asks Core. Where there is no answer, it blames an input and says why.</summary>
    protected abstract Solution<TSolved> Solve(TQuestion question, Format format);

    /// <summary>The formulas for the page and for the workbook.</summary>
    protected abstract Formulas Formulas(TSolved solved);

    protected abstract Explanation Explain(TSolved solved);

    /// <summary>Sentences about an answer that stands, but may surprise.</summary>
    protected virtual IEnumerable<string> Notes(TSolved solved) => [];

    /// <summary>Fields that the answer fills in.</summary>
    protected virtual IEnumerable<Refill> Refills(TSolved solved) => [];

    private Answer AnswerAlone(Entries entries)
    {
        var settings = Settings.Read(entries);
        var format = settings.Value.Format;
        var question = settings.Then(_ => TQuestion.Read(new(entries, format)));
        var asked = new Answer(this, entries, settings.Value, question.Findings);
        if (question.IsRefused)
        {
            return asked;
        }

        entries.Cancellation.ThrowIfCancellationRequested();
        var solution = Solve(question.Value, format);
        return solution.Value is { } solved
            ? asked.With(ReportOn(solved, entries.Cancellation))
            : asked.Refused(solution.Refusal!);
    }

    // No part is begun once the visitor has left. A calculator with long loops also gives the token to Core.
    private Report ReportOn(TSolved solved, CancellationToken cancellation)
    {
        TSolved StillWanted()
        {
            cancellation.ThrowIfCancellationRequested();
            return solved;
        }

        return new()
        {
            Solved = solved,
            Results = Outputs.ResultsOf(StillWanted()),
            Formulas = Formulas(solved),
            Notes = [.. Notes(solved)],
            Refills = [.. Refills(solved)],
            Explain = () => Explain(StillWanted()),
            Exhibits = Outputs.ExhibitsOf(StillWanted),
            Table = name => Outputs.TableOf(StillWanted(), name),
        };
    }
}
