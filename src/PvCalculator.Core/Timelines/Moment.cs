namespace PvCalculator.Core;

/// <summary>A date, or a time from now. Either converts to one, and the default is now.</summary>
public readonly record struct Moment
{
    /// <summary>The start of a timeline that has no dates.</summary>
    public static Moment Now => default;

    /// <summary>Null for a time from now.</summary>
    public DateOnly? Date { get; private init; }

    /// <summary>The time from now; zero for a date.</summary>
    public Term Time { get; private init; }

    /// <summary>A date.</summary>
    public static implicit operator Moment(DateOnly date) => new() { Date = date };

    /// <summary>A time from now.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The term is <see cref="Term.Forever"/>.</exception>
    public static implicit operator Moment(Term time) =>
        time.IsForever ? throw new ArgumentOutOfRangeException(nameof(time)) : new() { Time = time };
}

/// <summary>A moment on a timeline.</summary>
/// <param name="Years">From the timeline's origin: now, or its earliest date.</param>
/// <param name="Date">Null on a timeline that has no dates.</param>
public readonly record struct Instant(double Years, DateOnly? Date);

/// <summary>A rate that holds from a moment on.</summary>
/// <param name="From">When it takes over.</param>
/// <param name="Rate">It is simple only if the first rate is.</param>
public readonly record struct RateChange(Moment From, InterestRate Rate);
