namespace PvCalculator.Web.Calculators;

/// <summary>Reads one page's inputs, asks Core, and words the answer. It holds no state and does no finance.</summary>
public abstract class Calculator
{
    /// <summary>Its address, under the site and under /api.</summary>
    public abstract string Slug { get; }

    public abstract string Name { get; }

    /// <summary>The question it answers.</summary>
    public abstract string Question { get; }

    /// <summary>The query that the page shows when it is given no inputs.</summary>
    public abstract string Example { get; }

    /// <summary>The example for the other side of the form's first choice, where the first example would make no sense there.</summary>
    public virtual string? OtherExample => null;

    /// <summary>Its inputs, apart from currency and locale.</summary>
    public abstract IReadOnlyList<Field> InputFields { get; }

    /// <summary>Every result it can give.</summary>
    public abstract IReadOnlyList<string> ResultNames { get; }

    /// <summary>Those of its results that are lists of numbers.</summary>
    public virtual IReadOnlyList<string> ListResultNames => [];

    public abstract IReadOnlyList<string> TableNames { get; }

    /// <summary>Whether a file may be posted in place of typed text.</summary>
    public virtual bool TakesUpload => false;

    /// <summary>The report, or null with the reasons in <see cref="Inputs.Errors"/>.</summary>
    public abstract Report? Calculate(Inputs inputs);
}
