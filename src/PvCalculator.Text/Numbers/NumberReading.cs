namespace PvCalculator.Text;

public enum NumberFault
{
    None,
    NotANumber,
    BadGrouping,
    BadSign,
    TooLarge,
}

/// <summary>What a piece of text says as a number, before any locale or field has a say.</summary>
public readonly record struct NumberReading
{
    public NumberFault Fault { get; init; }

    /// <summary>The number; where it is ambiguous, with its mark taken as a decimal mark.</summary>
    public decimal Value { get; init; }

    /// <summary>The other reading of the one ambiguous form, a lone comma or point before just three digits.</summary>
    public decimal? AsThousands { get; init; }

    /// <summary>The decimal mark that the text uses or its grouping implies; zero where it shows none.</summary>
    public char DecimalMark { get; init; }

    /// <summary>Whether it is not zero, but has no digit in the 28 decimals that are kept.</summary>
    public bool IsTooSmall { get; init; }

    public NumberAffixes Affixes { get; init; }

    public bool IsNumber => Fault == NumberFault.None;

    public bool IsAmbiguous => AsThousands is not null;

    /// <summary>Whether it is a number with no currency, percent sign or word such as "million".</summary>
    public bool IsBare => IsNumber && Affixes is { Currency: null, Scale: null, HasPercent: false };

    /// <summary>The value for someone whose decimal mark is the one given.</summary>
    public decimal Under(char decimalMark) =>
        AsThousands is { } thousands && DecimalMark != decimalMark ? thousands : Value;
}
