package dev.sortie.internal.study;

import dev.sortie.api.Settings;
import dev.sortie.internal.text.Text;
import java.util.List;

/**
 * What a paper reports, to set beside what is measured. It never affects a result.
 *
 * @param source the paper's authors and title; empty if the study cites none
 * @param figures those that are part of no claim
 */
public record Published(String source, List<Figure> figures, List<Claim> claims) {
  /**
   * A finding of the paper, and the figures that test it. A text that is not given is empty.
   *
   * @param notTested why no figure of ours can test it
   * @param dependsOn the setting, left open by the paper, that its figures vary
   * @param rangeIn another study, whose figures vary that setting
   * @param ruledOut how our code and set-up were ruled out as the cause of a missed figure
   */
  public record Claim(
      String says,
      List<Figure> figures,
      String notTested,
      String dependsOn,
      String rangeIn,
      String ruledOut) {}

  /** Reads a study's {@code published} section. */
  public static Published read(Settings published) {
    return new Published(
        published.text("source", ""),
        figures(published),
        published.has("claims")
            ? published.sections("claims").stream().map(Published::claim).toList()
            : List.of());
  }

  private static List<Figure> figures(Settings keys) {
    return keys.sections("figures").stream().map(Figure::read).toList();
  }

  private static Claim claim(Settings keys) {
    Claim claim =
        new Claim(
            keys.text("says"),
            figures(keys),
            Figure.optional(keys, "not_tested"),
            Figure.optional(keys, "depends_on"),
            Figure.optional(keys, "range_in"),
            Figure.optional(keys, "ruled_out"));
    if (keys.has("range_in") && !keys.has("depends_on")) {
      throw keys.error("range_in", "needs depends_on");
    } else if (claim.notTested.isEmpty()) {
      requireJudged(keys, claim.figures);
    } else if (keys.has("depends_on") || keys.has("ruled_out")) {
      throw keys.error("not_tested", "cannot go with depends_on or ruled_out");
    }
    return claim;
  }

  /** A figure that slipped through unjudged would let the others make the claim hold. */
  private static void requireJudged(Settings keys, List<Figure> figures) {
    for (int i = 0; i < figures.size(); i++) {
      if (figures.get(i).value().isPresent() && figures.get(i).standard().isEmpty()) {
        throw keys.error(
            "figures." + i,
            "needs rather_than, above or below, as "
                + Text.show(figures.get(i).metric())
                + " has no usual test of that value");
      }
    }
    if (figures.stream().allMatch(figure -> figure.standard().isEmpty())) {
      throw keys.error("figures", "needs one that can be judged, or the claim needs not_tested");
    }
  }
}
