package org.trialbook.programs;

import java.util.Map;

/**
 * What a run of a program leaves beside its result, also when it fails.
 *
 * @param output the start and the end of what it printed
 * @param software the versions of the interpreter and the libraries, by name
 */
public record RunReport(String output, Map<String, String> software) {}
