// A random tree in space and time, to replace with your own planner.
#include <random>

#include "sortie.hpp"

namespace {

using Fix = sortie::Row;  // x_m, y_m, altitude_m, second

// A place, with the time at which a straight leg reaches it: no sooner than its own.
Fix fly(const Fix& from, Fix to, double speed_mps) {
  to[3] = std::max(to[3], from[3] + std::hypot(to[0] - from[0], to[1] - from[1]) / speed_mps);
  return to;
}

// Grows a tree from the start until it can fly to the goal.
sortie::Route my_rrt(const sortie::FlightProblem& problem, sortie::Budget& budget,
                     const sortie::Settings& settings) {
  const double speed_mps = settings.at("speed_mps").number();
  std::minstd_rand random(budget.seed);
  const auto draw = [&] { return static_cast<double>(random()) / 2147483647; };
  sortie::Rows fixes{problem.start};
  std::vector<int> parents{-1};
  Fix arrival = fly(problem.start, problem.goal, speed_mps);
  bool arrives = std::isfinite(problem.leg_cost(problem.start, arrival));
  while (!arrives) {
    budget.expand();  // Ends the run at the study's limits.
    Fix target(4);
    for (size_t axis = 0; axis < 3; axis++) {
      target[axis] =
          problem.lowest_m[axis] + draw() * (problem.highest_m[axis] - problem.lowest_m[axis]);
    }
    // Any parent may be tried, since the nearest may be there at the wrong time.
    const int parent = static_cast<int>(draw() * static_cast<double>(fixes.size()));
    const Fix next = fly(fixes[parent], target, speed_mps);
    if (next[3] < problem.latest_s / 2 && std::isfinite(problem.leg_cost(fixes[parent], next))) {
      fixes.push_back(next);
      parents.push_back(parent);
      arrival = fly(next, problem.goal, speed_mps);
      arrives = std::isfinite(problem.leg_cost(next, arrival));
    }
  }
  budget.report("tree_nodes", static_cast<double>(fixes.size()));
  sortie::Rows route{arrival};
  for (int node = static_cast<int>(fixes.size()) - 1; node >= 0; node = parents[node]) {
    route.insert(route.begin(), fixes[node]);
  }
  return route;
}

}  // namespace

int main() {
  sortie::Plugin plugin;
  plugin.flight("my-rrt", {{"speed_mps", 50.0}}, my_rrt);
  return plugin.serve();
}
