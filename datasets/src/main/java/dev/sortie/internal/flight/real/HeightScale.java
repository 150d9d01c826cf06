package dev.sortie.internal.flight.real;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Heights;
import dev.sortie.internal.formats.raster.Raster;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;

/** What turns a raster's values into feet above the sea. */
record HeightScale(double feetPerUnit, double offsetFt) {
  static HeightScale of(Raster raster, TerrainCut.Options options) {
    DataFile file = raster.file();
    Heights heights = raster.heights().in(options.unit());
    double feetPerUnit = feetPerUnit(raster, heights);
    Double geoidM = heights.datum() == Heights.Datum.SEA ? null : options.geoidM();
    if (heights.datum() == Heights.Datum.ELLIPSOID && geoidM == null) {
      String found = "has heights above the ellipsoid, not the sea";
      String cure = "set terrain.geoid_m to the sea's height above the ellipsoid there";
      if (!options.hasCrs()) {
        throw file.error(found + "; " + cure);
      }
      file.account().doubt(file.name() + " " + found + ", so may be 100 m off; " + cure + ".");
    }
    boolean isDepth = heights.datum() == Heights.Datum.DEPTH;
    file.account()
        .fact(
            Account.UNITS,
            (feetPerUnit == 1 ? "ft" : "m")
                + (isDepth ? " of depth" : geoidM == null ? "" : " above the ellipsoid")
                + (heights.unit().isEmpty() ? " (assumed; set unit if not)" : ""));
    return new HeightScale(
        isDepth ? -feetPerUnit : feetPerUnit, geoidM == null ? 0 : -geoidM / 0.3048);
  }

  static double feetPerUnit(Raster raster, Heights heights) {
    Crs crs = raster.frame().crs;
    String unit = heights.unit();
    if (heights.isInFeet()) {
      return 1;
    } else if (unit.matches("(?i)m|met(re|er)s?")
        || (unit.isEmpty() && (crs.isGeographic || crs.metresPerUnit == 1))) {
      return 1 / 0.3048;
    }
    String found =
        unit.isEmpty() ? "is not projected in metres" : "has heights in " + Text.show(unit);
    throw raster.file().error(found + "; set unit to m or ft");
  }

  double feet(double value) {
    return value * feetPerUnit + offsetFt;
  }
}
