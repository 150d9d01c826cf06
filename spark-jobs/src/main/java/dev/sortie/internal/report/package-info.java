/**
 * The report and the route viewer: single HTML files that need no network. Java works out every
 * number and sentence, and the scripts among this package's resources only draw them. Start at
 * {@code Report}.
 */
package dev.sortie.internal.report;
