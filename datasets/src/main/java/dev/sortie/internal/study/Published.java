package dev.sortie.internal.study;

import dev.sortie.api.Settings;
import java.util.List;

/**
 * What a paper reports, to set beside what is measured. It never affects a result.
 *
 * @param source the paper's authors and title; empty if the study cites none
 * @param figures those that are part of no claim
 */
public record Published(String source, List<Figure> figures, List<Claim> claims) {
  /**
   * A finding of the paper, and the figures that test it. At most one of the three reasons is
   * given, and the others are empty.
   *
   * @param notTested why no figure of ours can test it
   * @param dependsOn the setting, left open by the paper, on which a missed figure turns
   * @param ruledOut how our code and set-up were ruled out as the cause of a missed figure
   */
  public record Claim(
      String says, List<Figure> figures, String notTested, String dependsOn, String ruledOut) {}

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
            Figure.optional(keys, "ruled_out"));
    if (List.of("not_tested", "depends_on", "ruled_out").stream().filter(keys::has).count() > 1) {
      throw keys.error("", "takes only one of not_tested, depends_on and ruled_out");
    } else if (claim.notTested.isEmpty()
        && claim.figures.stream().allMatch(figure -> figure.standard().isEmpty())) {
      throw keys.error(
          "figures",
          "needs one that can be judged, with rather_than, above or below; or not_tested");
    }
    return claim;
  }
}
