namespace PvCalculator.Web.Forms;

/// <summary>Marks an endpoint whose POST carries cash flows, so that the host makes it wait its turn.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class TakesTurnsAttribute : Attribute;
