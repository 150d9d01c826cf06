package dev.sortie.internal.flight.real;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.formats.geo.Atmosphere;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.formats.wind.Slab;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.text.Text;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The wind that slabs give at one time, linear between the two times around it. */
final class WindLevels {
  private static final Duration LONGEST_STEP = Duration.ofHours(6);
  private static final Duration NEAR_ENOUGH = Duration.ofHours(1);
  private static final double KNOTS_PER_MPS = 3600 / 1852.0;
  private static final double STRONGEST_MPS = 200;

  /** No weather moves a level this far from its place in the standard atmosphere. */
  private static final double SPARE_FT = 5000;

  private static final double HIGHEST_ABOVE_GROUND_M = 20_000;

  private record Key(Slab.Quantity quantity, Instant time, Slab.Level level) {}

  /** The wind over each column, to the true east and north. */
  private static final class Layer {
    final double[] eastMps;
    final double[] northMps;

    Layer(int columns) {
      eastMps = new double[columns];
      northMps = new double[columns];
    }
  }

  private final String name;
  private final Account account;
  private final Area area;
  private final WindCut.Options options;
  private final Map<Key, List<Slab>> slabs = new HashMap<>();
  private final Map<Instant, Double> weights;
  private final List<Placement.Position> positions = new ArrayList<>();

  WindLevels(String name, Account account, List<Slab> all, Area area, WindCut.Options options) {
    this.name = name;
    this.account = account;
    this.area = area;
    this.options = options;
    // A model's ground is not the world's, so its low winds are not mixed with its pressure levels.
    boolean hasPressures =
        all.stream()
            .anyMatch(slab -> slab.quantity() == Slab.Quantity.EAST && slab.level().isPressure());
    TreeSet<Instant> times = new TreeSet<>();
    for (Slab slab : all) {
      if (slab.level().isPressure() != hasPressures) {
        account.skipped(1, hasPressures ? "fields near the ground" : "heights with no wind");
        continue;
      }
      slabs
          .computeIfAbsent(
              new Key(slab.quantity(), slab.time(), slab.level()), k -> new ArrayList<>())
          .add(slab);
      if (slab.quantity() == Slab.Quantity.EAST) {
        times.add(slab.time());
      }
    }
    if (times.isEmpty()) {
      throw new InputException(
          name, "holds no wind (u and v) on pressure levels or at heights above the ground");
    }
    weights = weights(times, options.time());
    weights.keySet().forEach(time -> account.fact("time", time.toString()));
    account.skipped((long) times.size() - weights.size(), "other times");
    Size size = area.size();
    for (int column = 0; column < size.columns(); column++) {
      int x = column / size.deep();
      positions.add(area.position(x, column % size.deep()));
    }
  }

  private Map<Instant, Double> weights(NavigableSet<Instant> times, @Nullable Instant wanted) {
    String held =
        times.size() == 1
            ? "is for " + times.first()
            : "holds " + times.size() + " times, from " + times.first() + " to " + times.last();
    if (wanted == null) {
      if (times.size() > 1) {
        throw new InputException(name, held + "; set world.departure_utc");
      }
      return Map.of(times.first(), 1.0);
    }
    Instant before = times.floor(wanted);
    Instant after = times.ceiling(wanted);
    if (before != null
        && after != null
        && !before.equals(after)
        && !before.plus(LONGEST_STEP).isBefore(after)) {
      double share =
          (double) Duration.between(before, wanted).toSeconds()
              / Duration.between(before, after).toSeconds();
      return new TreeMap<>(Map.of(before, 1 - share, after, share));
    }
    Instant nearest =
        Collections.min(times, Comparator.comparing(t -> Duration.between(t, wanted).abs()));
    if (Duration.between(nearest, wanted).abs().compareTo(NEAR_ENOUGH) > 0) {
      throw new InputException(
          name,
          held
              + ", and has no wind near "
              + wanted
              + "; change world.departure_utc, or set time_utc to one such as "
              + nearest);
    }
    return Map.of(nearest, 1.0);
  }

  /** Each column's profile, given the ground's height in each. */
  List<Profile> profiles(List<Double> groundFt) {
    List<Profile> profiles = Stream.generate(Profile::new).limit(positions.size()).toList();
    List<Slab.Level> levels =
        slabs.keySet().stream()
            .filter(key -> key.quantity == Slab.Quantity.EAST && weights.containsKey(key.time))
            .map(Key::level)
            .distinct()
            .sorted(
                Comparator.comparing(level -> level.isPressure() ? -level.value() : level.value()))
            .toList();
    int used = 0;
    for (Slab.Level level : levels) {
      if (!(level.value() > 0
          && level.value() <= (level.isPressure() ? 1100 : HIGHEST_ABOVE_GROUND_M))) {
        throw new InputException(name, "has a level at " + show(level) + "; is its unit wrong?");
      }
      addLevel(level, groundFt, profiles);
      used++;
      if (usualFt(level) > area.size().ceilingFt() + SPARE_FT) {
        break;
      }
    }
    account
        .kept(used, "levels, from " + show(levels.get(0)) + " to " + show(levels.get(used - 1)))
        .skipped((long) levels.size() - used, "levels far above the ceiling");
    for (int i = 0; i < profiles.size(); i++) {
      if (profiles.get(i).isEmpty()) {
        throw new InputException(
            name,
            "has no values at " + positions.get(i).near(0).show() + ": all are missing or masked");
      } else if (!options.holds()) {
        profiles.get(i).requireSpan(area.size(), name);
      }
    }
    return profiles;
  }

  private static String show(Slab.Level level) {
    return Text.show(level.value()) + (level.isPressure() ? " hPa" : " m above the ground");
  }

  private static double usualFt(Slab.Level level) {
    return level.isPressure() ? Atmosphere.altitudeFt(level.value()) : level.value() / 0.3048;
  }

  private void addLevel(Slab.Level level, List<Double> groundFt, List<Profile> profiles) {
    Layer wind = wind(level);
    double[] eastMps = wind.eastMps;
    double[] northMps = wind.northMps;
    double[] heightsM = level.isPressure() && !options.standardHeights() ? heightsM(level) : null;
    for (int i = 0; i < profiles.size(); i++) {
      double usualFt = usualFt(level) + (level.isPressure() ? 0 : groundFt.get(i));
      double altitudeFt = heightsM == null ? usualFt : heightsM[i] / 0.3048;
      double speedMps = Math.abs(eastMps[i]) + Math.abs(northMps[i]);
      // Some models leave out the levels that lie under the ground.
      boolean missing = Double.isNaN(speedMps + altitudeFt);
      if (missing
          ? !profiles.get(i).isEmpty()
          : speedMps > STRONGEST_MPS || Math.abs(altitudeFt - usualFt) > SPARE_FT + usualFt / 10) {
        throw new InputException(
            name,
            (missing ? "has a missing value" : "has an impossible wind or height")
                + " at "
                + show(level)
                + ", "
                + positions.get(i).near(0).show());
      } else if (missing) {
        account.skipped(1, "missing values under the lowest wind");
      } else {
        profiles.get(i).add(altitudeFt, eastMps[i] * KNOTS_PER_MPS, northMps[i] * KNOTS_PER_MPS);
      }
    }
  }

  private Layer wind(Slab.Level level) {
    Layer sum = new Layer(positions.size());
    weights.forEach(
        (time, weight) -> {
          Slab east = slab(new Key(Slab.Quantity.EAST, time, level));
          double[] u = east.sample(positions);
          double[] v = slab(new Key(Slab.Quantity.NORTH, time, level)).sample(positions);
          boolean turns = isAlongGrid(east);
          account.fact(
              Account.CRS, east.grid().name() + (turns ? ", with winds turned to north" : ""));
          for (int i = 0; i < u.length; i++) {
            double northRad = turns ? east.grid().northRad(positions.get(i)) : 0;
            double sin = StrictMath.sin(northRad);
            double cos = StrictMath.cos(northRad);
            sum.eastMps[i] += weight * (u[i] * cos - v[i] * sin);
            sum.northMps[i] += weight * (u[i] * sin + v[i] * cos);
          }
        });
    return sum;
  }

  private boolean isAlongGrid(Slab slab) {
    if (!options.directions().isEmpty()) {
      return options.directions().equals("grid");
    } else if (slab.directions() == Slab.Directions.UNSTATED) {
      throw slab.file()
          .error(
              "does not say whether u and v point along its grid or to the east and north; set directions to grid or earth");
    }
    return slab.directions() == Slab.Directions.GRID;
  }

  private double[] heightsM(Slab.Level level) {
    double[] sum = new double[positions.size()];
    weights.forEach(
        (time, weight) -> {
          double[] values = slab(new Key(Slab.Quantity.HEIGHT, time, level)).sample(positions);
          Arrays.setAll(sum, i -> sum[i] + weight * values[i]);
        });
    return sum;
  }

  private Slab slab(Key key) {
    List<Slab> found = slabs.getOrDefault(key, List.of());
    String place = " at " + show(key.level) + " for " + key.time;
    boolean isHeight = key.quantity == Slab.Quantity.HEIGHT;
    if (found.isEmpty()) {
      throw new InputException(
          name,
          isHeight
              ? "has no geopotential" + place + "; add it, or set heights to standard_atmosphere"
              : "has only one of u and v, or neither," + place);
    } else if (found.size() > 1 && !isHeight) {
      throw new InputException(name, "has several winds" + place + "; keep one run or member");
    }
    return found.get(0);
  }
}
