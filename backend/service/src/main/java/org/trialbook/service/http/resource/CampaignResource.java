package org.trialbook.service.http.resource;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.Fields;
import org.trialbook.api.Page;
import org.trialbook.api.campaign.CampaignEdit;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.api.campaign.Deletion;
import org.trialbook.api.campaign.Extension;
import org.trialbook.api.campaign.Progress;
import org.trialbook.core.Names;
import org.trialbook.service.access.Actor;
import org.trialbook.service.account.Actors;
import org.trialbook.service.campaign.CampaignControl;
import org.trialbook.service.campaign.CampaignFilter;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.campaign.ProgressQueries;
import org.trialbook.service.campaign.Submissions;

/** Campaigns, each under its name or its id. */
@Path("/v1")
@Tag(name = "Campaigns")
public class CampaignResource {
  private final Campaigns campaigns;
  private final ProgressQueries progress;
  private final CampaignControl control;
  private final Submissions submissions;
  private final Actors actors;

  CampaignResource(
      Campaigns campaigns,
      ProgressQueries progress,
      CampaignControl control,
      Submissions submissions,
      Actors actors) {
    this.campaigns = campaigns;
    this.progress = progress;
    this.control = control;
    this.submissions = submissions;
    this.actors = actors;
  }

  @GET
  @Path("campaigns")
  @Operation(summary = "List campaigns, the newest first")
  public Page<CampaignInfo> list(
      @QueryParam("search") @Nullable String search,
      @QueryParam("tag") @Nullable String tag,
      @QueryParam("owner") @Nullable String owner,
      @QueryParam("status") @Nullable String status,
      @QueryParam("archived") @Nullable String archived,
      @QueryParam("offset") int offset,
      @QueryParam("limit") @DefaultValue("100") int limit) {
    CampaignFilter filter =
        new CampaignFilter(
            search,
            tag,
            owner,
            status == null ? null : CampaignStatus.parse(status),
            archived == null
                ? null
                : Names.require(
                    "value of archived", archived, List.of(true, false), String::valueOf));
    return new Page<>(campaigns.list(filter, offset, limit), campaigns.count(filter));
  }

  @GET
  @Path("campaigns/{campaign}")
  @Operation(summary = "Get a campaign")
  public CampaignInfo get(String campaign) {
    return campaigns.get(campaigns.idOf(campaign));
  }

  @GET
  @Path("campaigns/{campaign}/progress")
  @Operation(summary = "Get its progress, cell by cell, and its time left")
  public Progress progress(String campaign) {
    return progress.of(campaigns.idOf(campaign));
  }

  @PATCH
  @Path("campaigns/{campaign}")
  @Operation(summary = "Change its notes or tags, or archive it")
  public CampaignInfo edit(String campaign, CampaignEdit body) {
    return change(campaign, (id, actor) -> control.edit(id, body, actor));
  }

  @POST
  @Path("campaigns/{campaign}/pause")
  @Operation(summary = "Pause it")
  public CampaignInfo pause(String campaign) {
    return change(campaign, control::pause);
  }

  @POST
  @Path("campaigns/{campaign}/resume")
  @Operation(summary = "Resume it after a pause or a cancellation")
  public CampaignInfo resume(String campaign) {
    return change(campaign, control::resume);
  }

  @POST
  @Path("campaigns/{campaign}/cancel")
  @Operation(summary = "Give up its unfinished runs")
  public CampaignInfo cancel(String campaign) {
    return change(campaign, control::cancel);
  }

  @POST
  @Path("campaigns/{campaign}/retry")
  @Operation(summary = "Give its failed runs another try")
  public CampaignInfo retry(String campaign) {
    return change(campaign, control::retry);
  }

  @POST
  @Path("campaigns/{campaign}/extend")
  @Operation(summary = "Raise its runs on each problem")
  public CampaignInfo extend(String campaign, Extension body) {
    int runs = Fields.required("runs", body.runs());
    return change(campaign, (id, actor) -> submissions.extend(id, runs, actor));
  }

  @DELETE
  @Path("campaigns/{campaign}")
  @Operation(summary = "Delete it, with the runs that nothing else holds")
  public Deletion delete(String campaign) {
    return new Deletion(control.delete(campaigns.idOf(campaign), actors.current()));
  }

  private CampaignInfo change(String campaign, BiConsumer<Long, Actor> action) {
    long id = campaigns.idOf(campaign);
    action.accept(id, actors.current());
    return campaigns.get(id);
  }
}
