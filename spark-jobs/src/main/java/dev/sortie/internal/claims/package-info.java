/**
 * Sets a paper's figures beside ours, and gives each of its claims a verdict. A <em>figure</em> is
 * one number, a <em>reading</em> is that figure measured in one variant, and a <em>claim</em> is a
 * sentence that some figures test. Start at {@link dev.sortie.internal.claims.Reckoning}.
 */
package dev.sortie.internal.claims;
