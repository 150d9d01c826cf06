/** Tables as spreadsheets save them, with any separator and decimal mark: {@code CsvTable}. */
package dev.sortie.internal.formats.table;
