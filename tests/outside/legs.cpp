// Reports what it reads of seeded legs, as legs.py and Legs.java do.
#include <random>

#include "sortie.hpp"

int main() {
  sortie::Plugin plugin;
  plugin.flight(
      "legs", {}, [](const sortie::FlightProblem& problem, sortie::Budget& budget, const auto&) {
        std::minstd_rand random(budget.seed);
        const double far = problem.hovers ? 0.025 : 1, slow = problem.hovers ? 0.1 : 1;
        for (int i = 0; i < 300; i++) {
          std::array<double, 7> u{};
          for (double& draw : u) draw = static_cast<double>(random()) / 2147483647;
          sortie::Row a{0, 0, 0, slow * 900 * u[3]};
          for (size_t k = 0; k < 3; k++)
            a[k] = problem.lowest_m[k] + u[k] * (problem.highest_m[k] - problem.lowest_m[k]);
          const double climb = u[6] < 0.4 ? 0 : slow * 1200 * (u[6] - 0.7);
          const sortie::Row b{a[0] + far * 12000 * (u[4] - 0.5), a[1] + far * 12000 * (u[5] - 0.5),
                              a[2] + climb, a[3] + slow * 100};
          const auto wind = problem.wind_mps(a[0], a[1], a[2]);
          const std::string which = " " + std::to_string(i);
          budget.report("cost" + which, problem.leg_cost(a, b));
          budget.report("fuel" + which, problem.leg_fuel_min(a, b));
          budget.report("free" + which, problem.is_free(a) ? 1 : 0);
          budget.report("ground" + which, problem.ground_m(a[0], a[1]));
          budget.report("population" + which, problem.population(a[0], a[1]));
          budget.report("wind" + which, wind[0] + 2 * wind[1] + 3 * wind[2]);
        }
        return sortie::Route();
      });
  plugin.multirotor("nothing", {}, [](const auto&, auto&, const auto&) { return sortie::Route(); });
  return plugin.serve();
}
