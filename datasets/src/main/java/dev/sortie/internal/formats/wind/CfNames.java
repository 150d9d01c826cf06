package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the names and units of NetCDF's variables mean, as the usual publishers spell them. */
final class CfNames {
  /** As u10 in ERA5, U50M in MERRA-2, and UGRD_80maboveground from wgrib2. */
  private static final Pattern AT_HEIGHT =
      Pattern.compile("([uv])(?:grd_?)?([125]?[0-9]0|2)(?:m|maboveground)?");

  private static final String ENDINGS =
      "(|a|wnd|grd|grdprs|-component_of_wind_(isobaric|height_above_ground))";
  private static final Map<String, Double> HPA =
      Map.of(
          "hpa|hecto_?pascals?|mb|mbar|millibars?",
          1.0,
          "pa|pascals?",
          0.01,
          "kpa|kilopascals?",
          10.0);
  private static final Map<String, Double> METRES =
      Map.of("m|gpm|met(er|re)s?", 1.0, "m2s-2|m2/s2", 1 / Slab.GRAVITY);
  private static final Map<String, Double> MPS =
      Map.of(
          "(m|met(er|re)s?)((/|per)s(ec(ond)?)?|s(ec(ond)?)?-1)", 1.0,
          "kn|kts?|knots?", 1852 / 3600.0,
          "km/h|kmh-1", 1 / 3.6);

  private CfNames() {}

  static Optional<Slab.Quantity> quantity(Variable variable) {
    String name = variable.name().toLowerCase(Locale.ROOT);
    String standard = variable.text("standard_name");
    Matcher low = AT_HEIGHT.matcher(name);
    String letter = low.matches() ? low.group(1) : name;
    // Neutral winds and gusts, such as ERA5's u10n, have no such name.
    if (standard.matches("(grid_)?eastward_wind|x_wind") || letter.matches("u" + ENDINGS)) {
      return Optional.of(Slab.Quantity.EAST);
    } else if (standard.matches("(grid_)?northward_wind|y_wind") || letter.matches("v" + ENDINGS)) {
      return Optional.of(Slab.Quantity.NORTH);
    }
    return standard.matches("geopotential(_height)?")
            || name.matches("z|zg|gh|hgt(prs)?|geopotential_height_isobaric")
        ? Optional.of(Slab.Quantity.HEIGHT)
        : Optional.empty();
  }

  /** The height above the ground that a wind's name gives. */
  static Optional<Double> aboveGroundM(Variable wind) {
    Matcher low = AT_HEIGHT.matcher(wind.name().toLowerCase(Locale.ROOT));
    return low.matches() ? Optional.of(Double.valueOf(low.group(2))) : Optional.empty();
  }

  /** What u and v point along on a projected grid. */
  static Slab.Directions directions(Variable wind) {
    double flag = wind.number("GRIB_uvRelativeToGrid", Double.NaN);
    String standard = wind.text("standard_name");
    if (flag == 1 || standard.matches("grid_.*|[xy]_wind")) {
      return Slab.Directions.GRID;
    }
    // What comes from GRIB is called eastward, whichever way it points.
    boolean isFromGrib = wind.attributes().containsKey("GRIB_gridType");
    return flag == 0 || (standard.endsWith("ward_wind") && !isFromGrib)
        ? Slab.Directions.TRUE
        : Slab.Directions.UNSTATED;
  }

  static boolean isLatitude(Variable variable) {
    return variable.units().matches("degrees?_?n(orth)?")
        || (variable.name().matches("(?i)lat(itude)?") && !isRotated(variable));
  }

  static boolean isLongitude(Variable variable) {
    return variable.units().matches("degrees?_?e(ast)?")
        || (variable.name().matches("(?i)lon(gitude)?") && !isRotated(variable));
  }

  static boolean isRotated(Variable variable) {
    return variable.text("standard_name").startsWith("grid_");
  }

  static boolean isAboveGround(Variable axis) {
    return axis.units().matches("m|met(er|re)s?")
        && (axis.text("standard_name").equals("height")
            || axis.name().matches("(?i)height(_?above_?ground)?\\d*"));
  }

  /** What turns an axis's values into hPa, if they are pressures. */
  static Optional<Double> hpaPerUnit(Variable axis) {
    return find(HPA, axis.units());
  }

  /** What turns a variable's values into m/s or metres. */
  static double factor(DataFile file, Variable variable, Slab.Quantity quantity) {
    return find(
            quantity == Slab.Quantity.HEIGHT ? METRES : MPS,
            variable.units().replaceAll("[ *^.]", ""))
        .orElseThrow(
            () ->
                file.error(
                    Text.show(variable.name())
                        + " has the unknown unit "
                        + Text.show(variable.text("units"))));
  }

  private static Optional<Double> find(Map<String, Double> factors, String unit) {
    return factors.entrySet().stream()
        .filter(known -> unit.matches(known.getKey()))
        .findFirst()
        .map(Map.Entry::getValue);
  }
}
