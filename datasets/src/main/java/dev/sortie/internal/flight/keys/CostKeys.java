package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.model.CostModel;
import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.FuzzyRules;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.text.Text;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the {@code cost} keys: weights or fuzzy rules, and limits. */
final class CostKeys {
  private static final int MAX_RULES = 243;

  /** Risks count for more when they come together, which no weighted sum can say. */
  private static final List<Map<String, Object>> USUAL_RULES =
      List.of(
          Trees.map("fuel", "medium", "then", 0.4),
          Trees.map("fuel", "high", "then", 0.5),
          Trees.map("rules", "high", "then", 0.5),
          Trees.map("population", "medium", "then", 0.5),
          Trees.map("population", "high", "then", 0.7),
          Trees.map("storm", "medium", "then", 0.5),
          Trees.map("traffic", "medium", "then", 0.6),
          Trees.map("population", "medium", "storm", "medium", "then", 0.9),
          Trees.map("population", "medium", "traffic", "medium", "then", 1));

  private CostKeys() {}

  static CostModel read(Settings keys, Vehicle vehicle) {
    Optional<Criterion> weighted =
        Arrays.stream(Criterion.values()).filter(c -> keys.has(name(keys, c, vehicle))).findFirst();
    Map<Criterion, Double> weights = new EnumMap<>(Criterion.class);
    FuzzyRules fuzzy = null;
    if (!keys.has("fuzzy")) {
      for (Criterion criterion : Criterion.values()) {
        double usual = weighted.isPresent() ? 0 : criterion.defaultWeight();
        weights.put(criterion, keys.number(name(keys, criterion, vehicle), usual, 0, 1e6));
      }
    } else if (weighted.isPresent()) {
      throw keys.error(
          name(keys, weighted.get(), vehicle), "is a weight, which cannot be given with fuzzy");
    } else {
      fuzzy = fuzzy(keys.section("fuzzy"), vehicle);
    }
    Map<Criterion, Double> limits = new EnumMap<>(Criterion.class);
    for (Criterion criterion : FuzzyRules.GRADED) {
      limits.put(
          criterion,
          keys.section("limits").number(name(keys.section("limits"), criterion, vehicle), 1, 0, 1));
    }
    keys.finish();
    CostModel cost = new CostModel(weights, fuzzy, limits);
    // Searches round to a share of the dearest minute, which must not swallow the cheapest.
    double cheapest =
        cost.weight(Criterion.TIME) + cost.weight(Criterion.FUEL) * vehicle.fuel().idle();
    if (fuzzy == null && (cheapest == 0 || cheapest < cost.totalWeight() / 2000)) {
      throw keys.error(
          "",
          "needs a weight for time of a thousandth of all the weights or more; to forbid something, use cost.limits");
    }
    return cost;
  }

  /** A multicopter's energy may also be called fuel, so that one cost serves both vehicles. */
  private static String name(Settings keys, Criterion criterion, Vehicle vehicle) {
    String own = criterion.key(vehicle);
    if (criterion == Criterion.FUEL && keys.given().contains("energy")) {
      if (!vehicle.hovers() || keys.given().contains(criterion.key())) {
        throw keys.error(
            "energy",
            vehicle.hovers()
                ? "cannot be given with fuel, its other name"
                : "needs vehicle.type: multicopter; a fixed wing has fuel");
      }
    }
    return keys.given().contains(criterion.key()) ? criterion.key() : own;
  }

  private static FuzzyRules fuzzy(Settings keys, Vehicle vehicle) {
    double otherwise = keys.number("otherwise", 0.3, 1e-6, 1e6);
    Map<Criterion, Double> mediums = new EnumMap<>(Criterion.class);
    for (Criterion criterion : FuzzyRules.GRADED) {
      mediums.put(
          criterion,
          keys.section("medium")
              .number(name(keys.section("medium"), criterion, vehicle), 0.5, 0.01, 0.99));
    }
    List<Settings> rules = keys.sections("rules", USUAL_RULES);
    if (rules.size() > MAX_RULES) {
      throw keys.error("rules", "is over the limit of " + MAX_RULES + " rules");
    }
    return new FuzzyRules(
        otherwise, mediums, rules.stream().map(rule -> rule(rule, otherwise, vehicle)).toList());
  }

  private static FuzzyRules.Rule rule(Settings keys, double otherwise, Vehicle vehicle) {
    Map<Criterion, FuzzyRules.Grade> grades = new EnumMap<>(Criterion.class);
    for (Criterion criterion : FuzzyRules.GRADED) {
      String name = name(keys, criterion, vehicle);
      if (keys.has(name)) {
        String grade = keys.choice(name, List.of("medium", "high"));
        grades.put(criterion, FuzzyRules.Grade.valueOf(grade.toUpperCase(Locale.ROOT)));
      }
    }
    double cost = keys.number("then", 0, 1e6);
    keys.finish();
    if (grades.isEmpty()) {
      throw keys.error("", "needs a condition, such as population: high");
    } else if (cost < otherwise || cost > 1000 * otherwise) {
      throw keys.error(
          "then", "must be 1 to 1000 times cost.fuzzy.otherwise, " + Text.show(otherwise));
    }
    return new FuzzyRules.Rule(grades, cost);
  }
}
