package dev.sortie.internal.flight.generate;

import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Chance;
import dev.sortie.internal.domain.Range;
import dev.sortie.internal.flight.keys.LayerKeys;
import dev.sortie.internal.flight.keys.MissionKeys;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.units.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Draws blocks of buildings between streets. They stand where people live, and a few are towers.
 */
final class RandomTown implements Layer {
  /** Where nobody lives, a plot is built on this often, against once where the density is 1. */
  private static final double COUNTRY_SHARE = 0.02;

  private static final int TRIES_A_BLOCK = 200;

  private final Site site;
  private final Range count;
  private final Range sideM;
  private final Range heightM;
  private final Range towerM;
  private final double towerShare;
  private final double plotM;

  RandomTown(Settings keys, Site site) {
    this.site = site;
    count = Range.count(keys, "count", 200, 400, LayerKeys.MAX_ITEMS);
    sideM = metres(keys, "side_m", 25, 65);
    heightM = metres(keys, "height_m", 6, 30);
    towerM = metres(keys, "tower_height_m", 40, 120);
    towerShare = keys.number("tower_share", 0.05, 0, 1);
    plotM = sideM.high() + site.units().number(keys, "street_m", 15, 0, 1000);
  }

  private Range metres(Settings keys, String key, double low, double high) {
    return Spread.read(keys, key, new Range(low, high), 1, 3000, site).range();
  }

  @Override
  public Object draw(Chance random, Ground ground) {
    double cellM = Unit.M.of(site.scale().sideNmi(), Unit.NMI);
    int across = (int) Math.max(1, (site.size().wide() - 1) * cellM / plotM);
    int along = (int) Math.max(1, (site.size().deep() - 1) * cellM / plotM);
    int wanted = count.drawItems(random, () -> true).size();
    Map<List<Integer>, Object> blocks = new LinkedHashMap<>();
    for (int tries = 0; blocks.size() < wanted && tries < TRIES_A_BLOCK * wanted; tries++) {
      List<Integer> plot = List.of(random.cell(0, across), random.cell(1, along));
      double xM = (plot.get(0) + 0.5) * plotM;
      double yM = (plot.get(1) + 0.5) * plotM;
      double density = ground.people().get().density(MissionKeys.nmi(xM), MissionKeys.nmi(yM));
      if (random.share() < COUNTRY_SHARE + density) {
        blocks.putIfAbsent(plot, block(random, xM, yM));
      }
    }
    return List.copyOf(blocks.values());
  }

  private Object block(Chance random, double xM, double yM) {
    double east = sideM.draw(random) / 2;
    double north = sideM.draw(random) / 2;
    List<?> corners =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    List.of(
                        tenths(xM + (i % 3 == 0 ? -east : east)),
                        tenths(yM + (i < 2 ? -north : north))))
            .toList();
    Range tall = random.share() < towerShare ? towerM : heightM;
    return Trees.map("polygon_m", corners, "height_m", tenths(tall.draw(random)));
  }

  private static double tenths(double metres) {
    return Math.rint(metres * 10) / 10;
  }
}
