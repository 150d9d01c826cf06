package dev.sortie.internal.multirotor.real;

import dev.sortie.api.Settings;
import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Format;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.WholeFile;
import dev.sortie.internal.formats.cloud.Cloud;
import dev.sortie.internal.formats.map.MovingAiMap;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the keys {@code world.map} and {@code world.cloud}. */
public final class RealObstacles {
  private static final String CLOUD = "cloud";

  /** A cloud, before the world around it is known. */
  public record Scan(Cloud cloud, Box extentM, Settings keys, Account account) {
    /** Its obstacles, for a world that lies in a box. */
    public List<Box> obstacles(Box worldM, double resolutionM) {
      List<Box> boxes = new ArrayList<>(cloud.voxels());
      cloud.points().forEach(point -> boxes.add(new Box(point, point)));
      boxes.addAll(
          InputFiles.blaming(
              keys,
              "file",
              () -> MeshCut.boxes(keys.text("file"), cloud.faces(), worldM, resolutionM)));
      if (boxes.stream().noneMatch(box -> meets(box, worldM))) {
        account.doubt(
            keys.text("file") + " lies wholly outside the world; check origin_m, size_m and unit.");
      }
      return boxes;
    }
  }

  private RealObstacles() {}

  /** The Moving AI map that a section names. */
  public static MovingAiMap map(Settings keys, InputFiles files) {
    return WholeFile.parse(
        files,
        keys,
        "map",
        Use.MAP,
        Set.of(Format.MOVING_AI),
        file -> {
          MovingAiMap map = MovingAiMap.read(file.name(), file.bytes());
          String size =
              map.size().toList(map.size().z() > 0 ? 3 : 2).stream()
                  .map(Text::show)
                  .collect(Collectors.joining(" x "));
          file.account()
              .fact(Account.FORMAT, Format.MOVING_AI.label())
              .fact(Account.UNITS, "cells")
              .fact(Account.RANGE, size)
              .kept(
                  map.blocked().stream()
                      .mapToLong(run -> Math.round(run.maxM().x() - run.minM().x()))
                      .sum(),
                  "blocked cells");
          return map;
        });
  }

  /** The cloud, mesh or voxels that a section names. */
  public static Scan scan(Settings keys, InputFiles files) {
    String unit =
        keys.has("unit")
            ? keys.choice("unit", Cloud.UNITS_M.keySet().stream().sorted().toList())
            : "";
    // Archives, and the units of lidar, need libraries that only the driver has.
    boolean isCut =
        files.isOnDisk()
            ? files
                .peek(keys, "file", Format::of)
                .filter(format -> format.isPacked() || format == Format.LAS)
                .isPresent()
            : files.holdsLayer(CLOUD, keys, List.of(unit));
    Cloud cloud =
        isCut
            ? files.layer(
                CLOUD,
                keys,
                List.of(unit),
                all -> cut(Door.openOne(all, Use.CLOUD), unit),
                PackedCloud::unpack)
            : WholeFile.parse(
                files, keys, CLOUD, Use.CLOUD, Cloud.FORMATS, file -> Cloud.read(file, unit));
    Account account = files.account(CLOUD, keys, isCut ? List.of(unit) : List.of());
    Box extentM = cloud.extent();
    for (int axis = 0; axis < 3; axis++) {
      String span =
          Text.show(extentM.minM().get(axis)) + " to " + Text.show(extentM.maxM().get(axis));
      account.fact(Account.RANGE, "xyz".charAt(axis) + " " + span + " m");
    }
    return new Scan(cloud, extentM, keys, account);
  }

  private static byte[] cut(DataFile file, String unit) {
    return PackedCloud.pack(
        Cloud.read(WholeFile.of(file, file.bytes(), Use.CLOUD, Cloud.FORMATS), unit));
  }

  private static boolean meets(Box one, Box other) {
    return IntStream.range(0, 3)
        .allMatch(
            axis ->
                one.minM().get(axis) <= other.maxM().get(axis)
                    && other.minM().get(axis) <= one.maxM().get(axis));
  }
}
