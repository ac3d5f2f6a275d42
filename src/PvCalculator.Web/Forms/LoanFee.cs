using System.Text.RegularExpressions;

namespace PvCalculator.Web.Forms;

/// <summary>A fee as it was typed: a sum, or a percentage of the amount borrowed.</summary>
public readonly partial record struct LoanFee(decimal Figure, bool IsPercent = false)
{
    public decimal SumOn(Loan loan) => IsPercent ? loan.PercentOfAmount(Figure) : Figure;

    internal static Parsed<LoanFee> Read(Form form, Field field, bool knowsAmount)
    {
        var text = form.Entries.Text(field);
        var typed = TypedNumber.Read(form, field, Points().Replace(text.Value ?? "", "%"));
        if (text.IsRefused || typed.Value is not { Affixes.HasPercent: true } percent)
        {
            return form.OptionalSum(field).Select(sum => new LoanFee(sum ?? 0));
        }

        var problem = percent switch
        {
            _ when !knowsAmount => "The amount is still to be found, so a percentage of it is not known. Enter a sum.",
            { Affixes: not { Currency: null, Scale: null, Unit: null } } or { WasReadAsThousands: true } or { Value: < 0 or > 100 } =>
                $"Enter {field.Noun} as a sum, or as a percentage from 0% to 100%.",
            _ => null,
        };
        var asPercent = percent with { Field = field with { Kind = FieldKind.Percent } };
        return asPercent.AcceptUnless(problem, hasPercentSign: true).Select(figure => new LoanFee(figure ?? 0, IsPercent: true));
    }

    [GeneratedRegex(@"\s*(?:points?|pts?)\.?\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Points();
}
