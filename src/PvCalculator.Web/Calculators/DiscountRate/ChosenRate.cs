namespace PvCalculator.Web.Calculators;

/// <summary>What one input adds to the rate, in percentage points.</summary>
public sealed record RatePart(Field Field, string Label, double Points, string Formula);

/// <summary>A rate chosen by either method, with what the page says of it.</summary>
public sealed record ChosenRate(InterestRate Rate, Format Format) : ISolved
{
    /// <summary>The rate that the cost of risk is measured against.</summary>
    public required InterestRate SafeRate { get; init; }

    public required string SafeRateName { get; init; }

    /// <summary>Null under the build-up method.</summary>
    public WeightedRate? Wacc { get; init; }

    /// <summary>The start of the sentence: what the rate stands on.</summary>
    public required string Basis { get; init; }

    public required IReadOnlyList<RatePart> Parts { get; init; }

    public required string Formula { get; init; }

    /// <summary>Those of the method's other results.</summary>
    public required IReadOnlyList<ResultPart> OtherFormulas { get; init; }

    public required IReadOnlyList<Assumption> Assumptions { get; init; }

    public required IReadOnlyList<WorkingStep> Working { get; init; }
}
