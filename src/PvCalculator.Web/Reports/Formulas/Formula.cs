using System.Globalization;
using System.Text.RegularExpressions;

namespace PvCalculator.Web.Reports;

public enum ReferenceKind
{
    Input,
    Result,
    ThisRow,
    RowAbove,
    Column,
}

/// <summary>A name in a formula.</summary>
/// <param name="Figure">What stands for it on a page; null where nothing can.</param>
public sealed record Reference(ReferenceKind Kind, string Name, string? Figure)
{
    /// <summary>The rows of a column, from 0; null for all of them.</summary>
    public (int First, int Last)? Rows { get; init; }
}

/// <summary>
/// A spreadsheet formula, written once with English names and commas. Names in square brackets become figures on a
/// page, and cells in a workbook:
/// <code>
/// [rate=0.08]              an input, and its figure
/// [:payment]               a result, or a step
/// [@balance] [^balance]    a column of this table: in this row, and in the row above
/// [flows.amount]           a whole column; with #3, one row of it; with #3..9, several
/// </code>
/// </summary>
public sealed partial class Formula
{
    /// <summary>A cell holds a little more than this.</summary>
    public const int MostCharacters = 8_000;

    // The literal text around the references, so there is one more of these than of those.
    private readonly string[] texts;

    public Formula(string text)
    {
        var pieces = text.Split('[', ']');
        texts = [.. pieces.Where((_, place) => place % 2 == 0)];
        References = [.. pieces.Where((_, place) => place % 2 == 1).Select(Parse)];
    }

    public IReadOnlyList<Reference> References { get; }

    /// <summary>Null where there is no formula, or it might not fit in a cell once its names are addresses.</summary>
    public static Formula? IfItFits(string? text) =>
        text is not null && new Formula(text) is var formula && formula.Write(LongestAddress).Length <= MostCharacters
            ? formula
            : null;

    /// <summary>With figures for its names; null where a name has none, or it would not fit in a cell.</summary>
    public string? WithFigures() => References.All(reference => reference.Figure is not null)
        && $"={MinusZero().Replace(Write(reference => reference.Figure!), "0")}" is { Length: <= MostCharacters } text
            ? text
            : null;

    /// <summary>
    /// <see cref="WithFigures"/> as a spreadsheet in this locale takes it. In an array, a semicolon makes a column
    /// everywhere.
    /// </summary>
    public string? WithFigures(Locale locale) =>
        WithFigures()?.Replace(',', locale.ArgumentSeparator).Replace('.', locale.DecimalMark);

    public string Write(Func<Reference, string> spell)
    {
        var pieces = new string[texts.Length + References.Count];
        for (var place = 0; place < pieces.Length; place++)
        {
            pieces[place] = place % 2 == 0 ? texts[place / 2] : spell(References[place / 2]);
        }

        return string.Concat(pieces);
    }

    private static string LongestAddress(Reference reference) => reference.Kind switch
    {
        ReferenceKind.ThisRow or ReferenceKind.RowAbove => "AA100000",
        ReferenceKind.Column => "withoutExtras!$AA$100000:$AA$100000",
        _ => "PvCalculator!$B$1000",
    };

    private static Reference Parse(string text)
    {
        var (name, figure) = text.Split('=', 2) is [var before, var after] ? (before, after) : (text, null);
        return name switch
        {
            [':', .. var result] => new(ReferenceKind.Result, result, figure),
            ['@', .. var column] => new(ReferenceKind.ThisRow, column, figure),
            ['^', .. var column] => new(ReferenceKind.RowAbove, column, figure),
            _ when name.Split('#') is [var column, var rows] =>
                new(ReferenceKind.Column, column, figure) { Rows = RowsOf(rows.Split("..")) },
            _ => new(name.Contains('.') ? ReferenceKind.Column : ReferenceKind.Input, name, figure),
        };
    }

    private static (int, int) RowsOf(string[] ends) =>
        (int.Parse(ends[0], CultureInfo.InvariantCulture), int.Parse(ends[^1], CultureInfo.InvariantCulture));

    // An argument of "-0", from a minus before an amount that is nothing.
    [GeneratedRegex(@"(?<=,)-0(?=[,)])")]
    private static partial Regex MinusZero();
}
