package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.model.Skyline;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.real.RealLayers;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.flight.real.SkylineCut;
import dev.sortie.internal.units.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Reads {@code world.buildings} and {@code world.trees}: each a file's entry, or a list of those
 * and of shapes.
 */
public final class SkylineKeys {
  /** The layers' keys. */
  public static final List<String> LAYERS = List.of("buildings", "trees");

  private SkylineKeys() {}

  static Skyline read(Settings world, Site site, Terrain ground) {
    List<Skyline.Building> buildings = new ArrayList<>();
    List<Skyline.Canopy> canopies = new ArrayList<>();
    for (String layer : LAYERS) {
      for (SkylineCut.Parts parts : parts(world, layer, site)) {
        parts
            .blocks()
            .forEach(
                block ->
                    buildings.add(
                        Skyline.Building.on(
                            ground, block.footprint(), block.heightFt(), layer.equals("trees"))));
        if (parts.heightsFt() != null) {
          canopies.add(new Skyline.Canopy(layer, parts.heightsFt()));
        }
      }
    }
    return buildings.isEmpty() && canopies.isEmpty()
        ? Skyline.NONE
        : new Skyline(buildings, canopies);
  }

  /** One layer's entries. */
  public static List<SkylineCut.Parts> parts(Settings world, String layer, Site site) {
    if (!world.has(layer)) {
      return List.of();
    } else if (world.value(layer) instanceof Map) {
      return List.of(RealLayers.skyline(layer, world.section(layer), site));
    }
    return LayerKeys.list(
        world,
        layer,
        keys -> keys.has("file") ? RealLayers.skyline(layer, keys, site) : block(keys));
  }

  private static SkylineCut.Parts block(Settings keys) {
    SkylineCut.Block block =
        new SkylineCut.Block(
            LayerKeys.polygon(keys), Spellings.number(keys, "height_ft", 0, 10_000));
    return new SkylineCut.Parts(List.of(block), null);
  }
}
