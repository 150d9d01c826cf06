package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An airspace's floor or ceiling. */
public record Limit(double feet, Datum datum) {
  /** The ground, as a floor. */
  static final Limit SURFACE = new Limit(0, Datum.GROUND);

  static final Limit UNLIMITED = new Limit(1e6, Datum.SEA);

  private static final Pattern LEVEL = Pattern.compile("FL(\\d{1,3}(?:[.,]\\d)?)(?:STD)?");
  private static final Pattern HEIGHT =
      Pattern.compile(
          "(-?\\d{1,6}(?:[.,]\\d+)?)(FT|FEET|F|M|METRES|METERS)??"
              + "(A?MSL|ASL|ALT|AGL|A?GND|A?SFC|STD)?");

  /** What a height is measured from. */
  public enum Datum {
    SEA,
    GROUND,
    /** The level of 1013.25 hPa, which moves with the weather. */
    PRESSURE,
    /** The WGS 84 ellipsoid. */
    ELLIPSOID
  }

  /** Reads any of OpenAir's spellings. Errors name {@code place}. */
  public static Limit parse(String text, String place) {
    String words = text.strip().toUpperCase(Locale.ROOT);
    String plain = words.replaceAll("\\s", "");
    Matcher level = LEVEL.matcher(plain);
    Matcher height = HEIGHT.matcher(plain);
    boolean oneNumber = !words.matches("(?s).*\\d\\s+\\d(?!\\d\\d(\\D|$)).*");
    if (plain.matches("GND|SFC|GROUND|SURFACE")) {
      return SURFACE;
    } else if (plain.matches("UNL|UNLIM|UNLTD|UNLIMITED")) {
      return UNLIMITED;
    } else if (oneNumber && level.matches()) {
      return new Limit(100 * Decimals.parse(level.group(1)), Datum.PRESSURE);
    } else if (!oneNumber || !height.matches()) {
      throw new InputException(
          place, Text.show(text) + " is not a limit such as GND, 1500ft AGL, 1400m AMSL or FL95");
    } else if (Decimals.mayBeThousands(height.group(1))) {
      throw new InputException(place, Decimals.ambiguity(height.group(1)));
    }
    boolean metres = height.group(2) != null && height.group(2).startsWith("M");
    String from = Objects.requireNonNullElse(height.group(3), "MSL");
    return new Limit(
        Decimals.parse(height.group(1)) / (metres ? 0.3048 : 1),
        from.equals("STD")
            ? Datum.PRESSURE
            : from.matches("AGL|A?GND|A?SFC") ? Datum.GROUND : Datum.SEA);
  }
}
