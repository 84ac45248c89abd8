package org.trialbook.api.catalog;

import java.util.List;

/**
 * A file of the plug-ins folder, or one version of a program in it.
 *
 * @param sha256 empty if the file cannot be read
 * @param problems what is wrong with it, and what is left out for that
 */
public record PluginInfo(
    String file,
    String sha256,
    List<String> algorithms,
    List<String> suites,
    List<String> problems) {}
