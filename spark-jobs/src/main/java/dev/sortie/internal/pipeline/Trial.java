package dev.sortie.internal.pipeline;

import dev.sortie.internal.domain.Recipe;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Some planners of a study's first variant, on one scenario that need not be the study's.
 *
 * @param scenario gives the runs their seed, and is the one that is planned unless there is a
 *     {@code recipe} or {@code caseKeys}
 * @param planners by their place in the study
 * @param settings of the last of them, in place of the study's
 * @param timings 0 if the times do not matter. Otherwise each planner is warmed up, and this many
 *     runs give it their median
 */
public record Trial(
    int scenario,
    @Nullable Recipe recipe,
    @Nullable Map<String, Object> caseKeys,
    List<Integer> planners,
    @Nullable Map<String, Object> settings,
    int timings)
    implements Serializable {}
