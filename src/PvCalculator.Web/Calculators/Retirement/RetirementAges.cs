namespace PvCalculator.Web.Calculators;

/// <summary>The ages of a retirement, in order.</summary>
/// <param name="Until">The oldest age there is, where it is the unknown.</param>
public sealed record RetirementAges(int Now, int RetireAt, int Until, int PensionAt)
{
    private const int Oldest = Retirement.OldestAge;

    public int YearsToSave => RetireAt - Now;

    /// <summary>The years of retirement before the pension starts, or all of them where it starts too late.</summary>
    public int YearsOfWait => Math.Min(PensionAt, Until) - RetireAt;

    /// <summary>Ages out of order are refused on the later one.</summary>
    public static Parsed<RetirementAges> Read(Form form, bool hasEnd) =>
        from now in Required(form, RetirementFields.Age)
        from retireAt in Required(form, RetirementFields.RetireAt).Check(age => FaultInRetiring(age, now))
        from until in hasEnd
            ? Required(form, RetirementFields.Until).Check(age => FaultInEnd(age, retireAt))
            : Parsed.Of<int?>(Oldest)
        from pensionAt in form.OptionalAge(RetirementFields.PensionAt, oldest: Limits.MaxYears)
            .Check(age => FaultInPension(age, retireAt))
        select new RetirementAges(now ?? 0, retireAt ?? 0, until ?? 0, pensionAt ?? retireAt ?? 0);

    private static Refusal? FaultInRetiring(int? retireAt, int? now) =>
        retireAt < now ? RetirementFields.RetireAt.Refuse(
            $"You are {now}, so you cannot retire at {retireAt}. If you have already retired, enter {now}.")
        : retireAt == Oldest ? RetirementFields.RetireAt.Refuse($"A plan ends by age {Oldest}. Enter an earlier age to retire at.")
        : null;

    private static Refusal? FaultInEnd(int? until, int? retireAt) => until <= retireAt
        ? RetirementFields.Until.Refuse($"The income starts at {retireAt}, so the money must last to a later age than that.")
        : null;

    private static Refusal? FaultInPension(int? pensionAt, int? retireAt) => pensionAt < retireAt
        ? RetirementFields.PensionAt.Refuse(
            $"A pension is counted only once you retire. Enter {retireAt} or later, or leave this empty.")
        : null;

    // A refused age stays null, so that no other age is blamed for being out of order with it.
    private static Parsed<int?> Required(Form form, Field field)
    {
        var age = form.OptionalAge(field);
        return new(age.Value, age.Required(field).Findings);
    }
}
