namespace PvCalculator.Web.Reports;

/// <summary>The site's calculators, for the floors that list them without knowing any by name.</summary>
public sealed record Menu(IReadOnlyList<Calculator> Calculators);
