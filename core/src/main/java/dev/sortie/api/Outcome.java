package dev.sortie.api;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A planner's answer: a route, or the reason why there is none.
 *
 * @param <R> the domain's route
 */
public final class Outcome<R> {
  private final @Nullable R route;
  private final OptionalDouble cost;
  private final String reason;

  private Outcome(@Nullable R route, OptionalDouble cost, String reason) {
    this.route = route;
    this.cost = cost;
    this.reason = reason;
  }

  /** A route, whose cost is left to the route check. */
  public static <R> Outcome<R> solved(R route) {
    return new Outcome<>(Objects.requireNonNull(route, "route"), OptionalDouble.empty(), "");
  }

  /** A route and its cost. The check rejects the route if it finds a cost 0.1% different. */
  public static <R> Outcome<R> solved(R route, double cost) {
    return new Outcome<>(Objects.requireNonNull(route, "route"), OptionalDouble.of(cost), "");
  }

  /** The search ended without a route. */
  public static <R> Outcome<R> noRoute(String reason) {
    return new Outcome<>(null, OptionalDouble.empty(), Objects.requireNonNull(reason, "reason"));
  }

  /** The route, if one was found. */
  public Optional<R> route() {
    return Optional.ofNullable(route);
  }

  /** The cost that the planner claims, if it claims one. */
  public OptionalDouble cost() {
    return cost;
  }

  /** Why there is no route; empty when there is one. */
  public String reason() {
    return reason;
  }
}
