// The paper's two learners in careful scalar C++, on one core. The table of signals is in single precision, and the rest in double.
// Every player's signal is summed afresh over all its neighbours at every step. Payments are folded in before the run.
//
// Usage: scalar_peer pga|exp3 PAYMENTS(0|1) STEPS < game
// A game is N and A; then for each player its degree; and for each of its neighbours their number and the player's A x A matrix.
// It prints the CPU seconds that the steps took, and the welfare at the end.
#include <algorithm>
#include <cmath>
#include <ctime>
#include <iostream>
#include <random>
#include <string>
#include <vector>

using Numbers = std::vector<double>;

struct Game {
    int players = 0, actions = 0;
    std::vector<int> firstArc{0}, neighbor;
    Numbers payoffs;

    size_t entry(int arc, int own, int theirs) const { return (size_t(arc) * actions + own) * actions + theirs; }
};

static Game readGame(std::istream& in) {
    Game game;
    in >> game.players >> game.actions;
    for (int i = 0, degree; i < game.players && in >> degree; i++) {
        game.firstArc.push_back(game.firstArc.back() + degree);
        for (int k = 0; k < degree; k++) {
            in >> game.neighbor.emplace_back();
            for (int e = 0; e < game.actions * game.actions; e++)
                in >> game.payoffs.emplace_back();
        }
    }
    return game;
}

// Each player gives each neighbour what it gains from that neighbour's action over the worst one.
static Numbers withPayments(const Game& game) {
    Numbers signals = game.payoffs;
    const int* neighbor = game.neighbor.data();
    for (int payer = 0; payer < game.players; payer++)
        for (int arc = game.firstArc[payer]; arc < game.firstArc[payer + 1]; arc++) {
            int j = neighbor[arc];
            int back = std::find(neighbor + game.firstArc[j], neighbor + game.firstArc[j + 1], payer) - neighbor;
            for (int a = 0; a < game.actions; a++) {
                const double* row = &game.payoffs[game.entry(arc, a, 0)];
                double worst = *std::min_element(row, row + game.actions);
                for (int b = 0; b < game.actions; b++)
                    signals[game.entry(back, b, a)] += row[b] - worst;
            }
        }
    return signals;
}

// By player, its action, its arc and the neighbour's action, so that a signal's entries lie together.
static std::vector<float> byOwnAction(const Game& game, const Numbers& signals) {
    std::vector<float> table;
    for (int i = 0; i < game.players; i++)
        for (int own = 0; own < game.actions; own++)
            for (int arc = game.firstArc[i]; arc < game.firstArc[i + 1]; arc++)
                for (int theirs = 0; theirs < game.actions; theirs++)
                    table.push_back(signals[game.entry(arc, own, theirs)]);
    return table;
}

// Michelot's projection: drop what is under the threshold until nothing more drops. It is quicker than sorting.
static void project(double* point, int actions) {
    double threshold = -HUGE_VAL;
    for (int before = actions + 1;;) {
        double sum = 0;
        int kept = 0;
        for (int a = 0; a < actions; a++) {
            sum += point[a] * (point[a] > threshold);
            kept += point[a] > threshold;
        }
        if (kept >= before)
            break;
        before = kept;
        threshold = (sum - 1) / kept;
    }
    for (int a = 0; a < actions; a++)
        point[a] = std::max(0.0, point[a] - threshold);
}

static void reweigh(double* strategy, int actions, int played, double exponent) {
    strategy[played] = std::max(strategy[played] * std::exp(std::min(exponent, 600.0)), 1e-200);
    double total = 0;
    for (int a = 0; a < actions; a++)
        total += strategy[a];
    double share = 1 / total;
    for (int a = 0; a < actions; a++)
        strategy[a] *= share;
}

static Numbers learn(const Game& game, const std::vector<float>& table, bool isPga, double ceiling, int steps) {
    const int actions = game.actions;
    const double rate = std::pow(steps, isPga ? -2.0 / 3 : -0.5), exploration = isPga ? std::pow(steps, -1.0 / 3) : 0;
    Numbers profile(game.players * actions, 1.0 / actions);
    std::vector<int> played(game.players);
    std::mt19937_64 random(1);
    const double kept = 1 - exploration, least = exploration / actions;
    auto chance = [&](int i, int a) { return kept * profile[i * actions + a] + least; };
    for (int step = 0; step < steps; step++) {
        for (int i = 0; i < game.players; i++) {
            double draw = (random() >> 11) * 0x1p-53;
            int action = 0;
            for (int a = 0; a + 1 < actions; a++)
                action += (draw -= chance(i, a)) >= 0;
            played[i] = action;
        }
        for (int i = 0; i < game.players; i++) {
            double signal = 0;
            const int first = game.firstArc[i], end = game.firstArc[i + 1];
            const float* row = table.data() + (size_t(first) * actions + played[i] * (end - first)) * actions;
            for (int arc = first; arc < end; arc++, row += actions)
                signal += row[played[game.neighbor[arc]]];
            double* strategy = &profile[i * actions];
            if (isPga) {
                strategy[played[i]] += rate * signal / chance(i, played[i]);
                project(strategy, actions);
            } else {
                reweigh(strategy, actions, played[i], -rate * (ceiling - signal) / chance(i, played[i]));
            }
        }
    }
    return profile;
}

static double welfare(const Game& game, const Numbers& profile) {
    double total = 0;
    for (int i = 0; i < game.players; i++)
        for (int arc = game.firstArc[i]; arc < game.firstArc[i + 1]; arc++)
            for (int a = 0; a < game.actions; a++)
                for (int b = 0; b < game.actions; b++)
                    total += profile[i * game.actions + a] * profile[game.neighbor[arc] * game.actions + b] * game.payoffs[game.entry(arc, a, b)];
    return total;
}

int main(int count, char** arguments) {
    Game game = count == 4 ? readGame(std::cin) : Game();
    if (count != 4 || !std::cin) {
        std::cerr << "Usage: scalar_peer pga|exp3 PAYMENTS(0|1) STEPS < game\n";
        return 2;
    }
    bool isPga = std::string(arguments[1]) == "pga", payments = std::stoi(arguments[2]);
    auto table = byOwnAction(game, payments ? withPayments(game) : game.payoffs);
    std::clock_t start = std::clock();
    Numbers profile = learn(game, table, isPga, payments ? 2 : 1, std::stoi(arguments[3]));
    std::cout << double(std::clock() - start) / CLOCKS_PER_SEC << ' ' << welfare(game, profile) << '\n';
}
