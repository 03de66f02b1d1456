using System.Text.Json.Serialization;

namespace Sete.Experiments.Results;

/// <summary>A folder's ledger and a replacement's note as JSON. Generated code starts sooner than reflection.</summary>
[JsonSerializable(typeof(Dictionary<string, string>))]
[JsonSerializable(typeof(SortedDictionary<string, string>))]
[JsonSerializable(typeof(Replacement.Step[]))]
internal sealed partial class StorageJson : JsonSerializerContext;
