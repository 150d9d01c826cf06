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
      words("E F G W GSEC FIR UIR FIS ACCSEC TRZ VFRR VFRSEC NO_RESTRICTION");

  /** These say nothing by themselves; the class beside them decides. The last two are ED-269's. */
  private static final Set<String> NEUTRAL =
      words("UNC TMA CTA LTA UTA AWY GS CUSTOM NONE COMMON CUSTOMIZED");

  private static final Set<String> CLOSED =
      words(
          "A B C D P R Q N CTR MCTR GP TMZ TRP RMZ TIA TIZ ATZ MATZ HTZ TRA TSA TRAFR TFR MTA MOA MTR"
              + " MRT ADIZ ALERT WARNING PROTECTED OFR ASRA REQ_AUTHORIZATION CONDITIONAL USPACE");

  private static final Map<String, String> ALIASES =
      Map.ofEntries(
          Map.entry("PROHIBITED", "P"),
          Map.entry("RESTRICTED", "R"),
          Map.entry("DANGER", "Q"),
          Map.entry("REQ_AUTHORISATION", "REQ_AUTHORIZATION"),
          Map.entry("CUSTOMISED", "CUSTOMIZED"),
          Map.entry("UNCLASSIFIED", "UNC"),
          Map.entry("OTHER", "NONE"),
          Map.entry("AIRWAY", "AWY"),
          Map.entry("WAVE", "W"),
          Map.entry("GLIDING", "GSEC"),
          Map.entry("GLIDING_SECTOR", "GSEC"),
          Map.entry("ACC_SECTOR", "ACCSEC"),
          Map.entry("FIS_SECTOR", "FIS"),
          Map.entry("VFR_SECTOR", "VFRSEC"),
          Map.entry("VFR_ROUTE", "VFRR"),
          Map.entry("OVERFLIGHT_RESTRICTION", "OFR"),
          Map.entry("AERIAL_SPORTING_RECREATIONAL", "ASRA"));

  /** Takes the names in any spelling. */
  public Classes {
    listed = listed.stream().flatMap(text -> name(text).stream()).toList();
  }

  private static Set<String> words(String names) {
    return Set.of(names.split(" "));
  }

  /** A kind that closes an open class only because it is not known. */
  static Optional<String> unknownBesideOpen(Set<String> classes) {
    return classes.stream()
        .filter(name -> Stream.of(OPEN, NEUTRAL, CLOSED).noneMatch(known -> known.contains(name)))
        .filter(name -> classes.stream().anyMatch(OPEN::contains))
        .filter(name -> classes.stream().noneMatch(CLOSED::contains))
        .map(Text::show)
        .findFirst();
  }

  static Optional<String> name(String text) {
    String name =
        text.strip().toUpperCase(Locale.ROOT).replace(' ', '_').replaceFirst("^CLASS_?", "");
    return name.isEmpty() ? Optional.empty() : Optional.of(ALIASES.getOrDefault(name, name));
  }

  static boolean isClosed(String name) {
    return CLOSED.contains(name);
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
