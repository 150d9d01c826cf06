package dev.sortie.internal.flight;

import static dev.sortie.flight.Fix.M_PER_FT;
import static dev.sortie.flight.Fix.M_PER_NMI;

import dev.sortie.internal.domain.Wire;
import dev.sortie.internal.flight.model.Census;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.WindField;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.flight.sky.OpenSky;
import dev.sortie.internal.input.Trees;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** The layers of a flight's world that come from real files, as the protocol's arrays. */
final class FlightArrays {
  /** A client tests a leg in steps that reach this far from their middles. */
  private static final double REACH_M = 50;

  private static final double PATCH_M = M_PER_NMI / Terrain.Patches.PER_NMI;

  private FlightArrays() {}

  @FunctionalInterface
  private interface Values {
    double at(int x, int y, int level);
  }

  static List<Wire.Array> of(Mission mission) {
    World world = mission.world();
    Size size = world.size();
    List<Wire.Array> arrays = new ArrayList<>();
    if (world.terrain() instanceof Terrain.Patches ground) {
      List<Integer> shape =
          List.of(size.xNmi() * Terrain.Patches.PER_NMI, size.yNmi() * Terrain.Patches.PER_NMI);
      int reach = (int) Math.ceil((mission.corridor().radiusNmi() * M_PER_NMI + REACH_M) / PATCH_M);
      Values highest = (x, y, level) -> ground.patchFt(x, y) * M_PER_FT;
      Values lowest = (x, y, level) -> ground.patchLowestFt(x, y) * M_PER_FT;
      arrays.add(array("ground_m", shape, PATCH_M, highest));
      arrays.add(array("ground_most_m", shape, PATCH_M, around(highest, shape, reach, Math::max)));
      if (world.zones().stream().anyMatch(Zone::floorIsAgl)) {
        arrays.add(
            array("ground_least_m", shape, PATCH_M, around(lowest, shape, reach, Math::min)));
      }
    }
    Census census = world.census();
    if (census != null) {
      arrays.add(
          array(
              "population",
              List.of(size.xNmi(), size.yNmi()),
              M_PER_NMI,
              (x, y, level) -> census.at(x, y)));
    }
    WindField wind = world.wind().field();
    if (wind != null) {
      List<Integer> shape = List.of(size.xNmi(), size.yNmi(), size.levels());
      Values east = (x, y, level) -> wind.eastKn(x, y, Size.altitudeFt(level)) * OpenSky.MPS_PER_KN;
      Values north =
          (x, y, level) -> wind.northKn(x, y, Size.altitudeFt(level)) * OpenSky.MPS_PER_KN;
      arrays.add(array("wind_east_mps", shape, M_PER_NMI, east));
      arrays.add(array("wind_north_mps", shape, M_PER_NMI, north));
    }
    return arrays;
  }

  /** The extreme within so many patches, taken along y and then along x. */
  private static Values around(
      Values values, List<Integer> shape, int reach, DoubleBinaryOperator extreme) {
    float[][] strips = new float[shape.get(0)][shape.get(1)];
    for (int x = 0; x < strips.length; x++) {
      for (int y = 0; y < strips[x].length; y++) {
        double value = values.at(x, y, 0);
        for (int near = y - reach; near <= y + reach; near++) {
          value = extreme.applyAsDouble(value, values.at(x, near, 0));
        }
        strips[x][y] = (float) value;
      }
    }
    return (x, y, level) -> {
      double value = strips[x][y];
      for (int near = Math.max(0, x - reach);
          near <= Math.min(strips.length - 1, x + reach);
          near++) {
        value = extreme.applyAsDouble(value, strips[near][y]);
      }
      return value;
    };
  }

  private static Wire.Array array(String name, List<Integer> shape, double sideM, Values values) {
    int levels = shape.size() == 3 ? shape.get(2) : 1;
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * shape.get(0) * shape.get(1) * levels)
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int x = 0; x < shape.get(0); x++) {
      for (int y = 0; y < shape.get(1); y++) {
        for (int level = 0; level < levels; level++) {
          bytes.putFloat((float) values.at(x, y, level));
        }
      }
    }
    List<Double> cellM = List.of(sideM, sideM, Size.LEVEL_FT * M_PER_FT).subList(0, shape.size());
    return new Wire.Array(
        Trees.map("name", name, "type", "float32", "shape", shape, "cell_m", cellM), bytes.array());
  }
}
