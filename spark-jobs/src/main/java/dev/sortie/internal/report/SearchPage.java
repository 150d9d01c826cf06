package dev.sortie.internal.report;

import java.util.Map;

/** The pages of the searches, each drawn from what its JSON file holds. */
public final class SearchPage {
  private SearchPage() {}

  /** Of tune.json. */
  public static String tune(String study, Map<String, Object> keys) {
    return Page.html(study + ", tuned", "tune.js", keys);
  }

  /** Of stress.json. */
  public static String stress(String study, Map<String, Object> keys) {
    return Page.html(study + ", under stress", "stress.js", keys);
  }
}
