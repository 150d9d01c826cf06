package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.airspace.Limit.Datum;
import dev.sortie.internal.formats.airspace.Limit.Unit;
import dev.sortie.internal.formats.airspace.Limit.Written;
import dev.sortie.internal.text.Text;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A feature's floor or ceiling. Publishers spread one over up to three properties: the number, its
 * unit and what it is measured from. Names are compared without case or punctuation, and a
 * shapefile cuts them to ten letters.
 */
enum Heights {
  FLOOR("floor", "lower", ".*(lower|floor|bottom|min.?(alt|height)|(alt|height).*min).*|base"),
  CEILING(
      "ceiling",
      "upper",
      ".*(upper|(?<!lower)ceiling|max.?(alt|height)|(alt|height).*max).*|top|alt(itude)?(_.*)?|height(_.*)?");

  private static final String OF_HEIGHTS = "(alt|altitude|height|vert|vertical|limits?)";
  private static final Pattern SHARED_UNIT =
      Pattern.compile(OF_HEIGHTS + "?(uom(dim\\w*)?|units?)");
  private static final Pattern SHARED_DATUM =
      Pattern.compile(OF_HEIGHTS + "?(ref|reference|datum)|" + OF_HEIGHTS + "(ref\\w*|type)");

  /** A property, as name=value, that may mean that heights are not from the sea. */
  private static final Pattern OTHER_DATUM =
      Pattern.compile(
          "(is)?agl=(?!false|no|0).*|altitudemode=relative.*|" + OF_HEIGHTS + "(ref|datum|type).*");

  private static final Map<String, String> OPENAIP_UNITS = Map.of("0", "M", "1", "FT", "6", "FL");
  private static final Map<String, String> OPENAIP_DATUMS =
      Map.of("0", "GND", "1", "MSL", "2", "STD");

  /** The FAA's number for a limit that other airspace sets. */
  private static final double NOT_GIVEN = -9998;

  private static final double ROUNDING_FT = 50;

  private final String word;
  private final Pattern number;
  private final Pattern unit;
  private final Pattern datum;
  private final Pattern lookalike;
  private final String ownPart;

  Heights(String word, String end, String lookalike) {
    this.word = word;
    String stem = "(?:" + word + "|" + end + "(?:limit|ceiling)?)";
    number = Pattern.compile(stem + "(?:val|value|alt|altitude)?(agl|a?msl)?(ft|m)?(agl|a?msl)?");
    unit = Pattern.compile(stem + "(uom|units?)");
    datum = Pattern.compile(stem + "(vert\\w*|ref\\w*|code|datum)");
    this.lookalike = Pattern.compile(lookalike);
    ownPart = ".*(" + end + "|(?<!lower)" + word + ").*";
  }

  /** Whether an object has a property that is a limit, or looks like one. */
  static boolean areIn(JsonValue holder) {
    return FLOOR.lookalike(holder).isPresent() || CEILING.lookalike(holder).isPresent();
  }

  /** Whether an object has a limit under the manual's own name. */
  static boolean areNamedIn(JsonValue holder) {
    return Stream.of(values())
        .anyMatch(end -> end.keys(holder).stream().anyMatch(key -> key.startsWith(end.word)));
  }

  private Optional<String> lookalike(JsonValue holder) {
    return holder.keys().stream().filter(lookalike.asMatchPredicate()).findFirst();
  }

  private Limit widest() {
    return this == FLOOR ? Limit.SURFACE : Limit.UNLIMITED;
  }

  /** The limits in the first of some objects that has any; else the one that closes the most. */
  List<Limit> read(List<JsonValue> holders, String place, Draft draft) {
    return draft.orWidest(
        List.of(widest()),
        () -> {
          for (JsonValue holder : holders) {
            List<Limit> all =
                keys(holder).stream().map(key -> read(holder, key, place, draft)).toList();
            if (!all.isEmpty()) {
              return widestOf(all, place, draft);
            }
          }
          holders.forEach(holder -> requireNoOther(holder, place));
          return List.of(widest());
        });
  }

  /** The names that hold their unit, which are the surest; else the first that fits. */
  private List<String> keys(JsonValue holder) {
    List<String> all =
        holder.keys().stream().filter(name -> number.matcher(squash(name)).matches()).toList();
    List<String> sure = all.stream().filter(name -> name.matches(".*_(ft|m)")).toList();
    return sure.isEmpty() ? all.stream().limit(1).toList() : sure;
  }

  /** One for each datum, since which of those is the wider depends on the ground. */
  private List<Limit> widestOf(List<Limit> all, String place, Draft draft) {
    Map<Datum, Limit> widest = new EnumMap<>(Datum.class);
    for (Limit limit : all) {
      widest.merge(
          limit.datum(), limit, (a, b) -> (a.feet() < b.feet()) == (this == FLOOR) ? a : b);
      if (Math.abs(limit.feet() - all.get(0).feet()) > ROUNDING_FT) {
        draft.doubt(place, "gives more than one " + word + ", and the widest counts");
      }
    }
    return List.copyOf(widest.values());
  }

  private void requireNoOther(JsonValue holder, String place) {
    for (String key : holder.keys()) {
      String name = squash(key);
      boolean isPart =
          List.of(unit, datum, SHARED_UNIT, SHARED_DATUM).stream()
              .anyMatch(part -> part.matcher(name).matches());
      if (!isPart && lookalike.matcher(key).matches()) {
        throw new InputException(
            place,
            "has the property %s, which is not read; call it %s or %s_ft"
                .formatted(Text.show(key), word, word));
      }
    }
  }

  private Limit read(JsonValue holder, String key, String place, Draft draft) {
    JsonValue value = holder.get(key);
    String ownUnit = own(holder, key, unit, Unit::named);
    String ownDatum = own(holder, key, datum, Limit::datumNamed);
    if (value.get("value").isPresent()) {
      ownUnit = coded(value.get("unit", "uom"), OPENAIP_UNITS);
      ownDatum = coded(value.get("referenceDatum", "reference", "datum"), OPENAIP_DATUMS);
      value = value.get("value");
    }
    if (ownDatum.matches("(?i)UNL\\w*") || value.scalar().equals(Text.show(NOT_GIVEN))) {
      return widest();
    }
    Written written = written(value, key, place);
    if (written.number() == 0 && this == FLOOR) {
      return Limit.SURFACE;
    } else if (written.number() == Limit.UNLIMITED.feet()) {
      return Limit.UNLIMITED;
    }
    Matcher name = number.matcher(squash(key));
    boolean hasSuffix = name.matches() && name.group(2) != null;
    String suffixDatum = name.group(1) == null ? name.group(3) : name.group(1);
    Part<Unit> units = new Part<>("unit", "m, ft or FL", Unit::named, place, written.unit());
    units.own(name.group(2)).own(ownUnit);
    units.shared(ownDatum.equalsIgnoreCase("FL") ? "FL" : find(holder, SHARED_UNIT));
    Part<Datum> datums =
        new Part<>(
            "reference", "AGL, AMSL, STD or WGS84", Limit::datumNamed, place, written.datum());
    if (units.value == Unit.LEVELS) {
      return new Limit(written.number() * Unit.LEVELS.feet, Datum.PRESSURE);
    }
    // A property called reference may as well hold the number of a law.
    String sharedDatum = find(holder, SHARED_DATUM);
    datums
        .own(suffixDatum)
        .own(ownDatum)
        .shared(Limit.datumNamed(sharedDatum).isPresent() ? sharedDatum : "");
    units.shared(draft.hints.unit());
    datums.shared(draft.hints.reference());
    boolean isText = value.value() instanceof String;
    if (units.value == null && !isText) {
      throw new InputException(
          place, "gives its " + word + " no unit; set unit, or write text such as 1500ft AGL");
    } else if (units.value == null) {
      draft.doubt(place, "its " + word + " has no unit, and is read as feet; set unit to m or ft");
    }
    // The manual gives a meaning to ceiling_m with no reference.
    if (datums.value == null && (!(hasSuffix && key.startsWith(word)) || hintsAtDatum(holder))) {
      draft.doubt(place, "its " + word + " is read as above the sea; set reference to amsl or agl");
    }
    return new Written(written.number(), units.value, datums.value).orUsual();
  }

  /** A limit's own unit or datum: by its name, or else by what a property like the limit holds. */
  private String own(
      JsonValue holder, String key, Pattern name, Function<String, Optional<?>> parser) {
    String named = find(holder, name);
    return holder.keys().stream()
        .filter(other -> named.isEmpty() && !other.equals(key) && other.matches(ownPart))
        .filter(other -> !number.matcher(squash(other)).matches())
        .map(other -> holder.get(other).text())
        .filter(text -> parser.apply(text).isPresent())
        .findFirst()
        .orElse(named);
  }

  private static boolean hintsAtDatum(JsonValue holder) {
    return holder.keys().stream()
        .map(key -> squash(key) + "=" + holder.get(key).scalar().toLowerCase(Locale.ROOT))
        .anyMatch(OTHER_DATUM.asMatchPredicate());
  }

  private static Written written(JsonValue value, String key, String place) {
    if (value.value() instanceof String text) {
      return Limit.written(text, place);
    } else if (!Double.isFinite(value.number())) {
      throw new InputException(place, key + " must be a number, not " + value.show());
    }
    return new Written(value.number(), null, null);
  }

  private static String coded(JsonValue value, Map<String, String> codes) {
    return codes.getOrDefault(value.scalar(), value.scalar());
  }

  private static String find(JsonValue holder, Pattern name) {
    return holder.keys().stream()
        .filter(key -> name.matcher(squash(key)).matches())
        .map(key -> holder.get(key).scalar())
        .findFirst()
        .orElse("");
  }

  private static String squash(String key) {
    return key.replaceAll("[^a-z0-9]", "");
  }

  /** A unit or a datum, which several properties may state. */
  private static final class Part<T> {
    private final String what;
    private final String known;
    private final Function<String, Optional<T>> parser;
    private final String place;
    @Nullable T value;

    Part(
        String what,
        String known,
        Function<String, Optional<T>> parser,
        String place,
        @Nullable T value) {
      this.what = what;
      this.known = known;
      this.parser = parser;
      this.place = place;
      this.value = value;
    }

    /** Takes what is said of this very limit, which must agree with all else that is. */
    Part<T> own(@Nullable String text) {
      if (text != null && !text.isBlank()) {
        T stated =
            parser
                .apply(text)
                .orElseThrow(
                    () ->
                        new InputException(
                            place, "has the " + what + " " + Text.show(text) + ", not " + known));
        if (value != null && !value.equals(stated)) {
          throw new InputException(place, "gives a limit more than one " + what);
        }
        value = stated;
      }
      return this;
    }

    /** Takes what is said of all limits, for one that says nothing itself. */
    void shared(String text) {
      if (value == null) {
        own(text);
      }
    }
  }
}
