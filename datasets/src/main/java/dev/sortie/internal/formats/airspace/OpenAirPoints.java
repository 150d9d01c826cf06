package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** OpenAir's positions: degrees, minutes and perhaps seconds, each with its hemisphere. */
final class OpenAirPoints {
  private static final String PART = "\\d{1,3}(?:[.,]\\d{1,16}|\\.)?";
  private static final String ANGLE = "(" + PART + "(?: *: *" + PART + "){0,2}) *";
  private static final Pattern POINT =
      Pattern.compile("(?i)" + ANGLE + "([NSEW])[ ,;]*" + ANGLE + "([NSEW])[ ,;]*");

  private static final Pattern ROUGH =
      Pattern.compile(
          "(?i)(?:X *=)? *(\\d\\d?):[^A-Z]{0,30}([NS])\\W{0,5}(\\d{1,3}):[^A-Z]{0,30}([EW])");

  private OpenAirPoints() {}

  /** The middle of the square degree that a faulty position names, if that much can be read. */
  static Optional<Placement.Position> roughly(String text) {
    Matcher point = ROUGH.matcher(text);
    if (!point.lookingAt()) {
      return Optional.empty();
    }
    double latDeg = Integer.parseInt(point.group(1)) + 0.5;
    double lonDeg = Integer.parseInt(point.group(3)) + 0.5;
    return Optional.of(
            new Placement.Position(
                point.group(2).equalsIgnoreCase("N") ? latDeg : -latDeg,
                point.group(4).equalsIgnoreCase("E") ? lonDeg : -lonDeg))
        .filter(any -> latDeg < 90 && lonDeg < 180);
  }

  /** Reads a text that holds just so many positions. */
  static List<Placement.Position> read(String text, int count, String place) {
    List<Placement.Position> points = new ArrayList<>();
    Matcher point = POINT.matcher(text);
    while (point.lookingAt()) {
      String letters = (point.group(2) + point.group(4)).toUpperCase(Locale.ROOT);
      if (!letters.matches("[NS][EW]")) {
        throw new InputException(
            place, Text.show(text) + " must give N or S and then E or W; are the two swapped?");
      }
      points.add(
          new Placement.Position(
              degrees(point.group(1), 90, place) * (letters.startsWith("N") ? 1 : -1),
              degrees(point.group(3), 180, place) * (letters.endsWith("E") ? 1 : -1)));
      point.region(point.end(), text.length());
    }
    if (points.size() != count || point.regionStart() < text.length()) {
      throw new InputException(
          place,
          Text.show(text)
              + (count == 1 ? " is not a position" : " is not two positions")
              + " such as 46:10:30 N 008:47:00 E");
    }
    return points;
  }

  private static double degrees(String text, int most, String place) {
    String[] parts = text.replace(" ", "").split(":", -1);
    double degrees = 0;
    for (int i = parts.length - 1; i >= 0; i--) {
      double part = Decimals.parse(parts[i]);
      // Files that round their seconds do hold 60.
      if ((i > 0 && part > 60) || (i < parts.length - 1 && part % 1 != 0)) {
        throw new InputException(place, Text.show(text) + " is not degrees:minutes:seconds");
      }
      degrees = degrees / 60 + part;
    }
    if (degrees > most) {
      throw new InputException(
          place,
          Text.show(text) + " is over " + most + " degrees; are latitude and longitude swapped?");
    }
    return degrees;
  }
}
