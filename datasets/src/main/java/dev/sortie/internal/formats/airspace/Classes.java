package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Which airspace is forbidden.
 *
 * @param listed classes and kinds; {@link #USUAL} and {@link #ALL} stand for many
 */
public record Classes(List<String> listed) {
  /** All but what is known to need no clearance. */
  public static final String USUAL = "USUAL";

  private static final String ALL = "ALL";

  private static final Set<String> OPEN =
      Set.of("E", "F", "G", "W", "GSEC", "FIR", "UIR", "FIS", "NO_RESTRICTION");

  /** These say nothing by themselves; the class beside them decides. */
  private static final Set<String> NEUTRAL = Set.of("UNC", "TMA", "CTA", "AWY", "NONE");

  private static final Set<String> CLOSED =
      Set.of(
          "A",
          "B",
          "C",
          "D",
          "P",
          "R",
          "Q",
          "CTR",
          "GP",
          "TMZ",
          "RMZ",
          "ATZ",
          "MATZ",
          "TRA",
          "TSA",
          "ASRA",
          "REQ_AUTHORIZATION",
          "CONDITIONAL",
          "USPACE");

  private static final Map<String, String> ALIASES =
      Map.of(
          "PROHIBITED", "P",
          "RESTRICTED", "R",
          "DANGER", "Q",
          "REQ_AUTHORISATION", "REQ_AUTHORIZATION",
          "UNCLASSIFIED", "UNC");

  /** Takes the names in any spelling. */
  public Classes {
    listed = listed.stream().flatMap(text -> name(text).stream()).toList();
  }

  static Optional<String> name(String text) {
    String name = text.strip().toUpperCase(Locale.ROOT).replaceFirst("^CLASS ?", "");
    return name.isEmpty() ? Optional.empty() : Optional.of(ALIASES.getOrDefault(name, name));
  }

  /** Whether an airspace is forbidden. One with no class always is. */
  public boolean forbid(Airspace airspace) {
    Set<String> classes = airspace.classes();
    boolean open =
        classes.stream().anyMatch(OPEN::contains)
            && classes.stream().allMatch(name -> OPEN.contains(name) || NEUTRAL.contains(name));
    return classes.isEmpty()
        || listed.contains(ALL)
        || (listed.contains(USUAL) && !open)
        || classes.stream().anyMatch(listed::contains);
  }

  /** Refuses a misspelt name, and a list that would forbid nothing. */
  public void requireKnown(List<Airspace> all) {
    Set<String> known = new TreeSet<>(List.of(USUAL, ALL));
    Stream.of(OPEN, NEUTRAL, CLOSED).forEach(known::addAll);
    all.forEach(airspace -> known.addAll(airspace.classes()));
    for (String name : listed) {
      if (!known.contains(name)) {
        throw new InputException(
            "", "has no class " + Text.show(name) + " to forbid" + Text.suggest(name, known));
      }
    }
    if (!listed.isEmpty() && !listed.contains(USUAL) && all.stream().noneMatch(this::forbid)) {
      Set<String> held = new TreeSet<>();
      all.forEach(airspace -> held.addAll(airspace.classes()));
      throw new InputException(
          "", "holds nothing that forbid lists, only " + Text.show(String.join(", ", held)));
    }
  }
}
