using PvCalculator.Web.Shared;

namespace PvCalculator.Web.Calculators;

/// <summary>The rows of the compare form, sorted into a row editor for each offer.</summary>
public sealed class OfferEditors
{
    private const int FewestOffers = 2;

    public OfferEditors(FormPage page)
    {
        var (list, entries) = (CompareFields.Rows, page.Answer.Entries);

        // A row that names no offer stands under the first, where its message asks for one.
        char LetterOf(int row) => (CompareFields.Offer.Find(entries[$"offer{row}"]) as Choice<char>)?.Value ?? 'A';
        var rows = list.Sent(entries).GroupBy(LetterOf).ToDictionary(offer => offer.Key, offer => offer.ToList());
        var unused = new Queue<char>(CompareFields.Letters.Except(rows.Keys));
        for (var next = list.Next(entries); rows.Count < FewestOffers; next++)
        {
            rows[unused.Dequeue()] = [next];
        }

        NextLetter = unused.Count > 0 ? unused.Peek() : null;
        Editors = new(rows.ToDictionary(offer => offer.Key, offer => new RowEditor(page, list, "_OfferRow")
        {
            Rows = offer.Value,
            Adds = Adding(offer.Key),
            Owner = $" to offer {offer.Key}",
        }));
    }

    public SortedDictionary<char, RowEditor> Editors { get; }

    /// <summary>Null where all four are in use.</summary>
    public char? NextLetter { get; }

    public static string Adding(char letter) => $"{CompareFields.Offer.Name}:{CompareFields.KeyOf(letter)}";

    /// <summary>The key of the offer that a row is shown under.</summary>
    public string OfferOf(int row) => CompareFields.KeyOf(Editors.First(offer => offer.Value.Rows.Contains(row)).Key);
}
