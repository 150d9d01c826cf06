package dev.sortie.internal.report;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.stats.Findings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Which planner to pick in one variant, and how sure that is. A planner is named alone only if it
 * clearly beats the baseline and no other planner's interval reaches its own.
 */
final class Conclusion {
  private static final String NO_WINNER = "No clear winner";
  private static final int MOST_NAMED = 3;

  private final List<Contender> all;
  private final Contender baseline;
  private final List<Contender> others;

  /** The answer to one question. */
  record Pick(String question, String answer, String reason) {}

  Conclusion(Findings variant) {
    all = Contender.all(variant);
    baseline = all.get(0);
    others = all.subList(1, all.size());
  }

  Map<String, Object> keys() {
    List<?> picks =
        picks().stream()
            .map(p -> Trees.map("question", p.question, "answer", p.answer, "reason", p.reason))
            .toList();
    List<String> sentences = all.stream().map(Contender::sentences).toList();
    return Trees.map("headline", headline(), "picks", picks, "sentences", sentences);
  }

  String headline() {
    if (all.stream().allMatch(planner -> planner.runs() == 0)) {
      return "No run has finished yet.";
    } else if (all.stream().allMatch(planner -> planner.solved() == 0)) {
      return "No planner solved any scenario.";
    } else if (others.isEmpty()) {
      return baseline.name() + " solved " + baseline.successWords() + ".";
    } else if (others.stream().noneMatch(planner -> planner.speedup().exists())) {
      return successHeadline()
          .orElse("No scenario was solved by both " + baseline.name() + " and another planner.");
    } else if (others.stream().noneMatch(planner -> planner.speedup().hasInterval())) {
      return successHeadline().orElse("There are too few samples to name a winner.");
    }
    return mishapHeadline()
        .or(() -> best(Contender::isFaster, Contender::speedup).map(this::speedHeadline))
        .or(() -> best(p -> p.cost().isBelowOne(), p -> p.cost().inverse()).map(this::costHeadline))
        .or(this::successHeadline)
        .orElse(
            others.stream().allMatch(Contender::isSlower)
                ? baseline.name() + " is the fastest, and no planner's routes are clearly cheaper."
                : undecidedHeadline());
  }

  /** Safety comes before speed. The first kind of mishap that any planner clearly cuts leads. */
  private Optional<String> mishapHeadline() {
    for (int i = 0; i < others.get(0).mishaps().size(); i++) {
      int kind = i;
      Function<Contender, Mishap> mishap = planner -> planner.mishaps().get(kind);
      List<Contender> safer =
          others.stream()
              .filter(planner -> mishap.apply(planner).isFewer())
              .sorted(Comparator.comparingDouble(planner -> mishap.apply(planner).change()))
              .toList();
      if (!safer.isEmpty()) {
        Contender best = safer.get(0);
        List<Contender> level =
            safer.stream()
                .skip(1)
                .filter(planner -> mishap.apply(planner).low() <= mishap.apply(best).high())
                .toList();
        String overlap = level.isEmpty() ? "" : " It is not clearly ahead of " + names(level) + ".";
        return Optional.of(
            best.name()
                + " has "
                + mishap.apply(best).words(baseline.name())
                + "."
                + overlap
                + losses(best));
      }
    }
    return Optional.empty();
  }

  private String undecidedHeadline() {
    boolean fastByFailing = others.stream().anyMatch(p -> p.speedup().isAboveOne() && p.lost() > 0);
    return "No planner is clearly faster or cheaper than "
        + baseline.name()
        + (fastByFailing ? ", once failures are counted." : ".");
  }

  private String speedHeadline(Contender best) {
    String cost = "";
    if (best.cost().isTie()) {
      cost = ", at the same cost";
    } else if (best.cost().isAboveOne() || best.cost().isBelowOne()) {
      cost = ", and its routes cost " + best.cost().percent();
    }
    String speed = " is " + best.speedup().times() + " as fast as " + baseline.name();
    return best.name() + speed + cost + "." + losses(best);
  }

  private String costHeadline(Contender best) {
    String cost = " finds routes that cost " + best.cost().percent() + " than " + baseline.name();
    String speed =
        best.speedup().isBelowOne() ? ", at " + best.speedup().times() + " the speed" : "";
    return best.name() + cost + "'s" + speed + "." + losses(best);
  }

  private Optional<String> successHeadline() {
    Contender best = mostReliableFirst().get(0);
    String counts =
        String.format(
            Locale.ROOT,
            "%s solved %,d of %s, and %s only %,d.",
            best.name(),
            best.solved(),
            best.scenarios(best.runs()),
            baseline.name(),
            baseline.solved());
    boolean isClear = best.solvesMoreThan(baseline) && best.runs() == baseline.runs();
    return Optional.of(counts).filter(words -> isClear);
  }

  private String losses(Contender best) {
    String failed = " It failed " + best.scenarios(best.lost()) + " that the baseline solved.";
    return (best.lost() == 0 ? "" : failed) + best.mishapWords(Mishap::isMore);
  }

  List<Pick> picks() {
    if (others.isEmpty() || all.stream().allMatch(planner -> planner.solved() == 0)) {
      return List.of();
    }
    return List.of(speed(), cost(), success());
  }

  private Pick speed() {
    String question = "Fastest";
    Optional<Contender> best = best(Contender::isFaster, Contender::speedup);
    if (best.isPresent()) {
      // A planner that is fast only by failing is no rival.
      Predicate<Contender> mayRival = p -> p.isFaster() || !p.speedup().isAboveOne();
      return among(question, best.get(), mayRival, Contender::speedup, speedWords(best.get()));
    } else if (others.stream().allMatch(Contender::isSlower)) {
      Contender next = best(p -> true, Contender::speedup).orElseThrow();
      String reason = "The next, " + next.name() + ", " + next.speedWords() + ".";
      return new Pick(question, baseline.name(), reason);
    }
    return undecided(question, Contender::speedup, p -> speedWords(p) + "." + p.failureWords());
  }

  private static String speedWords(Contender planner) {
    return planner.name() + " " + planner.speedWords();
  }

  private Pick cost() {
    String question = "Cheapest routes";
    Function<Contender, Ratio> saving = planner -> planner.cost().inverse();
    Function<Contender, String> words =
        planner -> planner.name() + "'s routes " + planner.costWords();
    Optional<Contender> best = best(planner -> planner.cost().isBelowOne(), saving);
    if (best.isPresent()) {
      return among(question, best.get(), planner -> true, saving, words.apply(best.get()));
    } else if (others.stream().allMatch(p -> p.cost().isAboveOne() || p.cost().isTie())) {
      List<Contender> tied = new ArrayList<>(List.of(baseline));
      others.stream().filter(planner -> planner.cost().isTie()).forEach(tied::add);
      Contender next = best(p -> true, saving).orElseThrow();
      String reason = "Beside the baseline's, " + words.apply(next) + ".";
      return new Pick(question, names(tied), reason);
    }
    return undecided(question, saving, planner -> words.apply(planner) + ".");
  }

  private Pick success() {
    String question = "Most reliable";
    List<Contender> ranked = mostReliableFirst();
    Contender best = ranked.get(0);
    Contender worst = ranked.get(ranked.size() - 1);
    if (all.stream().allMatch(p -> p.solved() == best.solved() && p.runs() == best.runs())) {
      return new Pick(question, "A tie", "Each planner solved " + best.successWords() + ".");
    }
    List<Contender> level =
        ranked.stream().filter(planner -> !best.solvesMoreThan(planner)).toList();
    return new Pick(
        question,
        level.size() == all.size() ? NO_WINNER : names(level),
        String.format(
            "%s solved %s, and %s solved %s.",
            best.name(), best.successWords(), worst.name(), worst.successWords()));
  }

  private List<Contender> mostReliableFirst() {
    return all.stream()
        .sorted(Comparator.comparingDouble(p -> -(double) p.solved() / Math.max(1, p.runs())))
        .toList();
  }

  /** The best planner, with those whose intervals reach its own. */
  private Pick among(
      String question,
      Contender best,
      Predicate<Contender> mayRival,
      Function<Contender, Ratio> gain,
      String words) {
    double low = gain.apply(best).low();
    List<Contender> level = new ArrayList<>(List.of(best));
    for (Contender other : others) {
      Ratio ratio = gain.apply(other);
      double reach = ratio.hasInterval() ? ratio.high() : ratio.value();
      if (!other.name().equals(best.name()) && mayRival.test(other) && reach >= low) {
        level.add(other);
      }
    }
    String overlap =
        level.size() > 1
            ? " It is not clearly ahead of " + names(level.subList(1, level.size())) + "."
            : "";
    String reason = words + "." + overlap + best.failureWords();
    return new Pick(question, names(level), reason);
  }

  private Pick undecided(
      String question, Function<Contender, Ratio> gain, Function<Contender, String> words) {
    String reason =
        best(planner -> gain.apply(planner).hasInterval(), gain)
            .or(() -> best(planner -> gain.apply(planner).exists(), gain))
            .map(words)
            .orElse("No scenario was solved by both the baseline and another planner.");
    return new Pick(question, NO_WINNER, reason);
  }

  private Optional<Contender> best(Predicate<Contender> eligible, Function<Contender, Ratio> gain) {
    return others.stream()
        .filter(eligible)
        .max(Comparator.comparingDouble(planner -> gain.apply(planner).value()));
  }

  private static String names(List<Contender> planners) {
    List<String> names = new ArrayList<>(planners.stream().map(Contender::name).toList());
    if (names.size() > MOST_NAMED) {
      int rest = names.size() - MOST_NAMED + 1;
      names.subList(MOST_NAMED - 1, names.size()).clear();
      names.add(rest + " others");
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " or " + last;
  }
}
