package faulty;

import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import java.util.ArrayList;
import java.util.List;

/** A plug-in that fails in the way that its setting names. */
public final class Faulty implements PlannerProvider<FlightProblem, FlightRoute> {
  private static final List<long[]> HOARD = new ArrayList<>();

  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public String description() {
    return "Fails on purpose";
  }

  @Override
  public Class<FlightProblem> problemType() {
    return FlightProblem.class;
  }

  @Override
  public Planner<FlightProblem, FlightRoute> create(Settings settings) {
    String fault = settings.text("fault", "throws");
    return (problem, budget) -> {
      System.out.println("chatter that must not reach the results");
      return switch (fault) {
        case "recurses" -> recurse();
        case "spins" -> spin();
        case "hoards" -> hoard();
        case "exits" -> exit();
        case "tunnels" -> tunnel(problem);
        default -> throw new IllegalStateException("=1+1 on purpose");
      };
    };
  }

  private static Outcome<FlightRoute> recurse() {
    return Outcome.noRoute(recurse().reason());
  }

  private static Outcome<FlightRoute> spin() {
    while (true) {
      Thread.interrupted();
    }
  }

  private static Outcome<FlightRoute> hoard() {
    while (true) {
      HOARD.add(new long[100_000]);
    }
  }

  private static Outcome<FlightRoute> exit() {
    System.exit(7);
    return Outcome.noRoute("");
  }

  /** Dives into the middle of the world, where the test has put a hill. */
  private static Outcome<FlightRoute> tunnel(FlightProblem problem) {
    Waypoint goal = problem.goal();
    return Outcome.solved(
        new FlightRoute(
            List.of(
                problem.start(),
                new Waypoint(10, 10, 1500, 10),
                new Waypoint(goal.xNmi(), goal.yNmi(), goal.altitudeFt(), 20))));
  }
}
