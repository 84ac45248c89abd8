package org.trialbook.formats.grid;

/**
 * Cells that are shown as one. Its text stands in the first of them, and the others are blank.
 *
 * @param firstLine as in a row's {@link Place}; the last line and column belong to it too
 * @param firstColumn from 0
 */
public record Merge(long firstLine, long lastLine, int firstColumn, int lastColumn) {}
