namespace PvCalculator.Web.Calculators;

public sealed record RetirementCase(RetirementQuestion Question, RetirementPlan Plan, Format Format) : ISolved
{
    internal static Value NeverRunsOut { get; } = Value.Beyond($"beyond age {Retirement.OldestAge}");

    public RetirementAges Ages => Question.Ages;

    /// <summary>Whether a pension is paid at some time in the plan.</summary>
    public bool HasPension => Question.Pension != 0 && Ages.PensionAt < Plan.EndAge;

    public bool RunsOut => Finds(RetirementUnknown.Until) && Plan.EndAge < Retirement.OldestAge;

    /// <summary>The unknown.</summary>
    public Value Found => Question.Unknown switch
    {
        RetirementUnknown.Income => Value.Money(Plan.Income),
        RetirementUnknown.Saving => Value.Money(Plan.Saving),
        _ => RunsOut ? Value.Age(Plan.EndAge) : NeverRunsOut,
    };

    public bool Finds(RetirementUnknown unknown) => Question.Unknown == unknown;
}
