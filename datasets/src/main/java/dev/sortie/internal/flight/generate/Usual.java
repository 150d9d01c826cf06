package dev.sortie.internal.flight.generate;

import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Range;
import dev.sortie.internal.flight.keys.LayerKeys;
import dev.sortie.internal.flight.keys.MissionKeys;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.units.Unit;

/**
 * The default ranges of generated worlds. A fixed wing's shrink with the cell, and a multicopter's
 * are a town's.
 */
record Usual(Scale scale, boolean isLowLevel) {
  /** A range of lengths, in nmi. */
  Range length(double lowCells, double highCells, double lowM, double highM) {
    return isLowLevel
        ? new Range(MissionKeys.nmi(lowM), MissionKeys.nmi(highM))
        : new Range(lowCells * scale.sideNmi(), highCells * scale.sideNmi());
  }

  /** A range of heights, in ft. */
  Range height(double lowLevels, double highLevels, double lowM, double highM) {
    return isLowLevel
        ? new Range(MissionKeys.feet(lowM), MissionKeys.feet(highM))
        : new Range(lowLevels * scale.heightFt(), highLevels * scale.heightFt());
  }

  /** A range of speeds, in kn. */
  Range speed(double lowKn, double highKn, double lowMps, double highMps) {
    return isLowLevel
        ? new Range(Unit.KN.of(lowMps, Unit.MPS), Unit.KN.of(highMps, Unit.MPS))
        : new Range(lowKn, highKn);
  }

  /** Reads how many of something there are. */
  Range count(Settings keys, int low, int high, int lowAtLowLevel, int highAtLowLevel) {
    return isLowLevel
        ? Range.count(keys, "count", lowAtLowLevel, highAtLowLevel, LayerKeys.MAX_ITEMS)
        : Range.count(keys, "count", low, high, LayerKeys.MAX_ITEMS);
  }
}
