package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Times;
import dev.sortie.internal.text.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads OpenAir. No line is skipped unread, since that would make forbidden airspace look free. */
final class OpenAir {
  private static final Pattern LINE = Pattern.compile("(?s)([A-Za-z]{1,2})!?(?:[ :;]+(.*))?");
  private static final Pattern DRAWING = Pattern.compile("D[PCABY]|V");
  private static final Pattern COMMENT = Pattern.compile("(?s)(;|#|//).*");

  /** After a position or a radius, a semicolon starts a remark unless another number follows. */
  private static final Pattern REMARK =
      Pattern.compile("(?is);(?! *[-+]?\\d[\\d.,: ]*+([NS](\\b|\\d)|;|$)).*");

  /** Radio, identifiers, labels, colours, and the weekly hours that some countries add. */
  private static final Pattern IGNORED = Pattern.compile("A[FGXITRPWDM]|S[PB]|TW");

  private final DataFile file;
  private final String start;
  private final Draft draft;
  private final OpenAirShape shape;
  private final Set<String> limits = new HashSet<>();
  private final List<Airspace.Period> periods = new ArrayList<>();
  private String name = "";

  /** Whether it is a coast or a lake, which the first OpenAir files drew beside their airspace. */
  private boolean isScenery;

  private OpenAir(DataFile file, String start, Hints hints, @Nullable OpenAir before) {
    this.file = file;
    this.start = start;
    draft = new Draft(hints);
    shape = new OpenAirShape(draft, before == null ? null : before.shape);
  }

  static List<Airspace> read(DataFile file, Hints hints) {
    List<Airspace> all = new ArrayList<>();
    OpenAir open = null;
    int number = 0;
    for (String raw : (Iterable<String>) file.text().lines()::iterator) {
      String place = file.name() + ":" + ++number;
      int comment = raw.indexOf('*');
      String line = (comment < 0 ? raw : raw.substring(0, comment)).replace('\t', ' ').strip();
      Matcher parts = LINE.matcher(line);
      String type = parts.matches() ? parts.group(1).toUpperCase(Locale.ROOT) : "";
      String value = type.isEmpty() ? "" : Objects.requireNonNullElse(parts.group(2), "").strip();
      if (type.matches("AC|TO|TC")) {
        all.addAll(open == null ? List.of() : open.finish());
        open = new OpenAir(file, place, hints, open);
      }
      if (open == null && type.matches("A[YNLHA]|D[PCABY]")) {
        throw new InputException(place, "comes before the first AC; start a title with *");
      } else if (open != null && !line.isEmpty() && !COMMENT.matcher(line).matches()) {
        open.add(type, value, line, place);
      }
    }
    all.addAll(open == null ? List.of() : open.finish());
    return all;
  }

  private void add(String type, String value, String line, String place) {
    String uncommented = value.replaceFirst("(?s) ?;.*", "").strip();
    switch (type) {
      case "TO", "TC" -> isScenery = true;
      case "AC", "AY" -> Classes.name(uncommented).ifPresent(draft.classes::add);
      case "AN" -> name = value;
      case "AL", "AH" -> limit(type, value, place);
      case "AA" -> activate(uncommented, place);
      default -> {
        if (DRAWING.matcher(type).matches()) {
          String drawn = REMARK.matcher(value).replaceFirst("").strip();
          draft.shape(() -> shape.add(type, drawn, place));
        } else if (!IGNORED.matcher(type).matches()) {
          draft.shape(() -> refuse(Text.show(line) + " is not an OpenAir record", place));
        }
      }
    }
  }

  private static void refuse(String problem, String place) {
    throw new InputException(place, problem);
  }

  private void limit(String type, String value, String place) {
    boolean isFloor = type.equals("AL");
    if (!limits.add(type) || isScenery) {
      // Two records have run together, so the class may be another's.
      draft.classes.clear();
      isScenery = false;
      draft.shape(() -> refuse("is a second " + type + "; is an AC missing above?", place));
    }
    List<Limit> read =
        draft.orWidest(
            List.of(isFloor ? Limit.SURFACE : Limit.UNLIMITED),
            () -> RemarkedLimit.read(value, isFloor, place, draft));
    if (isFloor) {
      draft.floors = read;
    } else {
      draft.ceilings = read;
    }
  }

  private void activate(String value, String place) {
    draft.periods = periods;
    if (!value.equalsIgnoreCase("NONE")) {
      periods.add(draft.orWidest(Airspace.Period.ALWAYS, () -> period(value, place)));
    }
  }

  private static Airspace.Period period(String value, String place) {
    String[] ends = value.split("/", -1);
    Optional<Instant> from = ends.length == 2 ? time(ends[0], Instant.MIN) : Optional.empty();
    Optional<Instant> to = ends.length == 2 ? time(ends[1], Instant.MAX) : Optional.empty();
    if (from.isEmpty() || to.isEmpty() || from.get().isAfter(to.get())) {
      throw new InputException(
          place, Text.show(value) + " is not a period such as 2025-06-01T08:00Z/2025-06-01T16:00Z");
    }
    return new Airspace.Period(from.get(), to.get());
  }

  private static Optional<Instant> time(String text, Instant open) {
    if (text.strip().equalsIgnoreCase("NONE")) {
      return Optional.of(open);
    }
    return open.equals(Instant.MAX) ? Times.typedEnd(text) : Times.typed(text);
  }

  private List<Airspace> finish() {
    String place = name.isEmpty() ? start : start + ": " + Text.show(name);
    if (isScenery || (!shape.isDrawn() && limits.isEmpty())) {
      file.account().skipped(1, "of colours or scenery");
      return List.of();
    } else if (!shape.isDrawn() && !draft.hasFault()) {
      file.account().skipped(1, "with no shape").doubt(place + ": has no shape, and is skipped.");
      return List.of();
    } else if (limits.size() < 2) {
      String problem = limits.contains("AL") ? "has no ceiling (AH)" : "has no floor (AL)";
      draft.orWidest(
          false,
          () -> {
            throw new InputException(place, problem);
          });
    }
    draft.shape(() -> shape.finish(place));
    return draft.finish(name, place);
  }
}
