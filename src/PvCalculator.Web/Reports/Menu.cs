namespace PvCalculator.Web.Reports;

/// <summary>The site's calculators, for the floors that list them without knowing any by name.</summary>
public sealed record Menu(params IReadOnlyList<MenuGroup> Groups)
{
    public IReadOnlyList<Calculator> Calculators { get; } = [.. Groups.SelectMany(group => group.Calculators)];
}

/// <summary>Calculators for people who want the same kind of thing.</summary>
public sealed record MenuGroup(string Name, params IReadOnlyList<Calculator> Calculators);
