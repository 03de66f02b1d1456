namespace Sete.Experiments;

/// <summary>Bad input or usage. The message is all that the user sees, and the exit code is 2.</summary>
internal sealed class InputException(string message) : Exception(message);
