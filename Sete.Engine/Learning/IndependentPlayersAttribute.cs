namespace Sete.Engine.Learning;

/// <summary>
/// Promises that no player's update changes anything that another's reads or changes, such as a field of the learner. A large run
/// then calls them on several threads at once. Without it, they are called on one thread, in the order of the players.
/// </summary>
/// <remarks>A derived class must make the promise again.</remarks>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class IndependentPlayersAttribute : Attribute;
