namespace PvCalculator.Web.Reports;

/// <summary>A page that asks Core itself, and so has an API under its address.</summary>
public abstract class Calculator : PageDefinition
{
    public sealed override string Title => $"{Name} calculator";

    public sealed override Calculator FullCalculator => this;

    public sealed override bool MarksExample => TakesUpload;

    /// <summary>Style sheets that it shares with some other calculators, by name. Its short forms get them too.</summary>
    public virtual IReadOnlyList<string> SharedStyles => [];

    /// <summary>The names of all that it can give.</summary>
    public abstract OutputNames Names { get; }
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

    /// <summary>Asks Core. Where there is no answer, it blames an input and says why.</summary>
    protected abstract Solution<TSolved> Solve(TQuestion question, Format format);

    /// <summary>The formulas for the page and for the workbook.</summary>
    protected abstract Formulas Formulas(TSolved solved);

    protected abstract Explanation Explain(TSolved solved);

    /// <summary>Sentences about an answer that stands, but may surprise.</summary>
    protected virtual IEnumerable<string> Notes(TSolved solved) => [];

    /// <summary>Fields that the answer fills in.</summary>
    protected virtual IEnumerable<Refill> Refills(TSolved solved) => [];

    protected sealed override Answer AnswerAlone(Entries entries)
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
            Exhibit = name => Outputs.ExhibitOf(StillWanted(), name),
        };
    }
}
