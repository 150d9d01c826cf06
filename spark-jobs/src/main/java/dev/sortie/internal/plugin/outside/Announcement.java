package dev.sortie.internal.plugin.outside;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a program says of one of its planners.
 *
 * @param settings each one's default, or null where only the planner knows it
 * @param fault why it cannot run here; null if it can
 */
public record Announcement(
    String name,
    String domain,
    String description,
    Map<?, ?> settings,
    List<?> required,
    @Nullable String fault) {
  static final long PROTOCOL = 1;

  /** An executable that is no plug-in would otherwise keep its user waiting. */
  private static final long EXECUTABLE_SECONDS = 30;

  /** Python's imports come first, and may be slow. */
  private static final long PYTHON_SECONDS = 600;

  /** Starts a program once, to learn its planners and the files that it needs. */
  public static List<Announcement> of(Program program, String place) {
    String interpreter =
        program.python() == null
            ? ""
            : ". The interpreter is " + program.python() + "; SORTIE_PYTHON names another";
    try (Child child = new Child(program.command(), false)) {
      long seconds = program.python() == null ? EXECUTABLE_SECONDS : PYTHON_SECONDS;
      long endNanos = System.nanoTime() + seconds * 1_000_000_000;
      Map<?, ?> hello = null;
      while (hello == null && System.nanoTime() < endNanos) {
        hello = child.next();
      }
      if (hello != null && "hello".equals(hello.get("type"))) {
        return read(hello, program, place, interpreter);
      } else if (hello != null && "error".equals(hello.get("type"))) {
        throw new InputException(place, child.explain(hello) + interpreter);
      }
      String why = hello == null ? "it sent none within " + seconds + " s" : child.explain(hello);
      throw new InputException(
          place,
          OutsidePlanner.withOutput("gave no hello on descriptor 4: " + why, child.output.take())
              + interpreter);
    } catch (IOException e) {
      throw new InputException(place, "cannot be started: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  private static List<Announcement> read(
      Map<?, ?> hello, Program program, String place, String interpreter) {
    if (!(hello.get("protocol") instanceof Number version && version.doubleValue() == PROTOCOL)) {
      throw new InputException(
          place,
          "speaks protocol "
              + Text.show(hello.get("protocol"))
              + ", and this sortie speaks "
              + PROTOCOL);
    }
    program.add(list(hello.get("files")).stream().map(String::valueOf).toList());
    List<Announcement> planners = new ArrayList<>();
    for (Object entry : list(hello.get("planners"))) {
      if (!(entry instanceof Map<?, ?> keys
          && keys.get("name") instanceof String name
          && !name.isBlank())) {
        throw new InputException(place, "announces a planner with no name");
      }
      Map<?, ?> settings = keys.get("settings") instanceof Map<?, ?> given ? given : Map.of();
      Set<String> seen = new HashSet<>();
      for (Object key : settings.keySet()) {
        if (!seen.add(key(key))) {
          throw new InputException(
              place,
              "%s has two settings called %s, since a study's keys ignore letter case"
                  .formatted(Text.show(name), key(key)));
        }
        if (List.of("name", "use").contains(key(key))) {
          throw new InputException(
              place,
              "%s has a setting called %s, which is a study's own key"
                  .formatted(Text.show(name), key));
        }
      }
      planners.add(
          new Announcement(
              name,
              String.valueOf(keys.get("domain")),
              Objects.toString(keys.get("description"), ""),
              settings,
              list(keys.get("required")),
              keys.get("fault") instanceof String fault
                  ? place + ": " + fault + interpreter
                  : null));
    }
    if (planners.isEmpty()) {
      throw new InputException(
          place,
          "offers no planner"
              + (program.python() == null
                  ? ""
                  : "; put @sortie.planner(NAME, domain=...) on a function"));
    }
    return planners;
  }

  private static List<?> list(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }

  /** A study's keys ignore letter case. */
  static String key(Object setting) {
    return setting.toString().toLowerCase(Locale.ROOT);
  }

  /** Reads a planner's settings. Each must be of the kind that its default is. */
  void read(Settings given) {
    if (fault != null) {
      throw new InputException("", fault);
    }
    settings.forEach((setting, usual) -> read(given, key(setting), usual));
    required.forEach(setting -> given.value(key(setting)));
  }

  private static void read(Settings given, String key, @Nullable Object usual) {
    if (usual instanceof Boolean flag) {
      given.flag(key, flag);
    } else if (usual instanceof String text) {
      given.text(key, text);
    } else if (usual instanceof Long whole
        && !(given.has(key) && given.value(key) instanceof Double)) {
      given.whole(key, whole, Long.MIN_VALUE, Long.MAX_VALUE);
    } else if (usual instanceof Number number) {
      // People write step_m=1, and then try 0.5.
      given.number(key, number.doubleValue(), -Double.MAX_VALUE, Double.MAX_VALUE);
    } else if (given.has(key)) {
      given.value(key);
    }
  }
}
