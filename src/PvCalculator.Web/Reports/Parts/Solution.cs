namespace PvCalculator.Web.Reports;

/// <summary>A case: a question with Core's answer, and the format to tell it in.</summary>
public interface ISolved
{
    Format Format { get; }
}

/// <summary>A solved question, or the refusal that says why it has no answer. Return either, and it converts.</summary>
public readonly record struct Solution<T>(T? Value, Refusal? Refusal)
    where T : class
{
    public static implicit operator Solution<T>(T value) => new(value, null);

    public static implicit operator Solution<T>(Refusal refusal) => new(null, refusal);
}
