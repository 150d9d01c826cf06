package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.input.Times;
import dev.sortie.internal.text.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads OpenAir. No record is skipped unread, since that would make forbidden airspace look free.
 */
final class OpenAir {
  private static final Pattern RECORD = Pattern.compile("(?s)([A-Za-z]{1,2})(?:[ :;]+(.*))?");
  private static final Pattern VARIABLE = Pattern.compile("(?s)([A-Za-z]) *= *(.*)");
  private static final Pattern MEANINGFUL = Pattern.compile("A[CYNLHA]|D[PCABY]|V");

  /** Radio, identifiers, labels and colours. */
  private static final Pattern IGNORED = Pattern.compile("A[FGXITR]|S[PB]");

  private static final double LARGEST_RADIUS_NMI = 1000;

  private final String start;
  private final Set<String> classes = new LinkedHashSet<>();
  private final List<Geometry> outlines = new ArrayList<>();
  private final List<Airspace.Period> periods = new ArrayList<>();
  private final Map<String, Limit> limits = new HashMap<>();
  private final Outline outline = new Outline();
  private Placement.@Nullable Position centre;
  private String name = "";
  private boolean clockwise = true;
  private boolean timed;

  private OpenAir(String start) {
    this.start = start;
  }

  static List<Airspace> read(String file, String text) {
    List<Airspace> all = new ArrayList<>();
    OpenAir open = null;
    int number = 0;
    for (String raw : (Iterable<String>) text.lines()::iterator) {
      String place = file + ":" + ++number;
      int comment = raw.indexOf('*');
      String line = (comment < 0 ? raw : raw.substring(0, comment)).replace('\t', ' ').strip();
      Matcher record = RECORD.matcher(line);
      String type = record.matches() ? record.group(1).toUpperCase(Locale.ROOT) : "";
      if (type.equals("AC")) {
        if (open != null) {
          all.add(open.finish());
        }
        open = new OpenAir(place);
      }
      if (MEANINGFUL.matcher(type).matches()) {
        if (open == null) {
          throw new InputException(place, "comes before the first AC; start a title with *");
        }
        open.add(type, Objects.requireNonNullElse(record.group(2), "").strip(), place);
      } else if (open != null && !line.isEmpty() && !IGNORED.matcher(type).matches()) {
        throw new InputException(place, Text.show(line) + " is not an OpenAir record");
      }
    }
    if (open != null) {
      all.add(open.finish());
    }
    return all;
  }

  private void add(String type, String value, String place) {
    switch (type) {
      case "AC", "AY" -> Classes.name(value).ifPresent(classes::add);
      case "AN" -> name = value;
      case "AL", "AH" -> {
        if (limits.put(type, Limit.parse(value, place)) != null) {
          throw new InputException(place, "is a second " + type + "; is an AC missing above?");
        }
      }
      case "AA" -> activate(value, place);
      case "V" -> set(value, place);
      case "DP" -> outline.lineTo(OpenAirPoints.read(value, 1, place).get(0));
      case "DC" -> outlines.add(Outline.circle(centre(place), radiusM(value, place)));
      case "DA" -> arcByBearings(value, place);
      case "DB" -> arcByEnds(value, place);
      default -> throw new InputException(place, "airways (DY) are not read; draw it with DP");
    }
  }

  private void set(String value, String place) {
    Matcher variable = VARIABLE.matcher(value);
    String key = variable.matches() ? variable.group(1).toUpperCase(Locale.ROOT) : "";
    if (key.equals("X")) {
      centre = OpenAirPoints.read(variable.group(2), 1, place).get(0);
    } else if (key.equals("D") && variable.group(2).matches("[-+]")) {
      clockwise = variable.group(2).equals("+");
    } else if (!key.matches("[WZ]")) {
      throw new InputException(place, Text.show(value) + " is not X=position, D=+ or D=-");
    }
  }

  private Placement.Position centre(String place) {
    if (centre == null) {
      throw new InputException(place, "needs a centre, given by V X= after the AC");
    }
    return centre;
  }

  private static double radiusM(String text, String place) {
    double nmi = Decimals.parse(text.replaceFirst("(?i) ?NM$", ""));
    if (!(nmi > 0 && nmi < LARGEST_RADIUS_NMI)) {
      throw new InputException(place, Text.show(text) + " is not a radius in nautical miles");
    }
    return nmi * Placement.METRES_PER_NMI;
  }

  private void arcByBearings(String value, String place) {
    String[] parts = value.split(",", -1);
    if (parts.length != 3 || value.contains(";")) {
      parts = value.split(value.contains(";") ? ";" : ", ", -1);
    }
    double fromDeg = parts.length == 3 ? Decimals.parse(parts[1].strip()) : Double.NaN;
    double toDeg = parts.length == 3 ? Decimals.parse(parts[2].strip()) : Double.NaN;
    if (!(Math.abs(fromDeg) <= 360 && Math.abs(toDeg) <= 360)) {
      throw new InputException(
          place,
          Text.show(value)
              + " is not a radius and two bearings; with decimal commas, part them with ;");
    }
    outline.arc(centre(place), radiusM(parts[0].strip(), place), fromDeg, toDeg, clockwise);
  }

  private void arcByEnds(String value, String place) {
    List<Placement.Position> ends = OpenAirPoints.read(value, 2, place);
    double firstNmi = Outline.distanceM(centre(place), ends.get(0)) / Placement.METRES_PER_NMI;
    double lastNmi = Outline.distanceM(centre(place), ends.get(1)) / Placement.METRES_PER_NMI;
    if (Math.max(firstNmi, lastNmi)
        > Math.min(LARGEST_RADIUS_NMI, 2 * Math.min(firstNmi, lastNmi) + 1)) {
      throw new InputException(
          place,
          String.format(
              Locale.ROOT,
              "the arc's ends are %.1f and %.1f nmi from its centre",
              firstNmi,
              lastNmi));
    }
    outline.arc(centre(place), ends.get(0), ends.get(1), clockwise);
  }

  private void activate(String value, String place) {
    timed = true;
    if (value.equalsIgnoreCase("NONE")) {
      return;
    }
    String[] ends = value.split("/", -1);
    Optional<Instant> from = ends.length == 2 ? time(ends[0], Instant.MIN) : Optional.empty();
    Optional<Instant> to = ends.length == 2 ? time(ends[1], Instant.MAX) : Optional.empty();
    if (from.isEmpty() || to.isEmpty() || from.get().isAfter(to.get())) {
      throw new InputException(
          place, Text.show(value) + " is not a period such as 2025-06-01T08:00Z/2025-06-01T16:00Z");
    }
    periods.add(new Airspace.Period(from.get(), to.get()));
  }

  private static Optional<Instant> time(String text, Instant open) {
    if (text.strip().equalsIgnoreCase("NONE")) {
      return Optional.of(open);
    }
    return open.equals(Instant.MAX) ? Times.typedEnd(text) : Times.typed(text);
  }

  private Airspace finish() {
    String place = name.isEmpty() ? start : start + ": " + Text.show(name);
    Limit floor = limits.get("AL");
    Limit ceiling = limits.get("AH");
    if (floor == null || ceiling == null) {
      throw new InputException(place, floor == null ? "has no floor (AL)" : "has no ceiling (AH)");
    }
    Airspace.requireOrder(floor, ceiling, place);
    if (!outline.isEmpty() || outlines.isEmpty()) {
      outlines.addAll(outline.finish(place));
    }
    return new Airspace(
        name, classes, floor, ceiling, outlines, timed ? periods : List.of(Airspace.Period.ALWAYS));
  }
}
