package dev.sortie.internal.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;

/**
 * Gives one purpose the numbers of a {@link Recipe}. An attempt that the generator throws away is
 * made again nearby, and takes no room, so that later things keep their numbers.
 */
final class Tape implements Chance {
  /** After so many failed attempts the numbers are even, as in a study. */
  private static final int GUIDED_ATTEMPTS = 100;

  private static final double SHIFT_AN_ATTEMPT = 0.005;

  private final List<Double> given;
  private final Leaning leaning;
  private final List<Double> used = new ArrayList<>();
  private int failures;

  Tape(List<Double> given, Leaning leaning) {
    this.given = given;
    this.leaning = leaning;
  }

  /** It grows as the generator draws. */
  List<Double> used() {
    return used;
  }

  private double next(DoubleSupplier further) {
    double share;
    if (failures >= GUIDED_ATTEMPTS) {
      share = leaning.even();
    } else if (used.size() < given.size()) {
      share = given.get(used.size()) + failures * SHIFT_AN_ATTEMPT * leaning.shift();
    } else {
      share = further.getAsDouble();
    }
    used.add(Recipe.clamp(share));
    return Recipe.clamp(share);
  }

  @Override
  public double share() {
    return next(leaning::amount);
  }

  @Override
  public int below(int count) {
    return (int) (share() * count);
  }

  @Override
  public double place(int axis) {
    return next(() -> leaning.place(axis, failures));
  }

  @Override
  public int cell(int axis, int count) {
    return (int) (place(axis) * count);
  }

  @Override
  public <T> Optional<T> firstOf(int attempts, IntFunction<Optional<T>> attempt) {
    int kept = used.size();
    int places = leaning.places;
    Optional<T> found =
        Chance.super.firstOf(
            attempts,
            number -> {
              used.subList(kept, used.size()).clear();
              leaning.places = places;
              failures = number;
              return attempt.apply(number);
            });
    failures = 0;
    return found;
  }
}
