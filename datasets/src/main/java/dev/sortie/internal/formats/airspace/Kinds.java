package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A feature's class and kind, from the properties in which each publisher gives them. */
final class Kinds {
  /** By openAIP's {@code type}. */
  private static final List<String> OPENAIP_TYPES =
      List.of(
          ("NONE R Q P CTR TMZ RMZ TMA TRA TSA FIR UIR ADIZ ATZ MATZ AWY MTR ALERT WARNING PROTECTED"
                  + " HTZ GSEC TRP TIZ TIA MTA CTA ACCSEC ASRA OFR MRT TRAFR VFRSEC FIS LTA UTA MCTR")
              .split(" "));

  /** By openAIP's {@code icaoClass}, which skips 7. */
  private static final List<String> OPENAIP_CLASSES =
      List.of("A", "B", "C", "D", "E", "F", "G", "7", "UNC");

  /** The FAA's {@code TYPE_CODE}, where its letters mean something else in OpenAir. */
  private static final Map<String, String> FAA_TYPES =
      Map.of("CLASS", "NONE", "A", "ALERT", "D", "Q", "W", "WARNING");

  /** These may hold anything, so they count only where they name a restriction. */
  private static final String OTHER_KEYS = "category|kind|(local|zone|airspace|sub|area).?type";

  private Kinds() {}

  static void read(JsonValue properties, String place, Draft draft) {
    boolean isOpenAip = properties.get("icaoClass", "icao_class").isPresent();
    for (String key :
        List.of("class", "icaoClass", "icao_class", "type", "restriction", "restrictio")) {
      JsonValue kind = properties.get(key);
      String name = kind.text();
      if (isOpenAip && Double.isFinite(kind.numeral())) {
        List<String> codes = key.equals("type") ? OPENAIP_TYPES : OPENAIP_CLASSES;
        int code = (int) kind.numeral();
        name =
            code >= 0 && code < codes.size() && code == kind.numeral()
                ? codes.get(code)
                : kind.show();
      } else if (kind.isPresent() && !(kind.value() instanceof String)) {
        draft.fail(
            new InputException(
                place, "has the " + key + " " + kind.show() + ", not a name such as R"));
        draft.classes.clear();
        return;
      }
      Classes.name(name).ifPresent(draft.classes::add);
    }
    String faa = properties.get("type_code").text().strip().toUpperCase(Locale.ROOT);
    Classes.name(FAA_TYPES.getOrDefault(faa, faa)).ifPresent(draft.classes::add);
    for (String key : properties.keys()) {
      if (key.matches(OTHER_KEYS) && !draft.classes.isEmpty()) {
        Classes.name(properties.get(key).text())
            .filter(Classes::isClosed)
            .ifPresent(draft.classes::add);
      }
    }
  }
}
