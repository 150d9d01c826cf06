package dev.sortie.internal.study;

import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;

/** Stands for a user's planner where its jar is not loaded. */
record AbsentPlanner(String name) implements PlannerProvider<Object, Object> {
  @Override
  public String description() {
    return "a plug-in";
  }

  @Override
  public Class<Object> problemType() {
    return Object.class;
  }

  @Override
  public Planner<Object, Object> create(Settings settings) {
    throw new IllegalStateException("the jar of " + name + " is not loaded");
  }
}
