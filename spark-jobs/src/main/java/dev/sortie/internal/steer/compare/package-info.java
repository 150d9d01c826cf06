/**
 * The compare command. A {@code Match} finds what two folders have both run, a {@code Yardstick}
 * says whether their times compare, and a {@code Ruling} judges each change. Start at {@link
 * dev.sortie.internal.steer.compare.Comparison}.
 */
package dev.sortie.internal.steer.compare;
