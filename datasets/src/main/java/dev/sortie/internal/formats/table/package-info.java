/** Tables as spreadsheets save them, with any separator and decimal mark. */
package dev.sortie.internal.formats.table;
