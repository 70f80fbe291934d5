// Solves the file that instances.py writes with LEMON's NetworkSimplex, and prints the total and the seconds.
// Only run() is timed, and LEMON gets the allowed routes alone, in 32 bits where they are enough.

#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <numeric>
#include <string>
#include <vector>

using Graph = lemon::SmartDigraph;
using Words = std::vector<int64_t>;

constexpr int64_t FORBIDDEN = INT64_MAX;

static Words read_words(std::istream &in, int64_t count) {
    Words words(count);
    in.read(reinterpret_cast<char *>(words.data()), count * sizeof(int64_t));
    return words;
}

static std::string decimal(__int128 value) {
    if (value < 0) return "-" + decimal(-value);
    return (value > 9 ? decimal(value / 10) : "") + char('0' + value % 10);
}

template <typename Number>
static int solve(const Words &supply, const Words &demand, const Words &costs) {
    Graph graph;
    Graph::NodeMap<Number> balance(graph);
    Graph::ArcMap<Number> cost(graph);
    for (int64_t amount : supply) balance.set(graph.addNode(), amount);
    for (int64_t amount : demand) balance.set(graph.addNode(), -amount);
    for (size_t at = 0; at < costs.size(); at++) {
        if (costs[at] == FORBIDDEN) continue;
        auto from = graph.nodeFromId(at / demand.size());
        auto to = graph.nodeFromId(supply.size() + at % demand.size());
        cost.set(graph.addArc(from, to), costs[at]);
    }
    lemon::NetworkSimplex<Graph, Number, Number> simplex(graph);
    simplex.costMap(cost).supplyMap(balance);

    auto start = std::chrono::steady_clock::now();
    auto outcome = simplex.run();
    std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;

    if (outcome != simplex.OPTIMAL) return 1;
    std::printf("%s %.6f\n", decimal(simplex.template totalCost<__int128>()).c_str(), seconds.count());
    return 0;
}

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    std::ifstream in(argv[1], std::ios::binary);
    Words size = read_words(in, 2);
    Words supply = read_words(in, size[0]), demand = read_words(in, size[1]);
    Words costs = read_words(in, size[0] * size[1]);
    if (!in) return 2;

    int64_t dearest = 0;
    for (int64_t cost : costs) {
        if (cost != FORBIDDEN) dearest = std::max(dearest, std::abs(cost));
    }
    int64_t goods = std::accumulate(supply.begin(), supply.end(), int64_t{0});
    bool narrow = goods < INT32_MAX / 2 && dearest < INT32_MAX / 2 / (size[0] + size[1]);
    return narrow ? solve<int32_t>(supply, demand, costs) : solve<int64_t>(supply, demand, costs);
}
