using Sete.Engine.Equilibria;
using Sete.Engine.Games;
using Sete.Engine.Graphs;
using Sete.Engine.Learning;

namespace Sete.Engine.Catalogues;

/// <summary>Every kind that a config can name.</summary>
internal static class Catalogue
{
    public static IReadOnlyList<Entry<Topology>> Topologies { get; } =
    [
        ErdosRenyi.Entry,
        Clustered.Entry,
        NearestNeighbors.Entry,
        ConfigurationModel.Entry,
        WattsStrogatz.Entry,
        BarabasiAlbert.Entry,
        StochasticBlock.Entry,
        RandomRegular.Entry,
        RandomGeometric.Entry,
        Grid.Entry,
        Grid.TorusEntry,
        Ring.Entry,
        Star.Entry,
        Tree.Entry,
        Complete.Entry,
        PowerlawCluster.Entry,
        PowerLaw.Entry,
        Bipartite.Entry,
    ];

    public static IReadOnlyList<Entry<PayoffModel>> PayoffModels { get; } =
    [
        PaperPayoffs.Entry,
        UniformPayoffs.Entry,
        CorrelatedPayoffs.ZeroSumEntry,
        CorrelatedPayoffs.Entry,
        CoordinationPayoffs.Entry,
        PrisonersDilemma.Entry,
        BimatrixPayoffs.Entry,
        PrisonersDilemma.SocialDilemmaEntry,
        PublicGoods.Entry,
        LinearQuadratic.Entry,
    ];

    public static IReadOnlyList<Entry<Learner>> Learners { get; } =
    [
        Pga.Entry,
        Exp3.Entry,
        CenteredPga.Entry,
        AdaptivePga.Entry,
        Gradient.Entry,
        Hedge.Entry,
        RegretMatching.Entry,
        LogLinear.Entry,
        TsallisInf.Entry,
        Imitation.Entry,
        Fixed.Entry,
    ];

    public static IReadOnlyList<Entry<StartRule>> Starts { get; } =
    [
        StartRule.UniformEntry,
        RandomStart.Entry,
        ActionStart.Entry,
    ];

    public static IReadOnlyList<Entry<PaymentRule>> PaymentRules { get; } =
    [
        PaperPayments.Entry,
    ];
}
