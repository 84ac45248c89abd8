package org.trialbook.service.export;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Function;
import org.trialbook.analysis.data.Dataset;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.api.Download;
import org.trialbook.core.run.Curve;
import org.trialbook.formats.exchange.CecWriter;
import org.trialbook.formats.exchange.CocoWriter;
import org.trialbook.formats.exchange.IohWriter;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.comparison.Datasets;
import org.trialbook.store.run.TraceStore;

/** The forms that other tools read. They hold every improvement, read one run at a time. */
@ApplicationScoped
class ToolFormats {
  private final Datasets datasets;
  private final TraceStore traces;

  ToolFormats(Datasets datasets, TraceStore traces) {
    this.datasets = datasets;
    this.traces = traces;
  }

  @FunctionalInterface
  private interface ZipWriter {
    void write(Dataset dataset, Function<RunRecord, Curve> improvements, OutputStream out)
        throws IOException;
  }

  @Produces
  @Singleton
  CampaignFormat coco() {
    return new Zipped("coco", "For COCO's post-processor (zip)", CocoWriter::write);
  }

  @Produces
  @Singleton
  CampaignFormat iohprofiler() {
    return new Zipped("iohprofiler", "For IOHanalyzer (zip)", IohWriter::write);
  }

  @Produces
  @Singleton
  CampaignFormat cec(Catalogs catalogs) {
    return new Zipped(
        "cec",
        "For a CEC competition (zip)",
        (dataset, improvements, out) ->
            CecWriter.write(dataset, catalogs.current(), improvements, out));
  }

  private final class Zipped implements CampaignFormat {
    private final String name;
    private final String description;
    private final ZipWriter writer;

    Zipped(String name, String description, ZipWriter writer) {
      this.name = name;
      this.description = description;
      this.writer = writer;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String description() {
      return description;
    }

    /** The writers refuse what they cannot hold before their first byte. */
    @Override
    public Download export(long campaignId) {
      Dataset dataset = datasets.of(campaignId, null);
      return new Download(
          dataset.name() + "-" + name + ".zip",
          "application/zip",
          out ->
              writer.write(
                  dataset, run -> traces.improvements(Objects.requireNonNull(run.id())), out));
    }
  }
}
