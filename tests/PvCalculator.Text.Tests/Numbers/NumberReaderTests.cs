namespace PvCalculator.Text.Tests.Numbers;

public class NumberReaderTests
{
    private static readonly string[] Pieces =
        ["0", "1", "25", "300", "4567", ",", ".", " ", "'", "-", "(", ")", "$", "%", "٣", "\ud800", "\0", "x", "/"];

    [Fact]
    public void Random_text_is_read_whole_or_refused()
    {
        var read = 0;
        foreach (var text in RandomTexts())
        {
            if (NumberReader.Read(text) is { IsNumber: true } reading)
            {
                var written = reading.Value.ToString(CultureInfo.InvariantCulture);
                SignificantDigits(written).Should().Be(SignificantDigits(text), text);
                read++;
            }
        }

        read.Should().BeGreaterThan(10_000);
    }

    [Fact]
    public void The_short_cut_for_plain_numbers_agrees_with_the_full_reader()
    {
        foreach (var text in RandomTexts())
        {
            if (NumberReader.TryReadPlain(text, out var plain))
            {
                var full = NumberReader.Read(text);
                (full.IsNumber, full.IsAmbiguous, full.Value).Should().Be((true, false, plain), text);
            }
        }
    }

    private static IEnumerable<string> RandomTexts()
    {
        var random = new Random(11);
        return Enumerable.Range(0, 200_000).Select(_ => string.Concat(random.GetItems(Pieces, random.Next(1, 8))));
    }

    private static string SignificantDigits(string text) =>
        string.Concat(text.Where(char.IsDigit).Select(digit => (int)char.GetNumericValue(digit))).Trim('0');
}
