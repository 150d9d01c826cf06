/**
 * The tune command. A {@code Race} runs candidates, which are settings, in heats on shared
 * scenarios. Between heats a {@code Forecast} of every metric says who goes on, and who is worth
 * entering. Start at {@link dev.sortie.internal.steer.tune.Tuner}.
 */
package dev.sortie.internal.steer.tune;
