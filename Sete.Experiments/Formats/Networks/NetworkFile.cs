using System.Runtime.CompilerServices;
using Sete.Experiments.Formats.Networks.Documents;
using Sete.Experiments.Formats.Networks.Packing;
using Sete.Experiments.Formats.Networks.Tables;

namespace Sete.Experiments.Formats.Networks;

/// <summary>Decides what a network file is, and then reads it as that.</summary>
internal static class NetworkFile
{
    // Formats with a syntax of their own.
    private static readonly NetworkFormat[] Documents =
    [
        MatrixMarketReader.Format, GexfReader.Format, GraphMlReader.Format, NodeLinkReader.Format, PajekReader.Format, TntpReader.Format,
        GmlReader.Format,
    ];

    // Rows of cells, from the most telling shape to the least. The first that fits is taken.
    private static readonly NetworkFormat[] Tables =
        [SifReader.Format, MatrixReader.Format, AdjacencyListReader.Format, EdgeListReader.Format];

    public static Network Read(InputFile file, NetworkOptions options)
    {
        var builder = new NetworkBuilder(file, options);
        string format = Fill(builder, file, options);
        FreeIfLarge();
        return builder.Build(format);
    }

    // Apart from Read, so that the text can be freed before the graph is built.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string Fill(NetworkBuilder builder, InputFile file, NetworkOptions options)
    {
        var source = Unpacker.Open(file, options, builder.Notes);
        FreeIfLarge();
        ForeignFormats.RefuseFailedDownload(source);
        var format = options.Format == "auto" ? Detect(source) : Documents.Concat(Tables).First(known => known.Name == options.Format);
        if (source.Options.Particular().Except(format.Options).FirstOrDefault() is { } unused)
            throw source.File.Error($"this is read as {format.Name}, to which \"{unused}\" does not apply. Remove it, or set \"format\".");
        return format.Read(source, builder);
    }

    // Left to itself, the collector keeps a large file's bytes beside its text, and its text beside its graph.
    private static void FreeIfLarge()
    {
        if (GC.GetTotalMemory(forceFullCollection: false) > 2L * NetworkLimits.Bytes)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    private static NetworkFormat Detect(NetworkSource source)
    {
        if (Array.Find(Documents, format => format.Claims(source)) is { } document)
            return document;
        ForeignFormats.Refuse(source);
        if (Array.Find(Documents, format => format.Extensions.Contains(source.File.Extension)) is { } named)
            return named;
        if (source.Options.ChoosesEnds || source.Options.WeightColumn is not null || source.Table.From.Preamble.IsKonect)
            return EdgeListReader.Format;
        return Tables.First(format => format.Claims(source));
    }
}
