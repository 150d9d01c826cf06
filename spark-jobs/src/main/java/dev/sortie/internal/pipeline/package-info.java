/**
 * Plans a study's scenarios on Spark, and commits their rows. A task is a ticket: with it an
 * executor's core asks the driver's {@code Ledger} for one {@code Slice} of scenarios after
 * another, and delivers each one's rows. Start at {@code StudyRun}, and then at {@code Pass} for
 * the driver and {@code Workshop} for an executor.
 */
package dev.sortie.internal.pipeline;
