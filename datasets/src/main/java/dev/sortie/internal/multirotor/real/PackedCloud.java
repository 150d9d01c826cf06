package dev.sortie.internal.multirotor.real;

import dev.sortie.internal.formats.cloud.Cloud;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A cloud as the bytes that travel to executors, and that a results folder keeps. */
final class PackedCloud {
  private PackedCloud() {}

  static byte[] pack(Cloud cloud) {
    List<Vec3> points = cloud.points();
    ByteBuffer bytes =
        ByteBuffer.allocate(
            12 + 24 * points.size() + 12 * cloud.faces().size() + 48 * cloud.voxels().size());
    Map<Vec3, Integer> numbers = new HashMap<>();
    bytes.putInt(points.size());
    for (int i = 0; i < points.size(); i++) {
      put(bytes, points.get(i));
      if (!cloud.faces().isEmpty()) {
        numbers.put(points.get(i), i);
      }
    }
    bytes.putInt(cloud.faces().size());
    cloud.faces().stream().flatMap(List::stream).map(numbers::get).forEach(bytes::putInt);
    bytes.putInt(cloud.voxels().size());
    cloud.voxels().forEach(box -> put(put(bytes, box.minM()), box.maxM()));
    return bytes.array();
  }

  static Cloud unpack(byte[] packed) {
    ByteBuffer bytes = ByteBuffer.wrap(packed);
    Supplier<Vec3> next = () -> new Vec3(bytes.getDouble(), bytes.getDouble(), bytes.getDouble());
    List<Vec3> points = list(bytes.getInt(), next);
    List<List<Vec3>> faces = list(bytes.getInt(), () -> list(3, () -> points.get(bytes.getInt())));
    return new Cloud(points, faces, list(bytes.getInt(), () -> new Box(next.get(), next.get())));
  }

  private static ByteBuffer put(ByteBuffer bytes, Vec3 point) {
    return bytes.putDouble(point.x()).putDouble(point.y()).putDouble(point.z());
  }

  private static <T> List<T> list(int count, Supplier<T> next) {
    return Stream.generate(next).limit(count).toList();
  }
}
