namespace PvCalculator.Core;

/// <summary>An answer, or the reason there is none. Arguments outside their documented range throw instead.</summary>
/// <typeparam name="T">The type of the answer.</typeparam>
public readonly record struct Outcome<T>
{
    private readonly T value;

    private Outcome(T value, NoAnswer? reason)
    {
        this.value = value;
        Reason = reason;
    }

    /// <summary>Why there is no answer; null when there is one.</summary>
    public NoAnswer? Reason { get; }

    /// <summary>Whether there is an answer.</summary>
    public bool HasValue => Reason is null;

    /// <summary>The answer.</summary>
    /// <exception cref="InvalidOperationException">There is none; see <see cref="Reason"/>.</exception>
    public T Value => HasValue ? value : throw new InvalidOperationException($"There is no answer: {Reason}.");

    /// <summary>Wraps an answer.</summary>
    public static implicit operator Outcome<T>(T value) => new(value, null);

    /// <summary>Wraps the reason there is no answer.</summary>
    public static implicit operator Outcome<T>(NoAnswer reason) => new(default!, reason);

    /// <summary>The answer or the reason, for debugging.</summary>
    public override string ToString() => HasValue ? $"{value}" : $"No answer: {Reason}";
}
