/**
 * Flight studies and cases. A generator draws the keys of a case file and reads them as it would
 * read the file, so a printed case is exactly the scenario that was planned.
 */
package dev.sortie.internal.flight;
