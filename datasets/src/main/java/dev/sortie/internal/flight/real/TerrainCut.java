package dev.sortie.internal.flight.real;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.formats.raster.Raster;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts rasters to a world's patches. Each patch gets the highest and the lowest sample that bears
 * on it, however heights are interpolated between samples.
 */
public final class TerrainCut {
  /** What the key {@code voids} takes. */
  public static final List<String> VOIDS = List.of("error", "fill", "sea_level", "avoid");

  /** What the key {@code uncovered} takes. */
  public static final List<String> UNCOVERED = List.of("error", "sea_level", "avoid");

  private static final short UNTOUCHED = Short.MIN_VALUE;
  private static final short AVOIDED = Short.MAX_VALUE;
  private static final short LOWEST_LAND_FT = -1500;

  /** Coasts dip this far below the sea in most files. */
  private static final double NOISE_M = 3;

  /** Values that files use for a void without saying so. */
  private static final double[] USUAL_VOIDS = {-999, -9999, -32767, -32768};

  /**
   * How to read heights.
   *
   * @param unit m or ft; empty for what the file says
   * @param belowSea sea or land; empty to judge by depth and place
   * @param geoidM how far the sea lies above the ellipsoid that heights are measured from, or null
   * @param hasCrs whether the user gave the coordinate system
   */
  public record Options(
      String unit,
      String voids,
      String uncovered,
      String belowSea,
      @Nullable Double geoidM,
      boolean hasCrs) {}

  private final Area area;
  private final Tiling tiling;

  /** Null at the default cell, whose cuts keep the first release's form. */
  private final @Nullable Middles middles;

  private final int wide;
  private final int deep;
  private final short[] highestFt;
  private final short[] lowestFt;

  /** Patches that some file covers with no void, which mends a void in another. */
  private final BitSet whole = new BitSet();

  private final Map<DataFile, BitSet> voidsByFile = new LinkedHashMap<>();

  private final DoubleSummaryStatistics samples = new DoubleSummaryStatistics();
  private long voidSamples;

  /** Whether there is sea floor so deep that -999 is a depth like any other. */
  private boolean hasDepths;

  private TerrainCut(Area area, List<Raster> rasters) {
    this.area = area;
    boolean isDefault = area.size().scale().isDefault();
    tiling =
        new Tiling(area, isDefault ? Rasters.MOST_PER_CELL : Rasters.patchesPerCell(rasters, area));
    middles = isDefault ? null : new Middles(tiling);
    wide = tiling.wide();
    deep = tiling.deep();
    highestFt = new short[wide * deep];
    lowestFt = new short[wide * deep];
    Arrays.fill(highestFt, UNTOUCHED);
    Arrays.fill(lowestFt, AVOIDED);
  }

  /** The patches of an area, as {@link #unpack} reads them. */
  public static byte[] cut(List<Raster> rasters, Area area, Options options) {
    TerrainCut cut = new TerrainCut(area, rasters);
    rasters.forEach(raster -> cut.add(raster, HeightScale.of(raster, options)));
    Account account = rasters.get(0).file().account();
    cut.describe(account);
    BitSet voids = new BitSet();
    cut.voidsByFile.values().forEach(voids::or);
    voids.andNot(cut.whole);
    BitSet gaps = cut.gaps(voids);
    if (!gaps.isEmpty() && options.uncovered.equals("error")) {
      int at = gaps.nextSetBit(0);
      throw new Coverage(rasters)
          .gap(area, cut.tiling.x(at), cut.tiling.y(at), "sea_level or avoid");
    }
    if (!options.belowSea.equals("land")) {
      cut.flood(rasters.get(0).file(), options.belowSea.equals("sea"));
    }
    cut.settleVoids(voids, options.voids);
    // A patch beside a gap may be covered only in part.
    gaps.stream().flatMap(cut::around).forEach(at -> cut.settle(at, options.uncovered));
    return cut.pack();
  }

  private byte[] pack() {
    ByteBuffer bytes =
        ByteBuffer.allocate(middles == null ? 4 * highestFt.length : 6 * highestFt.length + 2);
    ShortBuffer feet = bytes.asShortBuffer();
    if (middles == null) {
      feet.put(highestFt).put(lowestFt);
    } else {
      feet.put((short) tiling.perCell())
          .put(highestFt)
          .put(lowestFt)
          .put(middles.feet(lowestFt, highestFt));
    }
    return bytes.array();
  }

  /** The terrain that {@link #cut} packed. */
  public static Terrain unpack(byte[] bytes, Size size) {
    ShortBuffer feet = ByteBuffer.wrap(bytes).asShortBuffer();
    int perCell = size.scale().isDefault() ? Rasters.MOST_PER_CELL : feet.get();
    return new Terrain.Patches(
        Tiling.unpack(feet, size, perCell),
        Tiling.unpack(feet, size, perCell),
        feet.hasRemaining() ? Tiling.unpack(feet, size, perCell) : null);
  }

  private void describe(Account account) {
    account.kept(samples.getCount(), "samples").skipped(voidSamples, "voids");
    if (samples.getCount() > 0) {
      account.fact(
          Account.RANGE,
          Math.round(samples.getMin() * 0.3048)
              + " to "
              + Math.round(samples.getMax() * 0.3048)
              + " m above the sea");
    }
  }

  /** Raises the sea floor to the sea's surface, which is what heights above ground start from. */
  private void flood(DataFile file, boolean isSurelySea) {
    short[] floorFt = new short[lowestFt.length];
    int deepest = -1;
    for (int at = 0; at < floorFt.length; at++) {
      if (lowestFt[at] < 0 && !isSurelySea) {
        floorFt[at] =
            (short)
                (SeaFloor.lowestLandM(area.position(tiling.x(at), tiling.y(at)).near(0)) / 0.3048);
      }
      if (lowestFt[at] < floorFt[at] && (deepest < 0 || lowestFt[at] < lowestFt[deepest])) {
        deepest = at;
      }
    }
    if (deepest < 0) {
      return;
    }
    double depthM = -lowestFt[deepest] * 0.3048;
    boolean isSea = isSurelySea || -depthM < SeaFloor.POLDER_M;
    if (!isSurelySea && depthM > NOISE_M) {
      file.account()
          .doubt(
              file.name()
                  + " lies "
                  + Math.round(depthM)
                  + " m below the sea at "
                  + area.show(tiling.x(deepest), tiling.y(deepest))
                  + (isSea
                      ? ", which is taken as sea floor and raised to the surface; if it is dry, set terrain.below_sea to land."
                      : ", which is taken as dry land; if it is sea floor, set terrain.below_sea to sea."));
    }
    for (int at = 0; isSea && at < floorFt.length; at++) {
      if (lowestFt[at] < floorFt[at]) {
        lowestFt[at] = floorFt[at];
        highestFt[at] = (short) Math.max(highestFt[at], floorFt[at]);
      }
    }
  }

  private void add(Raster raster, HeightScale scale) {
    BitSet touched = new BitSet();
    BitSet outer = new BitSet();
    BitSet voids = voidsByFile.computeIfAbsent(raster.file(), file -> new BitSet());
    Overlay.scan(
        raster,
        area,
        (spot, value) -> {
          boolean isVoid = isVoid(value);
          double feet = scale.feet(value);
          Tiling.StripSink strip =
              (first, end) -> {
                (isVoid ? voids : spot.isOuter ? outer : touched).set(first, end);
                if (!isVoid) {
                  if (feet > 30_000 || feet < -37_000) {
                    throw noHeight(raster, spot, value);
                  }
                  include(first, end, feet);
                  if (middles != null) {
                    middles.add(spot, feet, first, end);
                  }
                }
              };
          // A sample bears on the ground as far as the next one, but not past the file's edge.
          if (tiling.forEachNear(spot, spot.isOuter ? 0.5 : 1, strip)) {
            count(isVoid, feet);
          }
        });
    touched.andNot(outer);
    touched.andNot(voids);
    whole.or(touched);
  }

  private void count(boolean isVoid, double feet) {
    if (isVoid) {
      voidSamples++;
    } else {
      samples.accept(feet);
    }
  }

  private boolean isVoid(double value) {
    if (value == -999 && hasDepths) {
      return false;
    }
    hasDepths |= value < -900 && value > -9000 && value != -999;
    for (double usual : USUAL_VOIDS) {
      if (value == usual) {
        return true;
      }
    }
    return Double.isNaN(value);
  }

  private InputException noHeight(Raster raster, Overlay.Spot spot, double value) {
    String found = "holds " + Text.show(value) + " at " + area.show(spot.x, spot.y);
    return raster
        .file()
        .error(
            found
                + ", which is no height on the Earth; is its unit, byte order or no-data value wrong?");
  }

  private void include(int first, int end, double feet) {
    short high = (short) Math.max(UNTOUCHED + 1, Math.ceil(feet));
    short low = (short) Math.max(UNTOUCHED + 1, Math.floor(feet));
    for (int at = first; at < end; at++) {
      highestFt[at] = (short) Math.max(highestFt[at], high);
      lowestFt[at] = (short) Math.min(lowestFt[at], low);
    }
  }

  private BitSet gaps(BitSet voids) {
    BitSet gaps = new BitSet();
    for (int at = 0; at < highestFt.length; at++) {
      if (highestFt[at] == UNTOUCHED && !voids.get(at)) {
        gaps.set(at);
      }
    }
    return gaps;
  }

  private void settleVoids(BitSet voids, String choice) {
    for (int first = voids.nextSetBit(0); first >= 0; first = voids.nextSetBit(first + 1)) {
      if (choice.equals("error")) {
        throw voidAt(
            first, "; set voids to fill, sea_level or avoid, or list a file that fills it");
      } else if (choice.equals("fill")) {
        fill(first, voids);
      } else {
        settle(first, choice);
      }
    }
  }

  private InputException voidAt(int at, String advice) {
    DataFile file =
        voidsByFile.entrySet().stream()
            .filter(e -> e.getValue().get(at))
            .findFirst()
            .orElseThrow()
            .getKey();
    return file.error("has a void at " + area.show(tiling.x(at), tiling.y(at)) + advice);
  }

  private void settle(int at, String choice) {
    if (choice.equals("avoid")) {
      highestFt[at] = AVOIDED;
      lowestFt[at] = LOWEST_LAND_FT;
    } else {
      include(at, at + 1, 0);
    }
  }

  /** Voids are mostly steep slopes, so each spans the heights on its rim. Clears its bits. */
  private void fill(int first, BitSet voids) {
    IntArrayList hole = IntArrayList.of(first);
    voids.clear(first);
    short high = UNTOUCHED;
    short low = AVOIDED;
    for (int i = 0; i < hole.size(); i++) {
      for (int next : around(hole.getInt(i)).toArray()) {
        high = (short) Math.max(high, highestFt[next]);
        low = (short) Math.min(low, lowestFt[next]);
        if (voids.get(next)) {
          voids.clear(next);
          hole.add(next);
        }
      }
    }
    if (high == UNTOUCHED) {
      throw voidAt(first, ", with no ground around it to fill it from");
    }
    for (int i = 0; i < hole.size(); i++) {
      highestFt[hole.getInt(i)] = high;
      lowestFt[hole.getInt(i)] = low;
    }
  }

  /** A patch and its neighbours. */
  private IntStream around(int at) {
    return IntStream.range(0, 9)
        .map(
            k ->
                Math.max(0, Math.min(wide - 1, at / deep + k / 3 - 1)) * deep
                    + Math.max(0, Math.min(deep - 1, at % deep + k % 3 - 1)));
  }
}
