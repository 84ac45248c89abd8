package org.trialbook.service.http.resource;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.Gap;
import org.trialbook.api.campaign.Amended;
import org.trialbook.api.campaign.ImportOutcome;
import org.trialbook.formats.read.Findings;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.service.Upload;
import org.trialbook.service.account.Actors;
import org.trialbook.service.intake.Imports;
import org.trialbook.service.intake.files.Amendments;

/** Takes a result file or an archive as the body. */
@Path("/v1/imports")
@Tag(name = "Imports")
@Consumes(MediaType.WILDCARD)
public class ImportResource {
  private final Imports imports;
  private final Amendments amendments;
  private final ReadLimits limits;
  private final Actors actors;
  private final OptionQuery query;

  ImportResource(
      Imports imports, Amendments amendments, ReadLimits limits, Actors actors, OptionQuery query) {
    this.query = query;
    this.imports = imports;
    this.amendments = amendments;
    this.limits = limits;
    this.actors = actors;
  }

  @POST
  @Operation(summary = "Import results, all or nothing; 'file' is the file's name")
  @TakesOptions(QueryOptions.READING)
  public ImportOutcome store(
      @QueryParam("file") @DefaultValue("results") String file,
      @QueryParam("name") @Nullable String name,
      InputStream content)
      throws IOException {
    try (Upload upload = Upload.receive(file, content, limits)) {
      return imports.store(upload.file(), options(), name, actors.current());
    }
  }

  @POST
  @Path("preview")
  @Operation(summary = "Say what an import would find and propose, and store nothing")
  @TakesOptions(QueryOptions.READING)
  public Findings preview(
      @QueryParam("file") @DefaultValue("results") String file,
      @QueryParam("name") @Parameter(description = "Ignored, so that one query serves both routes")
          @Nullable String name,
      InputStream content)
      throws IOException {
    try (Upload upload = Upload.receive(file, content, limits)) {
      return imports.preview(upload.file(), options()).findings();
    }
  }

  @POST
  @Path("{name}/amend")
  @Operation(
      summary = "Give an imported campaign or published table its suite, dimension or budget")
  public Amended amend(
      @PathParam("name") String name,
      @QueryParam("suite") @DefaultValue("") String suite,
      @QueryParam("dimension") @DefaultValue("") String dimension,
      @QueryParam("budget") @DefaultValue("") String budget) {
    Map<Gap, String> facts = Map.of(Gap.SUITE, suite, Gap.DIMENSION, dimension, Gap.BUDGET, budget);
    return amendments.amend(name, facts, actors.current());
  }

  private ReadOptions options() {
    return ReadOptions.fromParameters(query.parameters());
  }
}
