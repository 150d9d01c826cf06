package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.lattice.Pace;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.real.Area;
import dev.sortie.internal.flight.real.Coverage;
import dev.sortie.internal.flight.real.RealLayers;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Times;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Spellings;
import dev.sortie.internal.units.Units;
import java.time.Instant;

/** Reads a world's {@code size}, {@code centre} and {@code departure_utc}. */
public final class SiteKeys {
  private static final int USUAL_CELLS = 50;
  private static final int USUAL_LEVELS = 15;
  private static final int USUAL_TICKS = 90;
  private static final double USUAL_CEILING_FT = 15_000;

  /** The most of a terrain file that a world of small cells takes, unasked. */
  private static final int WIDEST_CELLS = 200;

  /** The default time lets a vehicle cross the world's diagonal so many times. */
  private static final double CROSSINGS = 2.5;

  private static final int MAX_SIDE_NMI = 500;
  private static final int MAX_MINUTES = 1440;

  /** A route's cost, in fixed point, fits only so many. */
  private static final int MAX_TICKS = 2000;

  private static final double FARTHEST_LAT_DEG = 85;

  private SiteKeys() {}

  public static Site read(Settings world, InputFiles files, MissionKeys mission) {
    Settings sizeKeys = world.section("size");
    Settings terrain = world.section("terrain");
    Instant departure = Times.read(world, "departure_utc");
    Scale scale = mission.scale();
    Size usual = new Size(USUAL_CELLS, USUAL_CELLS, 1, 1, scale);
    Placement.Position centre = null;
    if (world.has("centre")) {
      centre = position(world.section("centre"), FARTHEST_LAT_DEG);
    } else if (terrain.has("file")) {
      Coverage tiles = RealLayers.coverage(terrain, files);
      centre = files.open(terrain, "file", any -> tiles.middle());
      if (Math.abs(centre.latDeg()) > FARTHEST_LAT_DEG) {
        throw terrain.error("file", "lies within 5 degrees of a pole, where no world can");
      } else if (!Spellings.has(sizeKeys, "x_nmi") || !Spellings.has(sizeKeys, "y_nmi")) {
        usual = tiles.largest(centre, scale.sideNmi() < 1 ? WIDEST_CELLS : USUAL_CELLS, scale);
      }
      // Noted as defaults, so that the stored keys need no file to place the world.
      world.section("centre").number("lat", centre.latDeg(), -90, 90);
      world.section("centre").number("lon", centre.lonDeg(), -180, 180);
    }
    Size size = size(sizeKeys, usual, mission, terrain.has("file"));
    return new Site(
        size,
        centre == null ? null : Area.of(centre, size).placement(),
        departure,
        files,
        mission.units(),
        !Double.isNaN(mission.vehicle().sizeM()));
  }

  /** Reads {@code lat} and {@code lon}. */
  static Placement.Position position(Settings keys, double farthestLatDeg) {
    Placement.Position position =
        new Placement.Position(keys.number("lat", -360, 360), keys.number("lon", -180, 360));
    if (Math.abs(position.latDeg()) > farthestLatDeg) {
      throw keys.error(
          "lat",
          "must be within "
              + Text.show(farthestLatDeg)
              + " degrees of the equator; are lat and lon swapped?");
    }
    return position.near(0);
  }

  private static Size size(Settings keys, Size usual, MissionKeys mission, boolean isReal) {
    Scale scale = mission.scale();
    Units units = mission.units();
    World.Rules rules = mission.rules();
    int wide = cells(keys, "x_nmi", usual.wide(), mission);
    int deep = cells(keys, "y_nmi", usual.deep(), mission);
    double usualFt = isReal || rules.hasBand() ? USUAL_CEILING_FT : USUAL_LEVELS * scale.heightFt();
    int levels = scale.level(amount(keys, "ceiling_ft", usualFt, scale.heightFt(), 60_000, units));
    double crossingTicks =
        StrictMath.hypot(wide, deep) * scale.cellKn() / mission.vehicle().maxAirspeedKn();
    int usualTicks =
        Pace.of(mission.vehicle(), scale).isPapers()
            ? USUAL_TICKS
            : (int)
                Math.max(USUAL_TICKS, Math.min(MAX_TICKS, Math.ceil(CROSSINGS * crossingTicks)));
    double usualMin = Math.min(MAX_MINUTES, usualTicks * scale.tickMin());
    int ticks =
        scale.tick(amount(keys, "minutes", usualMin, 2 * scale.tickMin(), MAX_MINUTES, units));
    // A misspelt size would otherwise show as a file that does not cover the world.
    keys.finish();
    Size size = new Size(wide, deep, levels, ticks, scale);
    // Before any file is read. With no band, only real ground can spare a world some levels.
    int open =
        rules.hasBand()
            ? scale.level(rules.maxAglFt() - rules.clearanceFt()) - 1
            : isReal ? 1 : levels - scale.levelFrom(rules.clearanceFt());
    Grid.requireRoom(size, Math.max(1, Math.min(levels, open)));
    if (ticks > MAX_TICKS) {
      throw Spellings.error(
          keys,
          "minutes",
          "is "
              + ticks
              + " ticks of the cell's time, over the limit of "
              + MAX_TICKS
              + "; shorten it, or raise world.cell.seconds");
    }
    return size;
  }

  /** The cells that cover a side. */
  private static int cells(Settings keys, String key, int usual, MissionKeys mission) {
    double sideNmi = mission.scale().sideNmi();
    double nmi = amount(keys, key, usual * sideNmi, sideNmi, MAX_SIDE_NMI, mission.units());
    return (int) Math.ceil(nmi / sideNmi - 1e-6);
  }

  /** A number that is stored as a whole one where it is. Programs read the first release's so. */
  public static double amount(
      Settings keys, String key, double usual, double min, double max, Units units) {
    double value = units.number(keys, key, usual, min, max);
    if (value == Math.rint(value)
        && (keys.has(key) || (!Spellings.has(keys, key) && units.spell(key).equals(key)))) {
      keys.whole(key, (long) value, (long) value, (long) value);
    }
    return value;
  }
}
