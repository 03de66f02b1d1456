using System.Globalization;
using System.Text.Json.Nodes;
using Sete.Experiments.Results;

namespace Sete.Experiments.Gate;

/// <summary>How a config differs from the one that made a baseline, with one line for each setting.</summary>
internal sealed class SettingChanges(Manifest baseline, Manifest current, CellPairs cells)
{
    private const int ValuesShown = 3, LongestShown = 60;

    private static readonly string[] Sizes = ["players", "actions", "steps"];

    /// <summary>The axes whose --with file was edited. That alone is no difference.</summary>
    public IEnumerable<string> EditedCode => cells.Pairs
        .SelectMany(Changes)
        .Select(change => change.Before is null ? null : change.Now?.CodeOf)
        .OfType<string>()
        .Distinct();

    public IEnumerable<SettingChange> Lines()
    {
        foreach (var setting in cells.Pairs.SelectMany(Steps).GroupBy(step => step.Name))
        {
            string[] moves = [.. setting.Select(step => step.Move).Distinct()];
            string more = moves.Length > ValuesShown ? $", and {moves.Length - ValuesShown} more" : "";
            yield return new($"{setting.Key} {string.Join(", ", moves.Take(ValuesShown))}{more}", [.. setting.Select(step => step.Cell)]);
        }
        if (cells.Removed.Count > 0)
            yield return Absent(cells.Removed, "the config");
        if (cells.Added.Count > 0)
            yield return Absent(cells.Added, "the baseline");
    }

    private static SettingChange Absent(List<CellInfo> absent, string where)
    {
        string example = $"{(absent.Count == 1 ? ":" : ", such as")} {Finding.NameOf(absent[0].Key)}";
        return new($"{Words.Count(absent.Count, "cell")} missing from {where}{example}", [.. absent.Select(cell => cell.Key)]);
    }

    private static IEnumerable<Change> Changes(CellPair pair)
    {
        var (before, now) = (pair.Before.Settings, pair.Now.Settings);
        var keys = before == now ? [] : before.All.Concat(now.All).Select(setting => setting.Key).Distinct();
        return keys.Select(key => new Change(key, before[key], now[key])).Where(change => change.Before != change.Now);
    }

    /// <summary>Numbers get as few digits as tell them apart.</summary>
    private static string Move(string before, string now)
    {
        if (Rounded(before) != Rounded(now))
            (before, now) = (Rounded(before), Rounded(now));
        return $"{Shown(before)} → {Shown(now)}";
    }

    private static string Rounded(string value)
    {
        bool isFraction = value.Contains('.', StringComparison.Ordinal);
        return isFraction && double.TryParse(value, CultureInfo.InvariantCulture, out double number) ? Words.Number(number) : value;
    }

    private static string Shown(string value) => value.Length == 0 ? "default" : Words.Cut(value, LongestShown);

    private List<Step> Steps(CellPair pair)
    {
        var changes = Changes(pair).Where(change => (change.Before ?? change.Now)!.CodeOf is null).ToList();
        bool isResized = changes.Exists(change => Sizes.Contains(change.Key));
        var steps = changes.SelectMany(change => Steps(pair.Now, change, isResized)).ToList();
        if (steps.Count > 0)
            return steps;
        return [..
            from axis in Axis.All
            let before = axis.Label(pair.Before.Coordinates)
            let now = axis.Label(pair.Now.Coordinates)
            where before != now
            select new Step(pair.Now.Key, $"{axis.Name} label", $"{Words.Quote(before)} → {Words.Quote(now)}")];
    }

    private IEnumerable<Step> Steps(CellInfo cell, Change change, bool isResized)
    {
        var (key, before, now) = change;

        // A value such as T^(-2/3) follows the steps, and is no second change.
        var axis = Axis.All.FirstOrDefault(axis => axis.Name == key);
        string written = axis?.ConfigKey ?? key;
        bool follows = isResized && !Sizes.Contains(key) && JsonNode.DeepEquals(baseline.Config[written], current.Config[written]);
        if (follows && key == "checkpoints")
            return [];
        if (axis is null || before?.Kind is null || now?.Kind is null)
            return [new Step(cell.Key, key, Move(before?.Typed ?? "", now?.Typed ?? ""))];
        if (before.Kind != now.Kind)
            return [new Step(cell.Key, key, Move(before.Kind, now.Kind))];

        var (old, values) = (before.Parameters, now.Parameters);
        if (old.Count == 0 && values.Count == 0)
            return [new Step(cell.Key, $"{key} {axis.Label(cell.Coordinates)}:", "its file has other content")];
        return
            from name in old.Keys.Union(values.Keys)
            let was = old.GetValueOrDefault(name, "")
            let becomes = values.GetValueOrDefault(name, "")
            where was != becomes && !follows
            select new Step(cell.Key, $"{now.Kind} {name}", Move(was, becomes));
    }

    /// <summary>A setting that two cells do not share. A side that leaves it out is null.</summary>
    private sealed record Change(string Key, Settings.Setting? Before, Settings.Setting? Now);

    /// <summary>One setting of one cell.</summary>
    private sealed record Step(CellKey Cell, string Name, string Move);
}
