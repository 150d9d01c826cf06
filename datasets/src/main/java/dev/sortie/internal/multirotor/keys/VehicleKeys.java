package dev.sortie.internal.multirotor.keys;

import dev.sortie.api.Settings;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.multirotor.lattice.Feasibility;
import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Body;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code vehicle} keys. The defaults are the parameters of Schleich and Behnke. */
public final class VehicleKeys {
  private static final double LEAST = 1e-6;
  private static final double MOST = 1e6;
  private static final List<Control> CONTROLS =
      List.of(Control.ACCELERATION, Control.VELOCITY, Control.JERK, Control.SNAP, Control.PATH);

  private VehicleKeys() {}

  /** Reads a vehicle. */
  public static Vehicle read(Settings keys) {
    List<String> labels = CONTROLS.stream().map(Control::label).toList();
    Control control = CONTROLS.get(labels.indexOf(keys.choice("control", labels)));
    List<Double> limits = new ArrayList<>(List.of(keys.number("v_max", 4, LEAST, MOST)));
    for (int order = 2; order <= Feasibility.LIMIT_KEYS.size(); order++) {
      String key = Feasibility.LIMIT_KEYS.get(order - 1);
      if (!keys.has(key) && order < control.order()) {
        throw keys.error(key, "is missing; " + control.label() + " control needs it");
      }
      limits.add(keys.has(key) ? keys.number(key, LEAST, MOST) : Double.POSITIVE_INFINITY);
    }
    double uMax = keys.number("u_max", 2, LEAST, MOST);
    double du = keys.number("du", uMax, LEAST, MOST);
    if (du > uMax) {
      throw keys.error("du", "allows no motion: it is over u_max, which is " + Text.show(uMax));
    } else if (Math.abs(uMax / du - Math.rint(uMax / du)) > 1e-9) {
      throw keys.error("du", "must divide u_max, which is " + Text.show(uMax) + ", evenly");
    }
    return new Vehicle(
        control,
        limits,
        uMax,
        du,
        keys.number("tau_s", 0.5, 0.001, 1000),
        keys.number("rho", 16, LEAST, 1e12),
        keys.number("clearance_m", 0, 0, 1000),
        keys.flag("planar", false),
        keys.has("body") ? Optional.of(body(keys.section("body"))) : Optional.empty());
  }

  private static Body body(Settings keys) {
    double radiusM = keys.number("radius_m", 0.001, 100);
    return new Body(radiusM, keys.number("half_height_m", radiusM / 100, radiusM));
  }

  /** The keys from which {@link #read} gives the same vehicle. */
  public static Map<String, Object> write(Vehicle vehicle) {
    Map<String, Object> keys = Trees.map("control", vehicle.control().label());
    for (int i = 0; i < vehicle.limits().size(); i++) {
      if (Double.isFinite(vehicle.limits().get(i))) {
        keys.put(Feasibility.LIMIT_KEYS.get(i), vehicle.limits().get(i));
      }
    }
    keys.put("u_max", vehicle.uMax());
    keys.put("du", vehicle.du());
    keys.put("tau_s", vehicle.tauS());
    keys.put("rho", vehicle.rho());
    keys.put("clearance_m", vehicle.clearanceM());
    keys.put("planar", vehicle.planar());
    vehicle
        .body()
        .ifPresent(
            body ->
                keys.put(
                    "body",
                    Trees.map("radius_m", body.radiusM(), "half_height_m", body.halfHeightM())));
    return keys;
  }
}
