using System.Runtime.CompilerServices;

namespace Sete.Engine;

/// <summary>Argument checks that fit in a field initializer.</summary>
internal static class Require
{
    public static double Between(double value, double least, double most, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= least && value <= most ? value : throw new ArgumentOutOfRangeException(name, value, $"Must be from {least} to {most}.");

    public static double Probability(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Between(value, 0, 1, name);

    public static int AtLeast(int value, int least, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= least ? value : throw new ArgumentOutOfRangeException(name, value, $"Must be at least {least}.");

    /// <summary>What a user's override gave. A null would fail later, in code that cannot name the class.</summary>
    public static T Returned<T>(T? value, object author, string method) where T : class =>
        value ?? throw new InvalidOperationException($"{author.GetType().Name} returned null from {method}.");
}
