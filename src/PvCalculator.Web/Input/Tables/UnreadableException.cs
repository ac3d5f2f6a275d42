namespace PvCalculator.Web.Input.Tables;

/// <summary>Why a table cannot be read, in words for the visitor. It never leaves <see cref="FlowReader"/>.</summary>
/// <param name="question">The input that would settle the matter, if one would.</param>
internal sealed class UnreadableException(string message, Field? question = null) : Exception(message)
{
    public Field? Question => question;
}
