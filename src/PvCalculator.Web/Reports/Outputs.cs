using System.Collections.Immutable;

namespace PvCalculator.Web.Reports;

/// <summary>The names under which a calculator's results and tables stand in the API. They are promises.</summary>
/// <param name="Lists">Those of the results that are lists of numbers.</param>
/// <param name="Texts">Those that are text, such as a date.</param>
public sealed record OutputNames(
    ImmutableList<string> Results, ImmutableList<string> Lists, ImmutableList<string> Texts,
    ImmutableList<string> Tables);

/// <summary>
/// A calculator's results, charts and tables in reading order, each named beside the code that makes it.
/// The routes, the OpenAPI document and every report are drawn from this one list.
/// </summary>
public sealed record Outputs<TSolved>
{
    public OutputNames Names { get; private init; } = new([], [], [], []);

    private ImmutableList<Named<Func<TSolved, Result?>>> Results { get; init; } = [];

    private ImmutableList<Named<Func<TSolved, Exhibit>>> Exhibits { get; init; } = [];

    /// <param name="make">Gives null where this question has no such result.</param>
    public Outputs<TSolved> Result(string name, Func<TSolved, Result?> make) => this with
    {
        Results = Results.Add(new(name, make)),
        Names = Names with { Results = Names.Results.Add(name) },
    };

    /// <summary>A result that is a list of numbers.</summary>
    public Outputs<TSolved> List(string name, Func<TSolved, Result?> make) =>
        (this with { Names = Names with { Lists = Names.Lists.Add(name) } }).Result(name, make);

    /// <summary>A result that is text in the JSON.</summary>
    public Outputs<TSolved> Text(string name, Func<TSolved, Result?> make) =>
        (this with { Names = Names with { Texts = Names.Texts.Add(name) } }).Result(name, make);

    /// <summary>The first chart stands beside the answer, so it comes before any table.</summary>
    public Outputs<TSolved> Chart(string name, Func<TSolved, Chart> make) =>
        this with { Exhibits = Exhibits.Add(new(name, make)) };

    public Outputs<TSolved> Table(string name, Func<TSolved, Table> make)
    {
        if (Exhibits.IsEmpty)
        {
            throw new InvalidOperationException($"A chart must come before the table {name}.");
        }

        return this with
        {
            Exhibits = Exhibits.Add(new(name, make)),
            Names = Names with { Tables = Names.Tables.Add(name) },
        };
    }

    internal IReadOnlyList<Named<Result>> ResultsOf(TSolved solved) =>
    [
        .. from declared in Results
           let result = declared.Item(solved)
           where result is not null
           orderby result.Place != Place.Lead
           select new Named<Result>(declared.Name, result),
    ];

    internal IEnumerable<Named<Exhibit>> ExhibitsOf(Func<TSolved> solved) =>
        Exhibits.Select(declared => new Named<Exhibit>(declared.Name, declared.Item(solved())));

    internal Exhibit ExhibitOf(TSolved solved, string name) =>
        Exhibits.Find(declared => declared.Name == name).Item?.Invoke(solved)
        ?? throw new ArgumentException($"There is no chart or table named {name}.", nameof(name));
}
