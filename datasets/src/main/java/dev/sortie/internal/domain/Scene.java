package dev.sortie.internal.domain;

import dev.sortie.internal.input.Trees;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/**
 * What the route viewer draws: a world and some routes, in terms that name no domain. On the map x
 * runs right and y runs up.
 */
public final class Scene {
  private static final int FIELD_CELLS = 90;
  private static final int ARROW_CELLS = 11;
  private static final int COVER_CELLS = 260;

  private final Map<String, Object> keys;
  private final Extent extent;
  private final List<Object> winds = new ArrayList<>();
  private final List<Object> covers = new ArrayList<>();
  private final List<Object> layers = new ArrayList<>();
  private final List<Object> tracks = new ArrayList<>();

  /** The names of the units of x and y, and of the other quantities. */
  public record Units(String length, String height, String time, String speed) {}

  /** The map's edges. */
  public record Extent(double west, double south, double east, double north) {}

  /** How a layer is drawn. */
  public enum Style {
    OBSTACLE,
    HIDDEN,
    ZONE,
    TRAFFIC,
    WEATHER,
    BUILDING
  }

  /** A scene with nothing in it but a start and a goal, each as x, y and height. */
  public Scene(Units units, Extent extent, double[] start, double[] goal) {
    this.extent = extent;
    keys = Trees.map("start", brief(start), "goal", brief(goal));
    Map<String, Object> names = Trees.map("length", units.length, "height", units.height);
    names.put("time", units.time);
    names.put("speed", units.speed);
    keys.put("units", names);
    keys.put("extent", brief(extent.west, extent.south, extent.east, extent.north));
    keys.putAll(Trees.map("winds", winds, "covers", covers, "layers", layers, "tracks", tracks));
  }

  /** Sets the ground's height. */
  public void terrain(DoubleBinaryOperator height) {
    keys.put("terrain", sample(FIELD_CELLS, 1, height));
  }

  /** Sets the population density, from 0 to 1. */
  public void population(DoubleBinaryOperator density) {
    keys.put("population", sample(FIELD_CELLS, 1, (x, y) -> 100 * density.applyAsDouble(x, y)));
  }

  /** Adds the wind at one height, in the scene's unit of speed. */
  public void wind(double height, DoubleBinaryOperator east, DoubleBinaryOperator north) {
    Map<String, Object> wind = Trees.map("height", height);
    wind.put("east", sample(ARROW_CELLS, 10, east));
    wind.put("north", sample(ARROW_CELLS, 10, north));
    winds.add(wind);
  }

  /** Adds where buildings or trees stand, as 1, and where not, as 0. */
  public void cover(String name, DoubleBinaryOperator stands) {
    covers.add(Trees.map("name", name, "field", sample(COVER_CELLS, 1, stands)));
  }

  /**
   * Asks for a profile above the ground, with the least and any greatest height that is allowed.
   */
  public void band(double... heights) {
    keys.put("band", brief(heights));
  }

  /** Adds a layer of shapes, unless it has none. */
  public void layer(String name, Style style, List<Shape> shapes) {
    if (!shapes.isEmpty()) {
      String look = style.name().toLowerCase(Locale.ROOT);
      List<?> drawn = shapes.stream().map(Shape::keys).toList();
      layers.add(Trees.map("name", name, "style", look, "shapes", drawn));
    }
  }

  /** Adds a planner's route. */
  public void track(String planner, Track track) {
    Map<String, Object> drawn = Trees.map("planner", planner);
    track.series.forEach((name, values) -> drawn.put(name, brief(values.toDoubleArray())));
    tracks.add(drawn);
  }

  /** The scene as the viewer's JSON has it. */
  public Map<String, Object> keys() {
    return keys;
  }

  /**
   * Values, to one part in {@code parts}, at the centres of nearly square cells, row by row from
   * the south-west.
   */
  private Map<String, Object> sample(int mostCells, int parts, DoubleBinaryOperator field) {
    double width = extent.east - extent.west;
    double depth = extent.north - extent.south;
    int columns = (int) Math.max(2, Math.round(mostCells * Math.min(1, width / depth)));
    int rows = (int) Math.max(2, Math.round(mostCells * Math.min(1, depth / width)));
    List<BigDecimal> values = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double x = extent.west + (column + 0.5) * width / columns;
        double y = extent.south + (row + 0.5) * depth / rows;
        values.addAll(brief(Math.rint(parts * field.applyAsDouble(x, y)) / parts));
      }
    }
    return Trees.map("columns", columns, "rows", rows, "values", values);
  }

  /** Three decimals are finer than a screen shows, and keep the page small. */
  private static List<BigDecimal> brief(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros())
        .toList();
  }

  /** From a time on, a straight movement from a place, at so much in each unit of time. */
  public record Leg(double time, double x, double y, double east, double north) {
    private List<Number> keys() {
      List<Number> numbers = new ArrayList<>(brief(time, x, y));
      numbers.addAll(List.of((float) east, (float) north));
      return numbers;
    }
  }

  /** An upright prism between two heights. */
  public record Shape(Map<String, Object> keys) {
    /** A box with faces along the axes. */
    public static Shape box(Extent base, double floor, double ceiling) {
      List<?> corners = brief(base.west, base.south, base.east, base.north);
      return new Shape(Trees.map("heights", brief(floor, ceiling), "box", corners));
    }

    /** A polygon: its outline and then its holes, each as corners of x and y. */
    public static Shape polygon(List<List<double[]>> rings, double floor, double ceiling) {
      List<?> drawn = rings.stream().map(r -> r.stream().map(Scene::brief).toList()).toList();
      return new Shape(Trees.map("heights", brief(floor, ceiling), "rings", drawn));
    }

    /** A cylinder. */
    public static Shape disc(double x, double y, double radius, double floor, double ceiling) {
      return new Shape(Trees.map("heights", brief(floor, ceiling), "disc", brief(x, y, radius)));
    }

    /** This cylinder, moving along legs in the order of time. It is absent before the first. */
    public Shape moving(List<Leg> legs) {
      return with("legs", legs.stream().map(Leg::keys).toList());
    }

    /** This shape, with either of its heights measured from the ground. */
    public Shape aboveGround(boolean floor, boolean ceiling) {
      return floor || ceiling ? with("grounded", List.of(floor ? 1 : 0, ceiling ? 1 : 0)) : this;
    }

    private Shape with(String key, Object value) {
      Map<String, Object> changed = new LinkedHashMap<>(keys);
      changed.put(key, value);
      return new Shape(changed);
    }
  }

  /** A route, sampled finely enough to join by straight lines. Every sample has the same series. */
  public static final class Track {
    private final Map<String, DoubleArrayList> series = new LinkedHashMap<>();

    /** Begins the next sample. Its heading is in degrees from x towards y. */
    public Track at(double time, double x, double y, double headingDeg) {
      return put("time", time).put("x", x).put("y", y).put("heading", Math.rint(headingDeg));
    }

    /** Gives the sample a height. */
    public Track height(double height) {
      return put("height", height);
    }

    /** Gives the height of the ground below the sample. */
    public Track ground(double height) {
      return put("ground", Math.rint(10 * height) / 10);
    }

    /** Gives the height above the ground of what stands below the sample. */
    public Track standing(double height) {
      return put("standing", Math.rint(10 * height) / 10);
    }

    /** Gives the sample a speed. */
    public Track speed(double speed) {
      return put("speed", speed);
    }

    /** Gives the sample an attitude: right side down, and nose down. */
    public Track attitude(double rollDeg, double pitchDeg) {
      return put("roll", rollDeg).put("pitch", pitchDeg);
    }

    private Track put(String name, double value) {
      series.computeIfAbsent(name, key -> new DoubleArrayList()).add(value);
      return this;
    }
  }
}
