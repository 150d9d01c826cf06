package dev.sortie.internal.cli;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** The accounts of what was read, as a few lines for each layer. */
final class AccountText {
  private static final int WIDTH = 100;

  /** A sweep may cut a layer for each of its variants. */
  private static final int MOST_SHOWN = 12;

  /** The heading holds two of these, and each doubt was printed as a note. */
  private static final Set<String> SHOWN_ELSEWHERE = Set.of("layer", "files", "doubts");

  private AccountText() {}

  static String of(List<Map<String, String>> accounts) {
    StringBuilder text = new StringBuilder();
    for (Map<String, String> account : accounts.subList(0, Math.min(MOST_SHOWN, accounts.size()))) {
      text.append("Read ")
          .append(account.get("layer"))
          .append(" from ")
          .append(account.get("files"));
      int column = WIDTH;
      for (Map.Entry<String, String> entry : account.entrySet()) {
        if (!SHOWN_ELSEWHERE.contains(entry.getKey())) {
          String fact = entry.getKey() + ": " + entry.getValue();
          boolean fits = column + 3 + fact.length() <= WIDTH;
          text.append(fits ? " | " : "\n  ").append(fact);
          column = (fits ? column + 3 : 2) + fact.length();
        }
      }
      text.append('\n');
    }
    if (accounts.size() > MOST_SHOWN) {
      text.append("Read ")
          .append(accounts.size() - MOST_SHOWN)
          .append(" more layers, which a run's report lists\n");
    }
    return text.toString();
  }
}
