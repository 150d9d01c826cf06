/**
 * Results and routes in other tools' formats. {@code OmplLog} and {@code Csv} take a folder's rows,
 * and {@code RouteFormat} one planned route.
 */
package dev.sortie.internal.export;
