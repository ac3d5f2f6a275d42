using Microsoft.AspNetCore.WebUtilities;
using PvCalculator.Web.Calculators;
using PvCalculator.Web.Input;

namespace PvCalculator.Support;

/// <summary>Seeded addresses with odd values: empty, huge, tiny, at each limit, markup, control characters, repeated.</summary>
public static class OddQuestions
{
    private static readonly string[] Limits =
    [
        "0", "-0", "1", "-1", "0.5", "2", "12", "100", "-100", "-99.9999999999999999999999", "99.9999999999999999999999", "-1199.99", "-36499", "10000", "1000", "999.999", "365000",
        "1e15", "-1e15", "999999999999999.995", "1e-28", "-1e-28", "0.0000001", "0.004", "forever",
    ];

    private static readonly string[] Nonsense =
    [
        "", " ", "1e16", "1e400", "79228162514264337593543950335", "-7.9e28", "1e-400", "NaN", "Infinity", "\0", "\u0007\r\n", "\u202e5", "\uffff", "😀", "^{", "5 ^{x",
        new('9', 3_000), "\"><x-injected>", "'><x-injected>", "</textarea></select><x-injected>", "\" x-injected=\"", "' x-injected='", "{0}", "%",
    ];

    public static IEnumerable<string> OneValueAtATime(Calculator calculator)
    {
        foreach (var name in calculator.InputFields.Select(field => field.Name).Concat(["currency", "locale", "tables", "year", "handler"]))
        {
            var others = QueryHelpers.ParseQuery(calculator.Example).Where(entry => entry.Key != name).Select(entry => (entry.Key, entry.Value.ToString())).ToList();
            foreach (var odd in Limits.Concat(Nonsense))
            {
                yield return Address(calculator, [.. others, (name, odd)]);
            }

            yield return Address(calculator, [.. others, (name, "1"), (name, "<x-injected>")]);
        }
    }

    public static IEnumerable<string> LimitsEverywhere(Calculator calculator)
    {
        var random = new Random(13);
        string Draw(Field field) => field switch
        {
            ChoiceField choice => random.GetItems([.. choice.Choices], 1)[0].Key,
            { Name: "flows" } => string.Join('\n', random.GetItems(Limits[..^1], random.Next(1, 30))),
            { Kind: FieldKind.Text } => "",
            _ when random.Next(3) == 0 => field.Sample,
            _ when !calculator.Example.Contains(field.Name + "=") && random.Next(2) == 0 => "",
            _ => random.GetItems(Limits, 1)[0],
        };

        return Enumerable.Range(0, 700).Select(_ =>
            Address(calculator, [.. calculator.InputFields.Select(field => (field.Name, Draw(field))), ("currency", random.GetItems(["USD", "JPY", "CLF"], 1)[0])]));
    }

    private static string Address(Calculator calculator, (string Name, string Value)[] entries) =>
        $"{calculator.Slug}?{string.Join('&', entries.Select(entry => $"{entry.Name}={Uri.EscapeDataString(entry.Value)}"))}";
}
