package org.trialbook.service.http.resource;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.export.CampaignExports;
import org.trialbook.store.NotFoundException;

/** A campaign as a file. */
@Path("/v1")
@Tag(name = "Campaigns")
public class ExportResource {
  private final CampaignExports exports;
  private final Campaigns campaigns;
  private final OptionQuery query;

  ExportResource(CampaignExports exports, Campaigns campaigns, OptionQuery query) {
    this.query = query;
    this.exports = exports;
    this.campaigns = campaigns;
  }

  @GET
  @Path("campaigns/{campaign}/export")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Export its tables, figures, runs or traces")
  @Parameter(
      name = "format",
      in = ParameterIn.QUERY,
      description =
          "A comparison's format, such as csv or latex; or one for the runs themselves, such as runs or traces")
  @TakesOptions({QueryOptions.COMPARISON, QueryOptions.EXPORT})
  public Response export(String campaign) {
    return Requests.attachment(exports.export(campaign, query.parameters()));
  }

  @GET
  @Path("campaigns/{campaign}/spec")
  @Produces("application/yaml; charset=utf-8")
  @Operation(summary = "Get its spec, as it was last submitted")
  public String spec(String campaign) {
    return campaigns
        .spec(campaigns.idOf(campaign))
        .orElseThrow(() -> new NotFoundException("'" + campaign + "' was not made from a spec."));
  }
}
