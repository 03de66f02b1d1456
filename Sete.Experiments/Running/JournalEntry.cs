using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Sete.Experiments.Running;

/// <summary>One line of a journal: a finished run, or the start of work on a shard.</summary>
/// <param name="Engine">The fingerprint of the code that wrote it.</param>
/// <param name="Run">The run's id.</param>
/// <param name="Result">Its result.</param>
/// <param name="Plan">The set of runs that the shard is a part of.</param>
/// <param name="Shard">K/N.</param>
internal sealed record JournalEntry(string Engine, string? Run = null, RunResult? Result = null, string? Plan = null, string? Shard = null)
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerOptions.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    /// <summary>A digest of all source code that can change a result, taken by the build.</summary>
    public static string ThisEngine { get; } = Digest.Of(string.Concat(typeof(JournalEntry).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == "NumericalCode").Value!.Split(' ').Order(StringComparer.Ordinal)));

    /// <summary>Null for a line that is torn or damaged.</summary>
    public static JournalEntry? Parse(string line)
    {
        try
        {
            using var document = JsonDocument.Parse(line);
            var entry = document.RootElement.GetProperty("entry");
            return document.RootElement.GetProperty("check").GetString() == Digest.Of(entry.GetRawText()) ? entry.Deserialize<JournalEntry>(Options) : null;
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return null;
        }
    }

    public string ToLine()
    {
        string entry = JsonSerializer.Serialize(this, Options);
        return $"{{\"check\":\"{Digest.Of(entry)}\",\"entry\":{entry}}}\n";
    }
}
