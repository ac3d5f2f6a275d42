namespace PvCalculator.Web.Calculators;

public sealed class PolicyReturn() : ShortForm(new TimelineCalculator(), "policy")
{
    private static readonly Field Premium = Ask.Amount("premium", "I paid in", "payment", "100");
    private static readonly Field Payout = Ask.Amount("payout", "It paid out, or is worth", "payout", "40000");
    private static readonly Field Years =
        Ask.Years("years", "After how many years", "time from the first payment to the payout", "20");
    private static readonly Field Paying =
        Ask.Years("paying", "Years of paying in", "time that you paid in", "10").Optional();

    private static readonly ChoiceField<int> MonthsApart = new("often", Noun.AsIs("how often you paid"),
    [
        new(1, "monthly", "Each month"),
        new(3, "quarterly", "Each quarter"),
        new(6, "semiannually", "Twice a year"),
        new(12, "annually", "Each year"),
        new(0, "once", "Just once"),
    ])
    { Label = "How often" };

    public override string Name => "What did my policy or plan earn?";

    public override string Subtitle => "The yearly return on regular payments and one payout.";

    public override string Keywords =>
        "endowment, life insurance, LIC, premiums, maturity, matures, surrender value, with-profits, savings plan, "
        + "SIP return, rate of return, IRR, Lebensversicherung";

    public override string Example => "premium=100&payout=40000&years=20";

    public override string Assumes =>
        "Each payment is made at the start of its period. Any life cover is given no value.";

    public override IReadOnlyList<Field> InputFields { get; } = [Premium, MonthsApart, Payout, Years, Paying];

    protected override string[] Exhibits(Given given) => ["timeline", "payments"];

    public override bool Takes(Field field, Entries entries) => field != Paying || MonthsApart.ChosenIn(entries) > 0;

    protected override Refusal? Check(Given given) =>
        given.Length(Paying)?.TotalYears > given.Length(Years)!.Value.TotalYears
            ? Paying.Refuse($"It paid out after {given.Say(Years)}, so you cannot have paid in for longer.")
        : Count(given) is null
            ? TimePaying(given).Refuse($"{given.Say(TimePaying(given))} is not a whole number of these payments. "
                + "Enter the years of paying in.")
        : null;

    protected override Translation Translate(Given given) => new Translation(FullCalculator, given)
        .Set(TimelineQuestion.Solve.With(TimelineUnknown.Rate))
        .From(Premium, PaymentRows.Amount.In(1).With(-given.Number(Premium)))
        .If(Count(given) > 1, timeline => timeline.From(
            TimePaying(given),
            PaymentRows.Every.In(1).With(Interval.Months(given.Choice(MonthsApart))),
            PaymentRows.Count.In(1).With(Count(given)!.Value)))
        .Carry(Payout, PaymentRows.Amount.In(2))
        .Carry(Years, PaymentRows.At.In(2));

    protected override Solution<Retelling> Retell(Given given, Source source)
    {
        var rate = source["nominalRate"].AsQuoted();
        var paid = Count(given) == 1
            ? given.Say(Premium)
            : $"{given.Format.Count(Count(given)!.Value, "payment")} of {given.Say(Premium)}";
        return new Retelling(
            $"Turning {paid} into {given.Say(Payout)} in {given.Say(Years)} "
                + $"is a return of {rate.Show(given.Format)} a year.",
            Figure("rate", "Yearly return", rate))
        {
            Verdict = source["nominalRate"].AsShown().Sign < 0
                ? new("It paid out less than you paid in.", Tone.Bad)
                : new("A savings account would have needed that AER or APY, after tax, to do as well."),
        };
    }

    private static Field TimePaying(Given given) => given.Has(Paying) ? Paying : Years;

    private static int? Count(Given given) => given.Choice(MonthsApart) is > 0 and var months
        ? Interval.Months(months).CountIn(given.Length(TimePaying(given))!.Value)
        : 1;
}
