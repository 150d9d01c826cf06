package dev.sortie.internal.flight.generate;

import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Chance;
import dev.sortie.internal.domain.Range;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.units.Spellings;
import java.util.function.DoubleUnaryOperator;

/**
 * A range of a quantity that is drawn in thousandths of a cell or a tick, so that a world under a
 * smaller cell is the same one, shrunk.
 *
 * @param grain what a drawn 1 stands for, in the unit of the key
 */
record Spread(Range range, double grain) {
  /** Reads a key in any unit. Its default and its limits are in the unit of {@code key}. */
  static Spread read(Settings keys, String key, Range usual, double min, double max, Site site) {
    String name = Spellings.has(keys, key) ? Spellings.given(keys, key) : site.units().spell(key);
    DoubleUnaryOperator to = value -> Spellings.convert(value, key, name);
    Range given =
        Range.read(
            keys,
            name,
            to.applyAsDouble(usual.low()),
            to.applyAsDouble(usual.high()),
            to.applyAsDouble(min),
            to.applyAsDouble(max));
    Scale scale = site.scale();
    double grain =
        key.endsWith("_nmi")
            ? scale.sideNmi()
            : key.endsWith("_ft")
                ? scale.heightFt() / 1000
                : key.endsWith("_min") ? scale.tickMin() : 1;
    // Speeds are drawn in the unit in which they are written, and so stay short.
    grain =
        grain == 1 && !key.endsWith("_nmi") && site.units().isMetric()
            ? Spellings.convert(1, site.units().spell(key), key)
            : grain;
    return new Spread(
        new Range(
            Spellings.convert(given.low(), name, key) / grain,
            Spellings.convert(given.high(), name, key) / grain),
        grain);
  }

  double draw(Chance random) {
    return range.draw(random) * grain;
  }

  /** As a coordinate. */
  double place(Chance random, int axis) {
    return range.at(random.place(axis)) * grain;
  }
}
