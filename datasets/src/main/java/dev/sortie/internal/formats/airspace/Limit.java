package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An airspace's floor or ceiling. */
public record Limit(double feet, Datum datum) {
  /** The ground, as a floor. */
  static final Limit SURFACE = new Limit(0, Datum.GROUND);

  static final Limit UNLIMITED = new Limit(1e6, Datum.SEA);

  private static final String UNIT = "(FT|FEET|F|M|METRES|METERS)";
  private static final Pattern LEVEL =
      Pattern.compile("(?:FL(\\d{1,3}(?:[.,]\\d)?)|(\\d{1,3})FL)(?:STD|A?MSL)?");
  private static final Pattern HEIGHT =
      Pattern.compile(
          "(-?\\d{1,6}(?:[.,]\\d+)?)"
              + UNIT
              + "??(?:(A?MSL|ASL|ALT|QNH|AGL|A?GND|A?SFC|STD)(FT)?)?");

  /** What a height is measured from. */
  public enum Datum {
    SEA,
    GROUND,
    /** The level of 1013.25 hPa, which moves with the weather. */
    PRESSURE,
    /** The WGS 84 ellipsoid. */
    ELLIPSOID
  }

  /** A unit of height. */
  enum Unit {
    FEET(1),
    METRES(1 / 0.3048),
    LEVELS(100);

    final double feet;

    Unit(double feet) {
      this.feet = feet;
    }

    static Optional<Unit> named(String name) {
      String word = name.strip().toUpperCase(Locale.ROOT);
      return word.matches("M|METRES?|METERS?")
          ? Optional.of(METRES)
          : word.matches("F|FT|FEET|FOOT")
              ? Optional.of(FEET)
              : Optional.of(LEVELS).filter(unit -> word.equals("FL"));
    }
  }

  /** A limit as it is written, which may leave out its unit or its datum. */
  record Written(double number, @Nullable Unit unit, @Nullable Datum datum) {
    /** What OpenAir means: feet above the sea, unless it says otherwise. */
    Limit orUsual() {
      return new Limit(number * (unit == null ? 1 : unit.feet), datum == null ? Datum.SEA : datum);
    }
  }

  static Optional<Datum> datumNamed(String name) {
    String word = name.toUpperCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    if (word.matches("AGL|A?GND|A?SFC|(ABOVE|RELATIVETO)?(GROUND|SURFACE)(LEVEL)?|HEI")) {
      return Optional.of(Datum.GROUND);
    } else if (word.matches("A?MSL|ASL|ALT|QNH|(ABOVE)?(MEAN)?SEALEVEL")) {
      return Optional.of(Datum.SEA);
    } else if (word.matches("STD|FL")) {
      return Optional.of(Datum.PRESSURE);
    }
    return Optional.of(Datum.ELLIPSOID).filter(datum -> word.matches("WGS84|W84"));
  }

  /** Reads any of OpenAir's spellings. Errors name {@code place}. */
  public static Limit parse(String text, String place) {
    return written(text, place).orUsual();
  }

  static Written written(String text, String place) {
    String words = text.strip().toUpperCase(Locale.ROOT);
    String plain = words.replaceAll("\\s", "");
    Matcher level = LEVEL.matcher(plain);
    Matcher height = HEIGHT.matcher(plain);
    boolean oneNumber = !words.matches("(?s).*\\d\\s+\\d(?!\\d\\d(\\D|$)).*");
    if (plain.matches("GND|SFC|GROUND|SURFACE")) {
      return new Written(0, Unit.FEET, Datum.GROUND);
    } else if (plain.matches("(UNL|UNLIM|UNLTD|UNLIMITED)(FT)?")) {
      return new Written(UNLIMITED.feet, Unit.FEET, Datum.SEA);
    } else if (oneNumber && level.matches()) {
      String number = level.group(level.group(1) == null ? 2 : 1);
      return new Written(Decimals.parse(number), Unit.LEVELS, Datum.PRESSURE);
    } else if (!oneNumber
        || !height.matches()
        || (height.group(2) != null && height.group(4) != null)) {
      throw new InputException(
          place, Text.show(text) + " is not a limit such as GND, 1500ft AGL, 1400m AMSL or FL95");
    } else if (Decimals.mayBeThousands(height.group(1))) {
      throw new InputException(place, Decimals.ambiguity(height.group(1)));
    }
    return new Written(
        Decimals.parse(height.group(1)),
        Optional.ofNullable(height.group(height.group(2) == null ? 4 : 2))
            .flatMap(Unit::named)
            .orElse(null),
        Optional.ofNullable(height.group(3)).flatMap(Limit::datumNamed).orElse(null));
  }

  /** The limit, as an account gives it. */
  public String show() {
    if (feet == 0 && datum != Datum.PRESSURE) {
      return "the ground";
    } else if (feet >= 100_000) {
      return "no ceiling";
    }
    return switch (datum) {
      case SEA -> Math.round(feet) + " ft AMSL";
      case GROUND -> Math.round(feet) + " ft AGL";
      case PRESSURE -> "FL" + Math.round(feet / 100);
      case ELLIPSOID -> Math.round(feet) + " ft above the ellipsoid";
    };
  }
}
