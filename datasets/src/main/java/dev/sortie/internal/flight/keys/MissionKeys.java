package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.lattice.Pace;
import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.CostModel;
import dev.sortie.internal.flight.model.Ends;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.input.Notes;
import dev.sortie.internal.units.Spellings;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.util.List;
import java.util.Optional;

/** The keys that a study and a case spell alike: all but the world's layers and the endpoints. */
public record MissionKeys(
    Scale scale,
    Units units,
    Vehicle vehicle,
    double fuelLimitMin,
    CostModel cost,
    Corridor corridor,
    World.Rules rules,
    double separationNmi,
    double separationFt) {
  /** The sections of a study or case that these keys come from. */
  public static final List<String> SECTIONS = List.of("vehicle", "cost", "rules", "corridor");

  /** A fixed wing's defaults shrink with the cell. A multicopter's are those of small drones. */
  public static MissionKeys read(Settings file) {
    Units units = CellKeys.units(file);
    Scale scale = CellKeys.scale(file.section("world"), units);
    Vehicle vehicle = VehicleKeys.read(file.section("vehicle"), units);
    requireFit(file, Pace.of(vehicle, scale), units);
    CostModel cost = CostKeys.read(file.section("cost"), vehicle);
    Settings keys = file.section("rules");
    boolean hovers = vehicle.hovers();
    double side = scale.sideNmi();
    return new MissionKeys(
        scale,
        units,
        vehicle,
        VehicleKeys.fuelLimitMin(file.section("vehicle"), vehicle),
        cost,
        corridor(file.section("corridor"), scale, units),
        rules(keys, scale, units, hovers),
        units.number(keys, "separation_nmi", hovers ? nmi(50) : 5 * side, LayerKeys.LEAST_NMI, 50),
        units.number(keys, "separation_ft", hovers ? feet(15) : scale.heightFt(), 1, 10_000));
  }

  /**
   * A fixed wing at the default cell is left to find no route, as the first release's studies do.
   */
  private static void requireFit(Settings file, Pace pace, Units units) {
    if (pace.scale().isDefault() && !pace.vehicle().hovers()) {
      return;
    }
    Optional<String> misfit = pace.misfit(units);
    if (misfit.isPresent()) {
      throw file.section("world").error("cell", "does not suit the vehicle: " + misfit.get());
    }
    pace.waste(units)
        .ifPresent(waste -> Notes.once("world.cell suits the vehicle poorly: " + waste + "."));
  }

  private static World.Rules rules(Settings keys, Scale scale, Units units, boolean hovers) {
    double side = scale.sideNmi();
    double clearanceFt =
        units.number(keys, "clearance_ft", hovers ? feet(30) : scale.heightFt() / 2, 0, 10_000);
    double maxAglFt =
        Spellings.has(keys, "max_agl_ft")
            ? Spellings.number(keys, "max_agl_ft", 0, 60_000)
            : Double.POSITIVE_INFINITY;
    if (maxAglFt - clearanceFt < scale.heightFt() * (1 - Scale.GRAZE)) {
      throw Spellings.error(
          keys,
          "max_agl_ft",
          "leaves a band of %s to %s above the ground, which holds no cell of %s; widen it, or make world.cell lower"
              .formatted(
                  units.show(clearanceFt, Unit.FT),
                  units.show(maxAglFt, Unit.FT),
                  units.show(scale.heightFt(), Unit.FT)));
    }
    return new World.Rules(
        clearanceFt,
        maxAglFt,
        hovers && !Spellings.has(keys, "cruising_above_ft")
            ? Double.POSITIVE_INFINITY
            : units.number(keys, "cruising_above_ft", 5 * scale.heightFt(), 0, 60_000),
        units.number(
            keys, "sigma_nmi", hovers ? nmi(10) : 0.3 * side, LayerKeys.LEAST_NMI / 100, 10),
        units.number(
            keys, "sigma_nmi_per_min", hovers ? nmi(6) : 0.03 * side / scale.tickMin(), 0, 1));
  }

  /** Metres as nautical miles. */
  public static double nmi(double metres) {
    return Unit.NMI.of(metres, Unit.M);
  }

  /** Metres as feet. */
  public static double feet(double metres) {
    return Unit.FT.of(metres, Unit.M);
  }

  Mission mission(World world, Node start, Node goal, int latestTick, Ends ends) {
    return new Mission(world, vehicle, cost, corridor, fuelLimitMin, start, goal, latestTick, ends);
  }

  private static Corridor corridor(Settings keys, Scale scale, Units units) {
    double mostFt = Math.min(2 * scale.heightFt(), 3 * scale.sideNmi() * Corridor.FT_PER_NMI);
    return new Corridor(
        units.number(keys, "min_tolerance_nmi", 0, 0, 3 * scale.sideNmi()),
        units.number(keys, "min_tolerance_ft", 0, 0, mostFt),
        keys.flag("list_cells", false));
  }
}
