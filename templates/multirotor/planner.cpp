// A rapidly-exploring random tree, to replace with your own planner.
#include <random>

#include "sortie.hpp"

namespace {

using sortie::Row;

double distance_m(const Row& a, const Row& b) {
  double squares = 0;
  for (size_t axis = 0; axis < a.size(); axis++)
    squares += (b[axis] - a[axis]) * (b[axis] - a[axis]);
  return std::sqrt(squares);
}

// Grows a tree from the start until it sees the goal.
sortie::Route my_rrt(const sortie::MultirotorProblem& problem, sortie::Budget& budget,
                     const sortie::Settings& settings) {
  const double step_m = settings.at("step_m").number();
  std::minstd_rand random(budget.seed);
  sortie::Rows points{problem.start_m};
  std::vector<int> parents{-1};
  bool sees_goal = problem.segment_is_free(problem.start_m, problem.goal_m);
  while (!sees_goal) {
    budget.expand();  // Ends the run at the study's limits.
    Row next = problem.origin_m;
    for (size_t axis = 0; axis < next.size(); axis++) {
      next[axis] += static_cast<double>(random()) / 2147483647 * problem.size_m[axis];
    }
    const auto nearest = std::min_element(
        points.begin(), points.end(),
        [&](const Row& a, const Row& b) { return distance_m(a, next) < distance_m(b, next); });
    const Row& from = *nearest;
    const double share = std::min(1.0, step_m / distance_m(from, next));
    for (size_t axis = 0; axis < next.size(); axis++)
      next[axis] = from[axis] + share * (next[axis] - from[axis]);
    if (problem.segment_is_free(from, next)) {
      parents.push_back(static_cast<int>(nearest - points.begin()));
      points.push_back(next);
      sees_goal = problem.segment_is_free(next, problem.goal_m);
    }
  }
  budget.report("tree_nodes", static_cast<double>(points.size()));
  sortie::Rows route{problem.goal_m};
  for (int node = static_cast<int>(points.size()) - 1; node >= 0; node = parents[node]) {
    route.insert(route.begin(), points[node]);
  }
  return route;
}

}  // namespace

int main() {
  sortie::Plugin plugin;
  plugin.multirotor("my-rrt", {{"step_m", 2.0}}, my_rrt);
  return plugin.serve();
}
