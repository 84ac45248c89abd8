package org.trialbook.formats.read.names;

/**
 * A stretch of a name that means one thing.
 *
 * @param value the number of a tag such as "D30"; else the word in lower case
 */
record Word(int start, int end, Meaning meaning, String value) {}
