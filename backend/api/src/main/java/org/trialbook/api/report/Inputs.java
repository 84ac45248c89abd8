package org.trialbook.api.report;

import java.util.List;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.published.PublishedTable;

/** What goes into a comparison. */
public record Inputs(List<Dataset> datasets, List<PublishedTable> tables) {}
