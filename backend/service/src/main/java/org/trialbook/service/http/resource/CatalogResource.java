package org.trialbook.service.http.resource;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trialbook.api.catalog.AlgorithmInfo;
import org.trialbook.api.catalog.PluginInfo;
import org.trialbook.api.catalog.SuiteInfo;
import org.trialbook.api.spec.Presets;
import org.trialbook.service.catalog.Catalogs;

/** What can be run. */
@Path("/v1")
@Tag(name = "Catalogue")
public class CatalogResource {
  private final Catalogs catalogs;

  CatalogResource(Catalogs catalogs) {
    this.catalogs = catalogs;
  }

  @GET
  @Path("algorithms")
  @Operation(summary = "List the algorithms with their parameters")
  public List<AlgorithmInfo> algorithms() {
    return catalogs.current().algorithms().stream().map(AlgorithmInfo::of).toList();
  }

  @GET
  @Path("suites")
  @Operation(summary = "List the suites with their functions")
  public List<SuiteInfo> suites() {
    return catalogs.current().suites().stream().map(SuiteInfo::of).toList();
  }

  @GET
  @Path("presets")
  @Operation(summary = "List the presets with their specs")
  public List<Presets.Preset> presets() {
    return Presets.all();
  }

  @GET
  @Path("plugins")
  @Operation(summary = "List the files of the plug-ins folder, with any problems")
  public List<PluginInfo> plugins() {
    catalogs.lookForChanges();
    return catalogs.plugins();
  }
}
