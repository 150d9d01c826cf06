package dev.sortie.internal.flight.kernel;

import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. No vector is passed between methods: one that crosses a call that
 * was not inlined is allocated, which costs more than the arithmetic.
 */
final class VectorKernel extends Kernel {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

  /** Adding this to a smaller float rounds it into the low bits; Java 17 has no fast cast. */
  private static final float ROUNDER = 1 << 23;

  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  /** The float that the same steps turn into {@link Pricer#FORBIDDEN}. */
  private static final float FORBIDDEN = Float.intBitsToFloat(ROUNDER_BITS + Pricer.FORBIDDEN - 1);

  /** Java 17 cannot turn a mask into bits quickly, so each lane brings its own. */
  private static final int[] LANE_BITS =
      IntStream.range(0, INTS.length()).map(lane -> 1 << lane).toArray();

  private final float[] meanEastKn = new float[Grid.MOST_LANES];
  private final float[] meanNorthKn = new float[Grid.MOST_LANES];
  private final float[] meanUpFpm = new float[Grid.MOST_LANES];

  /** What rotors add to the flow of the move in hand; 0 for a wing. */
  private final float[] rotorFlow = new float[Grid.MOST_LANES];

  VectorKernel(Grid grid, Pricer pricer) {
    super(grid, pricer, INTS.length());
  }

  /** The size of a vector on this processor. */
  static int bits() {
    return INTS.vectorBitSize();
  }

  @Override
  boolean price(Shape shape, int column, int[] rows, int at) {
    float population = shape.population(grid, column);
    if (population > pricer.populationLimit) {
      return false;
    }
    for (int lane = 0; lane < width; lane += INTS.length()) {
      averageWind(shape, grid.airIndex(column, lane), lane);
      for (int m = 0; m < shape.moves.length; m++) {
        if (pricer.rotors != null) {
          addRotors(pricer.rotors, shape.moves[m].track, lane);
        }
        priceMove(shape.moves[m], population, lane, shape.reachedBase + lane, rows, at + m * width);
      }
    }
    return true;
  }

  @Override
  int flyable(int[] rows, int at, int count) {
    int bits = 0;
    for (int m = 0; m < count; m++) {
      for (int lane = 0; lane < width; lane += INTS.length()) {
        IntVector row = IntVector.fromArray(INTS, rows, at + m * width + lane);
        bits |= row.lt(Pricer.FORBIDDEN).anyTrue() ? 1 << m : 0;
      }
    }
    return bits;
  }

  private void averageWind(Shape shape, int cell, int lane) {
    FloatVector east = FloatVector.zero(FLOATS);
    FloatVector north = east;
    FloatVector up = east;
    for (int offset : shape.airOffsets) {
      east = east.add(FloatVector.fromArray(FLOATS, grid.windEastKn, cell + offset));
      north = north.add(FloatVector.fromArray(FLOATS, grid.windNorthKn, cell + offset));
      up = up.add(FloatVector.fromArray(FLOATS, grid.updraughtFpm, cell + offset));
    }
    east.mul(shape.share).intoArray(meanEastKn, lane);
    north.mul(shape.share).intoArray(meanNorthKn, lane);
    up.mul(shape.share).intoArray(meanUpFpm, lane);
  }

  private void addRotors(Pricer.RotorFlow rotors, Track track, int lane) {
    FloatVector east = FloatVector.fromArray(FLOATS, meanEastKn, lane).sub(track.eastKn);
    FloatVector north = FloatVector.fromArray(FLOATS, meanNorthKn, lane).sub(track.northKn);
    FloatVector squared = east.mul(east).add(north.mul(north));
    FloatVector climb =
        FloatVector.broadcast(FLOATS, track.climbFpm)
            .sub(FloatVector.fromArray(FLOATS, meanUpFpm, lane));
    FloatVector x = squared.mul(rotors.perDownwash());
    FloatVector.broadcast(FLOATS, rotors.induced())
        .div(x.mul(x).add(1f).sqrt().add(x).sqrt())
        .add(squared.mul(rotors.perSquareKn()))
        .add(climb.max(0f).mul(rotors.perFpm()))
        .intoArray(rotorFlow, lane);
  }

  /** {@link Pricer#fixedCost} for one vector of lanes. */
  private void priceMove(Move move, float population, int lane, int level, int[] rows, int at) {
    Track track = move.track;
    FloatVector east = FloatVector.fromArray(FLOATS, meanEastKn, lane).sub(track.eastKn);
    FloatVector north = FloatVector.fromArray(FLOATS, meanNorthKn, lane).sub(track.northKn);
    FloatVector airspeed = east.mul(east).add(north.mul(north)).sqrt();
    FloatVector climb =
        FloatVector.broadcast(FLOATS, track.climbFpm)
            .sub(FloatVector.fromArray(FLOATS, meanUpFpm, lane));
    FloatVector fuel =
        FloatVector.fromArray(FLOATS, move.byLevel.drag, level)
            .mul(airspeed.mul(airspeed).mul(airspeed))
            .add(
                FloatVector.fromArray(FLOATS, move.byLevel.lift, level)
                    .div(airspeed.add(Float.MIN_NORMAL)))
            .add(climb.mul(pricer.fuelPerFpm))
            .add(pricer.baseFuel)
            .add(FloatVector.fromArray(FLOATS, rotorFlow, lane))
            // Floats' bits are in their order here, and whole numbers need no care for NaN.
            .reinterpretAsInts()
            .max(Float.floatToRawIntBits(pricer.idleFuel))
            .min(Float.floatToRawIntBits(1f))
            .reinterpretAsFloats();
    VectorMask<Float> allowed =
        climb
            .compare(
                VectorOperators.LE, FloatVector.fromArray(FLOATS, move.byLevel.maxClimbFpm, level))
            .and(climb.compare(VectorOperators.GE, -pricer.maxDescentFpm))
            .and(airspeed.compare(VectorOperators.GE, pricer.minAirspeedKn))
            .and(airspeed.compare(VectorOperators.LE, pricer.maxAirspeedKn))
            .and(fuel.compare(VectorOperators.LE, pricer.fuelLimit));
    FloatVector rounded =
        fuel.mul(pricer.fuelRate)
            .add(FloatVector.fromArray(FLOATS, move.byLevel.rulesRate, level))
            .add(pricer.timeRate + pricer.populationRate * population)
            .mul((float) track.ticks)
            .add(ROUNDER);
    FloatVector.broadcast(FLOATS, FORBIDDEN)
        .blend(rounded, allowed)
        .reinterpretAsInts()
        .sub(ROUNDER_BITS - 1)
        .intoArray(rows, at + lane);
  }

  @Override
  void keepLeast(int[] rows, int count) {
    for (int lane = 0; lane < width; lane += INTS.length()) {
      IntVector least = IntVector.fromArray(INTS, rows, lane);
      for (int m = 1; m < count; m++) {
        least = least.min(IntVector.fromArray(INTS, rows, m * width + lane));
      }
      least.intoArray(rows, lane);
    }
  }

  @Override
  public void widenToRange(float[] field, float[] least, float[] most) {
    for (int lane = 0; lane < width; lane += INTS.length()) {
      FloatVector low = FloatVector.fromArray(FLOATS, least, lane);
      FloatVector high = FloatVector.fromArray(FLOATS, most, lane);
      for (int column = 0; column < grid.size.columns(); column++) {
        int at = grid.airIndex(column, lane);
        // A blocked cell's updraught makes this NaN, which passes neither test.
        FloatVector value =
            FloatVector.fromArray(FLOATS, grid.updraughtFpm, at)
                .mul(0f)
                .add(FloatVector.fromArray(FLOATS, field, at));
        low = low.blend(value, value.lt(low));
        high = high.blend(value, high.lt(value));
      }
      low.intoArray(least, lane);
      high.intoArray(most, lane);
    }
  }

  @Override
  public long below(int[] a, int aAt, int[] b, int bAt, int[] c, int cAt) {
    long bits = 0;
    for (int lane = 0; lane < width; lane += INTS.length()) {
      IntVector gap =
          IntVector.fromArray(INTS, a, aAt + lane)
              .add(IntVector.fromArray(INTS, b, bAt + lane))
              .sub(IntVector.fromArray(INTS, c, cAt + lane));
      if (gap.lt(0).anyTrue()) {
        IntVector own =
            gap.lanewise(VectorOperators.ASHR, 31).and(IntVector.fromArray(INTS, LANE_BITS, 0));
        bits |= (long) own.reduceLanes(VectorOperators.OR) << lane;
      }
    }
    return bits;
  }

  @Override
  public long within(int[] a, int aAt, int[] b, int bAt, int[] c, int cAt, int cap) {
    long bits = 0;
    for (int lane = 0; lane < width; lane += INTS.length()) {
      IntVector gap =
          IntVector.fromArray(INTS, a, aAt + lane)
              .add(IntVector.fromArray(INTS, b, bAt + lane))
              .add(IntVector.fromArray(INTS, c, cAt + lane))
              .sub(cap + 1);
      if (gap.lt(0).anyTrue()) {
        IntVector own =
            gap.lanewise(VectorOperators.ASHR, 31).and(IntVector.fromArray(INTS, LANE_BITS, 0));
        bits |= (long) own.reduceLanes(VectorOperators.OR) << lane;
      }
    }
    return bits;
  }

  @Override
  public int leastSum(int[] a, int aAt, int[] b, int bAt) {
    int least = Integer.MAX_VALUE;
    for (int lane = 0; lane < width; lane += INTS.length()) {
      IntVector sum =
          IntVector.fromArray(INTS, a, aAt + lane).add(IntVector.fromArray(INTS, b, bAt + lane));
      least = Math.min(least, sum.reduceLanes(VectorOperators.MIN));
    }
    return least;
  }

  @Override
  public int leastSum(int[] a, int aAt, int[] b, int bAt, int[] c, int cAt) {
    int least = Integer.MAX_VALUE;
    for (int lane = 0; lane < width; lane += INTS.length()) {
      IntVector sum =
          IntVector.fromArray(INTS, a, aAt + lane)
              .add(IntVector.fromArray(INTS, b, bAt + lane))
              .add(IntVector.fromArray(INTS, c, cAt + lane));
      least = Math.min(least, sum.reduceLanes(VectorOperators.MIN));
    }
    return least;
  }

  @Override
  public boolean improves(int[] source, Fan fan, int first, int end, int[] to, int toAt) {
    boolean any = false;
    for (int lane = 0; lane < width; lane += INTS.length()) {
      IntVector least = IntVector.broadcast(INTS, Pricer.FORBIDDEN);
      for (int i = first; i < end; i++) {
        least =
            IntVector.fromArray(INTS, source, fan.sourceOffsets[i] + lane)
                .add(IntVector.fromArray(INTS, fan.rows, i * width + lane))
                .min(least);
      }
      any |= least.lt(IntVector.fromArray(INTS, to, toAt + lane)).anyTrue();
    }
    return any;
  }

  @Override
  public void relax(int[] source, Fan fan, int first, int end, int extra, int[] to, int toAt) {
    for (int lane = 0; lane < width; lane += INTS.length()) {
      IntVector least = IntVector.broadcast(INTS, Pricer.FORBIDDEN);
      for (int i = first; i < end; i++) {
        least =
            IntVector.fromArray(INTS, source, fan.sourceOffsets[i] + lane)
                .add(IntVector.fromArray(INTS, fan.rows, i * width + lane))
                .min(least);
      }
      least.add(extra).min(IntVector.fromArray(INTS, to, toAt + lane)).intoArray(to, toAt + lane);
    }
  }
}
