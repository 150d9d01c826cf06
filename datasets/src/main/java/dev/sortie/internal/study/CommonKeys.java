package dev.sortie.internal.study;

import dev.sortie.api.Limits;
import dev.sortie.api.Settings;

/** Keys that study and case files share. */
final class CommonKeys {
  private CommonKeys() {}

  static Limits limits(Settings file) {
    Settings limits = file.section("limits");
    return new Limits(
        limits.whole("expansions", Limits.DEFAULT.expansions(), 1, 1_000_000_000_000L),
        limits.number("memory_mb", Limits.DEFAULT.memoryMb(), 0.001, 1_000_000),
        limits.number("seconds", Limits.DEFAULT.seconds(), 0.001, 1_000_000));
  }
}
