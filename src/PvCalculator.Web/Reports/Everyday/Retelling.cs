namespace PvCalculator.Web.Reports;

/// <summary>What an everyday question says of its calculator's answer.</summary>
/// <param name="Results">The first answers the question in its title.</param>
public sealed record Retelling(string Sentence, params IReadOnlyList<Named<Result>?> Results)
{
    public Verdict? Verdict { get; init; }

    /// <summary>A last step of the working, where the calculator's own does not end on the page's figure.</summary>
    public WorkingStep? LastStep { get; init; }

    /// <summary>These follow the calculator's own. A null one is left out, as a null result is.</summary>
    public IReadOnlyList<string?> Notes { get; init; } = [];
}
