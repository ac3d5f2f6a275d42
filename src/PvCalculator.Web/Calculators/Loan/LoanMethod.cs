namespace PvCalculator.Web.Calculators;

/// <summary>
/// One way of setting a loan's payment: its fields, check, solving, words and formula. To add one, derive from this
/// and list it in <see cref="All"/>. Each formula repeats a rule of Core's LoanMethods, so change both together.
/// </summary>
/// <param name="Key">Its value in a link.</param>
internal abstract record LoanMethod(string Key, string Label)
{
    protected const string FindPayment = "solve=payment";

    /// <summary>In the order of the form. The first is the usual one.</summary>
    public static IReadOnlyList<LoanMethod> All { get; } =
    [
        new LevelMethod(), new EqualPrincipalMethod(), new FlatMethod(), new AcceleratedMethod(),
        new InitialShareMethod(), CardMethod.ShareOnly, CardMethod.InterestAndShare,
    ];

    /// <inheritdoc cref="Choice.Brings"/>
    public virtual string? Brings => FindPayment;

    /// <summary>The fields that only it takes, under their labels in the form.</summary>
    public virtual IReadOnlyList<(Field Field, string Label)> OwnFields => [];

    public abstract bool TakesTerm { get; }

    /// <summary>The payments that the term counts, if not the loan's own. It then ends when it may.</summary>
    public virtual Frequency? TermFrequency => null;

    /// <summary>Whether each payment follows the balance.</summary>
    public abstract bool PaymentFalls { get; }

    /// <summary>Whether the rate that is charged is not the one given, but the one that fits the payments.</summary>
    public virtual bool FindsRate => false;

    /// <summary>Whether its people ask how long it takes, more than what they pay.</summary>
    public virtual bool LeadsWithTime => false;

    /// <summary>This method with the figures from its <see cref="OwnFields"/>.</summary>
    public virtual Parsed<LoanMethod> Read(Form form, Frequency frequency) => Parsed.Of(this);

    /// <summary>Those figures, for the list of what was asked.</summary>
    public virtual Assumption[] Assumptions(Format format) => [];

    public virtual Refusal? Check(LoanQuestion question, Format format) => null;

    public abstract Outcome<LoanPlan> Solve(LoanQuestion question);

    /// <summary>Why the loan is never repaid, or no rate fits it; null for a method that meets neither.</summary>
    public virtual Refusal? WhyUnsolved(LoanQuestion question, LoanRefusals refusals) => null;

    /// <summary>The lead sentence. Those on the loan's options follow it.</summary>
    public abstract string Sentence(LoanCase solved, LoanPhrases say);

    /// <summary>What it means for the borrower, where the sentence has not said that.</summary>
    public virtual string? Verdict(LoanCase solved) => null;

    /// <summary>Its rule for the payment, in figures; null where the payment comes from the rate.</summary>
    public abstract string? Working(LoanCase solved);

    /// <summary>The step of the working that finds the term or the rate, where it leaves one to find.</summary>
    public virtual WorkingStep? SolvingStep(LoanCase solved) =>
        solved.Question.IsOpenEnded ? new(
            "Term",
            $"each payment is posted in turn, until number {solved.Format.Number(solved.Rows.Count)} clears the loan")
        : solved.Question.FindsRate ? LoanWorking.Equation
        : null;

    /// <summary>
    /// The figure that it finds, unrounded; null where no formula does. Where the payment falls, it is what is due
    /// in a row of the schedule.
    /// </summary>
    public abstract string? Formula(LoanQuestion question, LoanFormulas sheet);

    /// <summary>Formulas for the results that only it has.</summary>
    public virtual SheetPart[] OwnFormulas(LoanQuestion question, LoanFormulas sheet) => [];
}
