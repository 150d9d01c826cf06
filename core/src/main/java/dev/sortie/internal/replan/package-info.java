/**
 * What flights that plan more than once share, in either domain. A step is one of those plans, and
 * the {@code StepLog} sums them up as columns.
 */
package dev.sortie.internal.replan;
