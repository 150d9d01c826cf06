package dev.sortie.internal.flight.model;

import java.util.Locale;

/** What a route is judged on. Each has a value from 0 to 1 on every track. */
public enum Criterion {
  TIME(0.30),
  FUEL(0.20),
  POPULATION(0.20),
  TRAFFIC(0.15),
  STORM(0.10),
  RULES(0.05);

  private final double defaultWeight;

  Criterion(double defaultWeight) {
    this.defaultWeight = defaultWeight;
  }

  /** Its weight when a file gives none at all. */
  public double defaultWeight() {
    return defaultWeight;
  }

  /** Its name in files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name for one vehicle: a multicopter's fuel is energy. */
  public String key(Vehicle vehicle) {
    return this == FUEL && vehicle.hovers() ? "energy" : key();
  }
}
