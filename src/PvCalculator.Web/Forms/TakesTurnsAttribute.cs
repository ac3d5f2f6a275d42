namespace PvCalculator.Web.Forms;

/// <summary>Marks an endpoint whose posts wait at the upload gate.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class TakesTurnsAttribute : Attribute
{
    /// <summary>Whether its other requests wait too, since a short address can ask for a long reply.</summary>
    public bool Always { get; init; }
}
