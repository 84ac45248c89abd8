package org.trialbook.service.http.resource;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.Limits;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.Estimate;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.api.spec.Overrides;
import org.trialbook.api.spec.SpecReader;
import org.trialbook.service.account.Actors;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.campaign.Submissions;
import org.trialbook.service.catalog.Catalogs;

/** Takes specs, in YAML or JSON, as the body of a request. */
@Path("/v1")
@Tag(name = "Campaigns")
public class SubmissionResource {
  private final Submissions submissions;
  private final Campaigns campaigns;
  private final Catalogs catalogs;
  private final Limits limits;
  private final Actors actors;

  SubmissionResource(
      Submissions submissions,
      Campaigns campaigns,
      Catalogs catalogs,
      Limits limits,
      Actors actors) {
    this.submissions = submissions;
    this.campaigns = campaigns;
    this.catalogs = catalogs;
    this.limits = limits;
    this.actors = actors;
  }

  /** What the query changes in a spec. */
  public static class Changes {
    @QueryParam("name")
    @Nullable String name;

    @QueryParam("runs")
    @Nullable String runs;

    @QueryParam("budget")
    @Nullable String budget;
  }

  @POST
  @Path("campaigns")
  @Consumes(MediaType.WILDCARD)
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Submit a spec: start a campaign (201), or resume and extend it (200)")
  public Response submit(@BeanParam Changes changes, InputStream spec) throws IOException {
    Submissions.Submitted submitted = submissions.submit(read(spec, changes), actors.current());
    CampaignInfo campaign = campaigns.get(submitted.campaignId());
    // By its name, because its id may be another campaign's name.
    URI location = UriBuilder.fromPath("v1/campaigns/{name}").build(campaign.name());
    return (submitted.created() ? Response.created(location) : Response.ok())
        .entity(campaign)
        .build();
  }

  @POST
  @Path("estimates")
  @Consumes(MediaType.WILDCARD)
  @Operation(summary = "Check a spec, and estimate its runs, time and storage")
  public Estimate estimate(@BeanParam Changes changes, InputStream spec) throws IOException {
    return submissions.estimate(read(spec, changes), actors.current());
  }

  private CampaignSpec read(InputStream spec, Changes changes) throws IOException {
    catalogs.lookForChanges();
    return submissions.read(
        SpecReader.decode(spec, limits), new Overrides(changes.name, changes.runs, changes.budget));
  }
}
