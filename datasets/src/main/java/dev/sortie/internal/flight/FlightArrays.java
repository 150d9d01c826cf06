package dev.sortie.internal.flight;

import static dev.sortie.flight.Fix.M_PER_FT;
import static dev.sortie.flight.Fix.M_PER_NMI;

import dev.sortie.internal.domain.Wire;
import dev.sortie.internal.flight.model.Census;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Patchwork;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Skyline;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.WindField;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.input.Trees;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** The layers of a flight's world that come from real files, as the protocol's arrays. */
final class FlightArrays {
  /** Patches along a cell's side for buildings, as far as memory allows. */
  private static final int PER_CELL = 8;

  private static final double MOST_PATCHES = 4e6;

  private FlightArrays() {}

  @FunctionalInterface
  private interface Values {
    double at(int x, int y, int level);
  }

  /** A client tests a leg in steps of this length. */
  static double stepM(Scale scale) {
    return scale.isDefault() ? 100 : scale.sideNmi() * M_PER_NMI / 10;
  }

  static List<Wire.Array> of(Mission mission) {
    World world = mission.world();
    Size size = world.size();
    Scale scale = world.scale();
    double sideM = scale.sideNmi() * M_PER_NMI;
    double reachM = mission.corridor().radiusNmi() * M_PER_NMI + stepM(scale) / 2;
    List<Wire.Array> arrays = new ArrayList<>();
    if (world.terrain() instanceof Terrain.Patches ground) {
      int per = ground.highestFt().perCell;
      List<Integer> shape = List.of(size.wide() * per, size.deep() * per);
      int reach = (int) Math.ceil(reachM * per / sideM);
      Values highest = (x, y, level) -> ground.highestFt().patch(x, y) * M_PER_FT;
      Values lowest = (x, y, level) -> ground.lowestFt().patch(x, y) * M_PER_FT;
      arrays.add(array("ground_m", shape, scale, per, highest));
      arrays.add(
          array("ground_most_m", shape, scale, per, around(highest, shape, reach, Math::max)));
      if (world.rules().hasBand() || world.zones().stream().anyMatch(Zone::floorIsAgl)) {
        arrays.add(
            array("ground_least_m", shape, scale, per, around(lowest, shape, reach, Math::min)));
      }
    }
    if (!world.skyline().isEmpty()) {
      int per = (int) Math.max(1, Math.min(PER_CELL, Math.sqrt(MOST_PATCHES / size.columns())));
      List<Integer> shape = List.of(size.wide() * per, size.deep() * per);
      int reach = (int) Math.ceil(reachM * per / sideM);
      arrays.add(
          array(
              "roofs_most_m",
              shape,
              scale,
              per,
              around(roofs(world, per), shape, reach, Math::max)));
    }
    Census census = world.people().census();
    if (census != null) {
      arrays.add(
          array(
              "population",
              List.of(size.wide(), size.deep()),
              scale,
              1,
              (x, y, level) -> census.shares().patch(x, y)));
    }
    WindField wind = world.wind().field();
    if (wind != null) {
      Scale own = wind.size.scale();
      double nmi = own.sideNmi();
      List<Integer> shape = List.of(wind.size.wide(), wind.size.deep(), wind.size.levels());
      Values east =
          (x, y, level) ->
              wind.eastKn(x * nmi, y * nmi, own.altitudeFt(level)) * Vehicle.MPS_PER_KN;
      Values north =
          (x, y, level) ->
              wind.northKn(x * nmi, y * nmi, own.altitudeFt(level)) * Vehicle.MPS_PER_KN;
      arrays.add(array("wind_east_mps", shape, own, 1, east));
      arrays.add(array("wind_north_mps", shape, own, 1, north));
    }
    return arrays;
  }

  /**
   * The most that a building or a tree may reach in each patch; far below the ground where none
   * does.
   */
  private static Values roofs(World world, int per) {
    double sideNmi = world.scale().sideNmi();
    float[][] roofsFt = new float[world.size().wide() * per][world.size().deep() * per];
    GeometryFactory shapes = new GeometryFactory();
    for (int i = 0; i < roofsFt.length; i++) {
      for (int j = 0; j < roofsFt[i].length; j++) {
        double west = ((double) i / per - 0.5) * sideNmi;
        double south = ((double) j / per - 0.5) * sideNmi;
        Envelope patch = new Envelope(west, west + sideNmi / per, south, south + sideNmi / per);
        double canopyFt = world.skyline().canopyFt(patch);
        double topFt = canopyFt > 0 ? world.terrain().atMostFt(patch) + canopyFt : -1e6;
        for (Skyline.Building building : world.skyline().near(patch)) {
          if (building.roofFt() > topFt
              && shapes.toGeometry(patch).intersects(building.footprint())) {
            topFt = building.roofFt();
          }
        }
        roofsFt[i][j] = Math.nextUp((float) topFt);
      }
    }
    Patchwork roofs = new Patchwork(roofsFt, per, world.scale());
    return (x, y, level) -> roofs.patch(x, y) * M_PER_FT;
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

  private static Wire.Array array(
      String name, List<Integer> shape, Scale scale, int perCell, Values values) {
    double sideM = scale.sideNmi() * M_PER_NMI;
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
    List<Double> cellM =
        List.of(sideM / perCell, sideM / perCell, scale.heightFt() * M_PER_FT)
            .subList(0, shape.size());
    List<Double> originM = List.of(-sideM / 2, -sideM / 2, 0.0).subList(0, shape.size());
    return new Wire.Array(
        Trees.map(
            "name", name, "type", "float32", "shape", shape, "cell_m", cellM, "origin_m", originM),
        bytes.array());
  }
}
