using System.Collections.Immutable;

namespace PvCalculator.Web.Forms;

/// <summary>Why there is no answer, and the name of the input to blame.</summary>
public sealed record Refusal(string Field, string Message);

/// <summary>Text to show in a field in place of what was sent. It may be long, so only a page makes it.</summary>
public sealed record Refill(string Field, Func<string> Text);

/// <summary>All that reading some entries turned up, apart from their values.</summary>
public sealed record Findings
{
    public static Findings None { get; } = new();

    public ImmutableArray<Refusal> Refusals { get; init; } = [];

    /// <summary>Sentences on how an entry was read.</summary>
    public ImmutableArray<string> Notes { get; init; } = [];

    /// <summary>The inputs that were read, in that order. They make the link that repeats the question.</summary>
    public ImmutableArray<Parameter> Parameters { get; init; } = [];

    public ImmutableArray<Refill> Refills { get; init; } = [];

    /// <summary>Whether an input is too long to be among the <see cref="Parameters"/>.</summary>
    public bool IsTooLongForLink { get; init; }

    public Findings And(Findings later) => new()
    {
        Refusals = Refusals.AddRange(later.Refusals),
        Notes = Notes.AddRange(later.Notes),
        Parameters = Parameters.AddRange(later.Parameters),
        Refills = Refills.AddRange(later.Refills),
        IsTooLongForLink = IsTooLongForLink || later.IsTooLongForLink,
    };
}
