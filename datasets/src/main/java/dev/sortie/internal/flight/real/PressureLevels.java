package dev.sortie.internal.flight.real;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.formats.geo.Atmosphere;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.formats.wind.Slab;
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
final class PressureLevels {
  private static final Duration LONGEST_STEP = Duration.ofHours(6);
  private static final Duration NEAR_ENOUGH = Duration.ofHours(1);
  private static final double KNOTS_PER_MPS = 3600 / 1852.0;
  private static final double STRONGEST_MPS = 200;

  /** No weather moves a level this far from its place in the standard atmosphere. */
  private static final double SPARE_FT = 5000;

  private record Key(Slab.Quantity quantity, Instant time, double hpa) {}

  private final String name;
  private final Area area;
  private final WindCut.Options options;
  private final Map<Key, List<Slab>> slabs = new HashMap<>();
  private final Map<Instant, Double> weights;
  private final List<Placement.Position> positions = new ArrayList<>();

  PressureLevels(String name, List<Slab> all, Area area, WindCut.Options options) {
    this.name = name;
    this.area = area;
    this.options = options;
    TreeSet<Instant> times = new TreeSet<>();
    for (Slab slab : all) {
      Key key = new Key(slab.quantity(), slab.time(), slab.hpa());
      slabs.computeIfAbsent(key, k -> new ArrayList<>()).add(slab);
      if (slab.quantity() == Slab.Quantity.EAST) {
        times.add(slab.time());
      }
    }
    if (times.isEmpty()) {
      throw new InputException(name, "holds no wind (u and v) on pressure levels");
    }
    weights = weights(times, options.time());
    Size size = area.size();
    for (int column = 0; column < size.columns(); column++) {
      int x = column / size.yNmi();
      positions.add(area.position(x, column % size.yNmi()));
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

  /** Each column's profile. */
  List<Profile> profiles() {
    List<Profile> profiles = Stream.generate(Profile::new).limit(positions.size()).toList();
    List<Double> levels =
        slabs.keySet().stream()
            .filter(key -> key.quantity == Slab.Quantity.EAST && weights.containsKey(key.time))
            .map(Key::hpa)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList();
    for (double hpa : levels) {
      if (!(hpa > 0 && hpa <= 1100)) {
        throw new InputException(
            name, "has a level at " + Text.show(hpa) + " hPa; is its unit wrong?");
      }
      addLevel(hpa, profiles);
      if (Atmosphere.altitudeFt(hpa) > area.size().levels() * Size.LEVEL_FT + SPARE_FT) {
        break;
      }
    }
    for (int i = 0; i < profiles.size(); i++) {
      if (profiles.get(i).isEmpty()) {
        throw new InputException(name, "has no values at " + positions.get(i).near(0).show());
      } else if (!options.holds()) {
        profiles.get(i).requireSpan(area.size(), name);
      }
    }
    return profiles;
  }

  private void addLevel(double hpa, List<Profile> profiles) {
    double[] eastMps = read(Slab.Quantity.EAST, hpa);
    double[] northMps = read(Slab.Quantity.NORTH, hpa);
    double[] heightsM = options.standardHeights() ? null : read(Slab.Quantity.HEIGHT, hpa);
    double usualFt = Atmosphere.altitudeFt(hpa);
    for (int i = 0; i < profiles.size(); i++) {
      double altitudeFt = heightsM == null ? usualFt : heightsM[i] / 0.3048;
      double speedMps = Math.abs(eastMps[i]) + Math.abs(northMps[i]);
      // Some models leave out the levels that lie under the ground.
      boolean missing = Double.isNaN(speedMps + altitudeFt);
      if (missing
          ? !profiles.get(i).isEmpty()
          : speedMps > STRONGEST_MPS || Math.abs(altitudeFt - usualFt) > SPARE_FT + usualFt / 10) {
        throw new InputException(
            name,
            (missing ? "has no value" : "has an impossible wind or height")
                + " at "
                + Text.show(hpa)
                + " hPa, "
                + positions.get(i).near(0).show());
      } else if (!missing) {
        profiles.get(i).add(altitudeFt, eastMps[i] * KNOTS_PER_MPS, northMps[i] * KNOTS_PER_MPS);
      }
    }
  }

  private double[] read(Slab.Quantity quantity, double hpa) {
    double[] sum = new double[positions.size()];
    weights.forEach(
        (time, weight) -> {
          List<Slab> found = slabs.getOrDefault(new Key(quantity, time, hpa), List.of());
          String place = " at " + Text.show(hpa) + " hPa for " + time;
          if (found.isEmpty()) {
            throw new InputException(
                name,
                quantity == Slab.Quantity.HEIGHT
                    ? "has no geopotential"
                        + place
                        + "; add it, or set heights to standard_atmosphere"
                    : "has only one of u and v, or neither," + place);
          } else if (found.size() > 1 && quantity != Slab.Quantity.HEIGHT) {
            throw new InputException(
                name, "has several winds" + place + "; keep one run or member");
          }
          double[] values = found.get(0).sample(positions);
          Arrays.setAll(sum, i -> sum[i] + weight * values[i]);
        });
    return sum;
  }
}
