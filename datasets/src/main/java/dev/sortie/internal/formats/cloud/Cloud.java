package dev.sortie.internal.formats.cloud;

import dev.sortie.internal.formats.Format;
import dev.sortie.internal.formats.WholeFile;
import dev.sortie.internal.input.Account;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What a scan or a model holds.
 *
 * @param faces triangles, each as its three corners, which are also among the points
 * @param voxels solid cubes
 */
public record Cloud(List<Vec3> points, List<List<Vec3>> faces, List<Box> voxels) {
  /** What {@link #read} takes. */
  public static final Set<Format> FORMATS =
      Set.of(Format.PCD, Format.PLY, Format.LAS, Format.OCTOMAP);

  /** The units that a user can name, in metres. */
  public static final Map<String, Double> UNITS_M =
      Map.of("m", 1.0, "cm", 0.01, "mm", 0.001, "ft", 0.3048, "us_ft", 1200.0 / 3937);

  /**
   * Reads a file, in metres.
   *
   * @param unit overrides the file's own, unless it is empty
   */
  public static Cloud read(WholeFile file, String unit) {
    double metres = UNITS_M.getOrDefault(unit, 1.0);
    if (file.format() == Format.LAS) {
      return new Cloud(LasFile.read(file, unit), List.of(), List.of());
    }
    file.account()
        .fact(Account.FORMAT, file.format() == Format.TEXT ? "PCD" : file.format().label())
        .fact(Account.UNITS, unit.isEmpty() ? "m (the file names none)" : unit);
    Cloud own =
        file.format() == Format.OCTOMAP
            ? new Cloud(List.of(), List.of(), OctoMap.read(file))
            : CloudFile.read(file.name(), file.bytes(), file.account());
    return metres == 1 ? own : own.times(metres);
  }

  private Cloud times(double scale) {
    return new Cloud(
        points.stream().map(point -> point.times(scale)).toList(),
        faces.stream().map(face -> face.stream().map(at -> at.times(scale)).toList()).toList(),
        voxels.stream()
            .map(box -> new Box(box.minM().times(scale), box.maxM().times(scale)))
            .toList());
  }

  /** The least box that holds it all. */
  public Box extent() {
    return new Box(
        Vec3.of(axis -> along(axis).min().orElseThrow()),
        Vec3.of(axis -> along(axis).max().orElseThrow()));
  }

  private DoubleStream along(int axis) {
    return Stream.concat(
            points.stream(), voxels.stream().flatMap(box -> Stream.of(box.minM(), box.maxM())))
        .mapToDouble(point -> point.get(axis));
  }
}
