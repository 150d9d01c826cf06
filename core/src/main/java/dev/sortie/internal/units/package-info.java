/**
 * Units of measure: keys that take any unit of their kind, and results that are shown in a file's
 * own.
 */
package dev.sortie.internal.units;
