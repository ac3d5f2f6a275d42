namespace PvCalculator.Web.Forms;

/// <summary>What an input is called. Plain text converts to a noun that takes "the".</summary>
/// <param name="Bare">As it stands in a list: "future amount".</param>
/// <param name="InSentence">"the future amount".</param>
public readonly record struct Noun(string Bare, string InSentence)
{
    public static implicit operator Noun(string bare) => new(bare, $"the {bare}");

    /// <summary>Words that take no article: "your age", "what to find".</summary>
    public static Noun AsIs(string words) => new(words, words);

    public override string ToString() => InSentence;
}
