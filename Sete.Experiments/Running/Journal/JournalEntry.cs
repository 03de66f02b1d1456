using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Sete.Experiments.Results;

namespace Sete.Experiments.Running;

/// <summary>One line of a journal: a finished run, some of its players, or the start of work on a shard.</summary>
/// <param name="Engine">The <see cref="Numerics"/> that wrote it.</param>
internal sealed partial record JournalEntry(string Engine)
{
    /// <summary>How every line starts. It cannot occur within one.</summary>
    public const string Opening = "{\"check\":\"";

    /// <summary>The run's id.</summary>
    public string? Run { get; init; }

    public RunResult? Result { get; init; }

    /// <summary>How many lines of the run's players came just before this one.</summary>
    public int? Parts { get; init; }

    public PlayerResults? Players { get; init; }

    /// <summary>The set of runs that the shard is a part of.</summary>
    public string? Plan { get; init; }

    /// <summary>K/N.</summary>
    public string? Shard { get; init; }

    /// <summary>The entries that record a finished run. Its result comes last, so that it counts only once all are written.</summary>
    public static IEnumerable<JournalEntry> Of(Run run, RunResult result)
    {
        var entry = new JournalEntry(Numerics.Of(run.Cell.Extras.SolvesGame)) { Run = run.Id };
        int parts = 0;
        foreach (var players in result.Players?.Split() ?? [])
            yield return entry with { Players = players, Parts = parts++ };
        yield return entry with { Result = result, Parts = parts > 0 ? parts : null };
    }

    /// <summary>The entry that the text starts with, or null if it is torn or damaged.</summary>
    public static JournalEntry? Parse(string text)
    {
        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text));
            using var document = JsonDocument.ParseValue(ref reader);
            var entry = document.RootElement.GetProperty("entry");
            bool isIntact = document.RootElement.GetProperty("check").GetString() == Digest.Of(entry.GetRawText());
            return isIntact ? entry.Deserialize<JournalEntry>(JsonSerializerOptions.Web) : null;
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return null;
        }
    }

    public string ToLine()
    {
        string entry = JsonSerializer.Serialize(this, Writer.Default.JournalEntry);
        return $"{Opening}{Digest.Of(entry)}\",\"entry\":{entry}}}\n";
    }

    /// <summary>Generated code starts sooner than reflection. It is not for reading, where it would drop the defaults of absent members.</summary>
    [JsonSourceGenerationOptions(
        GenerationMode = JsonSourceGenerationMode.Serialization,
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
    [JsonSerializable(typeof(JournalEntry))]
    private sealed partial class Writer : JsonSerializerContext;
}
