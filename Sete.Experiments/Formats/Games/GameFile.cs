using Sete.Engine.Games;

namespace Sete.Experiments.Formats.Games;

/// <summary>Reads a game in whichever format its content shows, and writes one in the format that a path names.</summary>
internal static class GameFile
{
    public static NamedGame Read(InputFile file)
    {
        string text = TextFile.Read(file);
        return (text.TrimStart(), file.Extension) switch
        {
            (['N' or 'n', 'F' or 'f', 'G' or 'g', ..], _) => NfgFormat.Read(new Tokens(file, text)),
            (['E', 'F', 'G', ..], _) => throw file.Error(1, "this is an extensive-form game. Save its strategic form from Gambit as .nfg."),
            (['{' or '/', ..], _) or (_, ".json") => JsonGameFormat.Read(JsonReader.Parse(text, file)),
            (_, ".nfg") => NfgFormat.Read(new Tokens(file, text)),
            ([>= '0' and <= '9', ..], _) or (_, ".gam") => GamFormat.Read(new Tokens(file, text)),
            _ => throw file.Error(1, "expected a game as JSON, Gambit's .nfg or GameTracer's .gam."),
        };
    }

    /// <summary>How to write the game to that path. Anything that rules it out is found before a byte is written.</summary>
    public static Action<TextWriter> Writer(string path, NamedGame game)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (extension == ".json")
        {
            var polymatrix = game.Polymatrix() ?? throw new InputException($"{path}: JSON holds polymatrix games, and this is none. Use .nfg or .gam.");
            return writer => JsonGameFormat.Write(writer, game, polymatrix);
        }
        if (extension is not (".nfg" or ".gam"))
            throw new InputException($"{path}: the name must end in .json, .nfg or .gam.");
        if (PayoffTable.Problem(game.Game.ActionCounts) is { } problem)
            throw new InputException($"{path}: {problem} Use .json, which holds only the edges.");
        var table = NormalFormGame.From(game.Game);
        return extension == ".nfg" ? writer => NfgFormat.Write(writer, game, table) : writer => GamFormat.Write(writer, table);
    }
}
