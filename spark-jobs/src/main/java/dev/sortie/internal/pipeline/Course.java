package dev.sortie.internal.pipeline;

import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.study.Study;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Decides how much of a study is run. */
@FunctionalInterface
public interface Course {
  /** All of it, at once. */
  Course WHOLE =
      (study, stages) ->
          stages.complete(study, study.scenarios()).map(findings -> new End(study, findings));

  /** The part that was run, and the rows of its statistics. */
  record End(Study study, Findings findings) {}

  /** What a course can have done. */
  interface Stages {
    /**
     * Plans what the folder lacks of the study's first worlds, and sums them up. Empty if a signal
     * stopped it.
     *
     * @param expectedScenarios how many there are likely to be in the end, for the time left
     */
    Optional<Findings> complete(Study part, long expectedScenarios)
        throws IOException, InterruptedException;

    /** The number of worlds that it takes to cover every row that the folder had at the start. */
    int worldsHeld() throws IOException;

    /**
     * The pace of this command's planning so far, with no start or warm-up; 0 if there was none.
     */
    double secondsAScenario();

    /** Sets what study.json is to say of {@code until}. */
    void record(Map<String, Object> until) throws IOException;
  }

  /** Empty if a signal stopped it. */
  Optional<End> follow(Study study, Stages stages) throws IOException, InterruptedException;
}
