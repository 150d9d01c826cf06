// An anytime probabilistic roadmap, which doubles its samples in each round.
#include <queue>
#include <random>

#include "sortie.hpp"

namespace {

using sortie::Row;
using sortie::Rows;

constexpr double kNever = std::numeric_limits<double>::infinity();

double distance_m(const Row& a, const Row& b) {
  return std::hypot(a[0] - b[0], a[1] - b[1], a.size() == 3 ? a[2] - b[2] : 0);
}

// A* from point 0 to point 1, which tests an edge only when it would shorten a path.
std::pair<Rows, double> search(const sortie::MultirotorProblem& problem, sortie::Budget& budget,
                               const Rows& points, double reach_m) {
  std::vector<double> length_m(points.size(), kNever);
  std::vector<size_t> parents(points.size());
  std::vector<bool> is_closed(points.size());
  using Entry = std::pair<double, size_t>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  length_m[0] = 0;
  open.emplace(0, 0);
  while (!open.empty() && open.top().second != 1) {
    const size_t from = open.top().second;
    open.pop();
    if (is_closed[from]) continue;
    is_closed[from] = true;
    budget.expand();
    for (size_t to = 1; to < points.size(); to++) {
      const double leg_m = distance_m(points[from], points[to]);
      if (leg_m <= reach_m && length_m[from] + leg_m < length_m[to] &&
          problem.segment_is_free(points[from], points[to])) {
        length_m[to] = length_m[from] + leg_m;
        parents[to] = from;
        open.emplace(length_m[to] + distance_m(points[to], points[1]), to);
      }
    }
  }
  Rows path{points[0]};
  for (size_t node = 1; node != 0; node = parents[node])
    path.insert(path.begin() + 1, points[node]);
  return {path, length_m[1]};
}

sortie::Route roadmap(const sortie::MultirotorProblem& problem, sortie::Budget& budget,
                      const sortie::Settings& settings) {
  std::mt19937 random(budget.seed);
  Rows points{problem.start_m, problem.goal_m};
  Rows best;
  double best_m = kNever;
  const auto most = static_cast<size_t>(settings.at("samples").number());
  for (size_t samples = 50; samples <= most; samples *= 2) {
    while (points.size() < samples) {
      Row point = problem.origin_m;
      for (size_t axis = 0; axis < point.size(); axis++) {
        point[axis] += std::ldexp(random(), -32) * problem.size_m[axis];
      }
      if (problem.segment_is_free(point, point)) points.push_back(point);
    }
    const auto [path, length_m] = search(problem, budget, points, settings.at("reach_m").number());
    if (length_m < best_m) {
      best = path;
      best_m = length_m;
      budget.improved(best, static_cast<double>(samples));
    }
  }
  return best;
}

}  // namespace

int main() {
  sortie::Plugin plugin;
  plugin.multirotor("roadmap", {{"samples", 800}, {"reach_m", 8.0}}, roadmap);
  return plugin.serve();
}
