package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of an OpenAir record that draw it: those that start with D or V. */
final class OpenAirShape {
  private static final Pattern VARIABLE = Pattern.compile("(?s)([A-Za-z]) *= *(.*)");
  private static final double LARGEST_RADIUS_NMI = 1000;

  private final Draft draft;
  private final Outline outline = new Outline();
  private final List<Placement.Position> airway = new ArrayList<>();
  private Placement.@Nullable Position centre;
  private boolean isCentreOwn;
  private boolean clockwise = true;
  private double widthM;
  private boolean isDrawn;

  /** Older files leave the centre and the width standing from one record to the next. */
  OpenAirShape(Draft draft, @Nullable OpenAirShape before) {
    this.draft = draft;
    centre = before == null ? null : before.centre;
    widthM = before == null ? 0 : before.widthM;
  }

  /** Whether any line tried to draw something. */
  boolean isDrawn() {
    return isDrawn;
  }

  void add(String type, String value, String place) {
    isDrawn |= !type.equals("V");
    OpenAirPoints.roughly(value).ifPresent(at -> draft.saw(at, 0));
    switch (type) {
      case "V" -> set(value, place);
      case "DP" -> outline.lineTo(points(value, 1, place).get(0));
      case "DY" -> airway.add(points(value, 1, place).get(0));
      case "DC" -> draft.outlines.add(Outline.circle(centre(place), radiusM(value, place)));
      case "DA" -> arcByBearings(value, place);
      default -> arcByEnds(value, place);
    }
  }

  private List<Placement.Position> points(String text, int count, String place) {
    List<Placement.Position> points = OpenAirPoints.read(text, count, place);
    points.forEach(at -> draft.saw(at, 0));
    return points;
  }

  private void set(String value, String place) {
    Matcher variable = VARIABLE.matcher(value);
    String key = variable.matches() ? variable.group(1).toUpperCase(Locale.ROOT) : "";
    if (key.equals("X")) {
      // So that the last centre does not stand in for one that cannot be read.
      centre = null;
      centre = points(variable.group(2), 1, place).get(0);
      isCentreOwn = true;
    } else if (key.equals("D") && variable.group(2).matches("[-+]")) {
      clockwise = variable.group(2).equals("+");
    } else if (key.equals("W")) {
      widthM = 0;
      widthM = metres(variable.group(2), "width", place);
    } else if (!key.equals("Z")) {
      centre = null;
      throw new InputException(place, Text.show(value) + " is not X=position, D=+ or D=-");
    }
  }

  private Placement.Position centre(String place) {
    if (centre == null) {
      throw new InputException(place, "needs a centre, given by V X= after the AC");
    } else if (!isCentreOwn) {
      draft.saw(centre, 0);
      draft.doubt(place, "has no V X=, and takes the centre of an earlier record");
      isCentreOwn = true;
    }
    return centre;
  }

  private double radiusM(String text, String place) {
    double radiusM = metres(text, "radius", place);
    draft.saw(centre(place), radiusM);
    return radiusM;
  }

  private static double metres(String text, String what, String place) {
    double nmi = Decimals.parse(text.replaceFirst("(?i) ?NM$", ""));
    if (!(nmi > 0 && nmi < LARGEST_RADIUS_NMI)) {
      throw new InputException(place, Text.show(text) + " is not a " + what + " in nautical miles");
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
    List<Placement.Position> ends = points(value, 2, place);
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
    draft.saw(centre(place), Math.max(firstNmi, lastNmi) * Placement.METRES_PER_NMI);
    outline.arc(centre(place), ends.get(0), ends.get(1), clockwise);
  }

  /** Gives the draft its outlines. */
  void finish(String place) {
    if (!airway.isEmpty() && (airway.size() < 2 || widthM == 0)) {
      throw new InputException(place, "an airway needs two DY or more, and a width given by V W=");
    }
    for (int i = 1; i < airway.size(); i++) {
      draft.outlines.addAll(Outline.strip(airway.get(i - 1), airway.get(i), widthM / 2, place));
      if (i > 1) {
        draft.outlines.add(Outline.circle(airway.get(i - 1), widthM / 2));
      }
    }
    if (!outline.isEmpty() || draft.outlines.isEmpty()) {
      draft.outlines.addAll(outline.finish(place));
    }
  }
}
