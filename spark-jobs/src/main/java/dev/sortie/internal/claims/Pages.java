package dev.sortie.internal.claims;

import dev.sortie.api.InputException;
import dev.sortie.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the places of a Markdown page that are marked for tables. */
public final class Pages {
  private static final Pattern MARK =
      Pattern.compile(
          "^ {0,3}<!-- *sortie +(\\S+)(.*?)-->[ \\t]*(\\r?\\n|\\z)",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

  private Pages() {}

  /**
   * The page with new tables between each {@code <!-- sortie KIND STUDY... -->} and {@code <!--
   * sortie end -->}. A place that names a study with no folder stays as it is, with a note.
   */
  public static String fill(
      String name, String page, Map<String, Markdown> studies, Consumer<String> notes) {
    StringBuilder filled = new StringBuilder();
    int copied = 0;
    Matcher mark = MARK.matcher(page);
    while (mark.find()) {
      // An example in a block of code is no mark.
      if (page.substring(0, mark.start()).lines().filter(it -> it.startsWith("```")).count() % 2
          == 1) {
        continue;
      }
      String place = name + ", line " + (page.substring(0, mark.start()).lines().count() + 1);
      Markdown.Kind kind = kind(mark.group(1), place);
      List<String> names = List.of(mark.group(2).strip().split(" +", -1));
      String lineEnd = mark.group(3);
      int from = mark.end();
      if (!mark.find() || !mark.group(1).equalsIgnoreCase("end")) {
        throw new InputException(place, "has no <!-- sortie end --> after it");
      }
      List<String> absent = names.stream().filter(study -> !studies.containsKey(study)).toList();
      if (absent.isEmpty()) {
        String tables = Markdown.write(kind, names.stream().map(studies::get).toList());
        filled.append(page, copied, from).append(("\n" + tables + "\n").replace("\n", lineEnd));
        copied = mark.start();
      } else {
        notes.accept(place + " is left as it is: no folder holds " + Text.show(absent.get(0)));
      }
    }
    return filled.append(page, copied, page.length()).toString();
  }

  private static Markdown.Kind kind(String word, String place) {
    List<String> kinds =
        Arrays.stream(Markdown.Kind.values())
            .map(it -> it.name().toLowerCase(Locale.ROOT))
            .toList();
    if (!kinds.contains(word.toLowerCase(Locale.ROOT))) {
      throw new InputException(
          place, "must name one of " + String.join(", ", kinds) + ", not " + Text.show(word));
    }
    return Markdown.Kind.valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** Whether a page has any marked place. */
  public static boolean isMarked(String page) {
    return MARK.matcher(page).find();
  }
}
