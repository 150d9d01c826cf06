package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.InputException;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Trajectory;
import java.util.List;
import java.util.function.Function;

/** What the built-in providers share. */
abstract class MultirotorProvider implements PlannerProvider<MultirotorProblem, Trajectory> {
  static final double MAX_WEIGHT = 1000;
  static final String NOT_CONNECTED = "no free cells join the start to the goal";

  private final String name;
  private final String description;

  MultirotorProvider(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Class<MultirotorProblem> problemType() {
    return MultirotorProblem.class;
  }

  void requireAcceleration(MultirotorProblem problem) {
    Control control = problem.vehicle().control();
    if (control != Control.ACCELERATION) {
      throw new InputException(
          "vehicle.control", name + " needs acceleration, not " + control.label());
    }
  }

  /** One of some options, by its label. The first is the default. */
  static <T> T choice(Settings settings, String key, List<T> options, Function<T, String> label) {
    List<String> labels = options.stream().map(label).toList();
    return options.get(labels.indexOf(settings.choice(key, labels)));
  }
}
