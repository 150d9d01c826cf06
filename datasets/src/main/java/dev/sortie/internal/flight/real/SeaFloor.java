package dev.sortie.internal.flight.real;

import dev.sortie.internal.formats.geo.Placement;
import java.util.List;

/**
 * Tells the sea floor from land below the sea, which no terrain file does. Only a few places on the
 * Earth have dry land more than a polder's depth down.
 */
final class SeaFloor {
  /** No polder or delta lies this low. */
  static final double POLDER_M = -10;

  private record Basin(
      String name, double south, double north, double west, double east, double lowestM) {}

  /** Each box is generous, and keeps clear of the open sea. The first that holds a place counts. */
  private static final List<Basin> BASINS =
      List.of(
          new Basin("Jordan Rift", 30.3, 33.1, 35.1, 35.8, -450),
          new Basin("Danakil", 12.8, 14.7, 39.9, 40.7, -135),
          new Basin("Afrera", 12.8, 14.1, 40.7, 41.2, -135),
          new Basin("Assal", 11.55, 11.85, 42.2, 42.5, -165),
          new Basin("Turpan", 42.3, 43.1, 88.2, 90.3, -165),
          new Basin("Qattara, Siwa and Faiyum", 28.4, 30.7, 24, 31.2, -145),
          new Basin("Karagiye", 43.2, 43.7, 51.5, 52, -145),
          new Basin("Kaundy", 42.8, 43.2, 52.6, 53.3, -70),
          new Basin("Caspian", 36.5, 50.2, 44.5, 55, -35),
          new Basin("Sarykamysh and Akdzhakaya", 40.5, 42.5, 56.8, 58.8, -90),
          new Basin("Death Valley", 35.8, 36.9, -117.3, -116.5, -95),
          new Basin("Salton Trough", 32, 33.9, -116.4, -115.1, -80),
          new Basin("Chotts", 33.7, 34.7, 5.7, 8.4, -50),
          new Basin("Sabkhat Ghuzayyil", 29.5, 30.1, 19.3, 20.2, -55),
          new Basin("Sebkha Tah", 27.5, 27.8, -12.95, -12.7, -65),
          new Basin("Lake Eyre", -29.6, -27.6, 136.6, 138.2, -25),
          new Basin("Enriquillo", 18.3, 18.7, -72, -71.3, -55),
          new Basin("San Julian", -49.8, -49.3, -68.9, -68, -115),
          new Basin("Gualicho", -40.6, -40.1, -65.7, -64.9, -80),
          new Basin("Valdes", -42.72, -42.58, -64.05, -63.7, -50),
          new Basin("Sechura", -6.2, -5.8, -80.8, -80.4, -45),
          new Basin("Rhenish mines", 50.8, 51.15, 6.25, 6.7, -350));

  private SeaFloor() {}

  /** The lowest that land or a lake's surface lies about a place; 0 outside the basins. */
  static double lowestLandM(Placement.Position at) {
    return BASINS.stream()
        .filter(basin -> at.latDeg() >= basin.south && at.latDeg() <= basin.north)
        .filter(basin -> at.lonDeg() >= basin.west && at.lonDeg() <= basin.east)
        .mapToDouble(Basin::lowestM)
        .findFirst()
        .orElse(0);
  }
}
