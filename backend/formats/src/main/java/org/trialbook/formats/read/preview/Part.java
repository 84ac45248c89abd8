package org.trialbook.formats.read.preview;

import java.util.List;
import org.trialbook.formats.read.layout.Source;

/**
 * A column, a row of headings, a name, or the order of the rows or columns.
 *
 * @param column from 0; -1 for anything but a column
 * @param label what kind of place it is, such as "Column 3" or "Sheet"
 * @param text its heading or name; empty if it has none
 * @param uses what it is read as; a name may give several facts, and an unused part has none
 * @param choices what the user can make of it
 */
public record Part(
    Source source, int column, String label, String text, List<Use> uses, List<Use> choices) {}
