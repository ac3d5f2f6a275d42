using PvCalculator.Web.Forms;

namespace PvCalculator.Web.Reports;

/// <summary>A solved question, or the refusal that says why it has no answer. Return either, and it converts.</summary>
public readonly record struct Solution<T>(T? Value, Refusal? Refusal)
    where T : class
{
    public static implicit operator Solution<T>(T value) => new(value, null);

    public static implicit operator Solution<T>(Refusal refusal) => new(null, refusal);
}
