package org.trialbook.web.campaign;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.NativeButton;
import jakarta.enterprise.context.Dependent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.CampaignEdit;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.formats.ExportOption;
import org.trialbook.service.access.Actor;
import org.trialbook.service.account.Actors;
import org.trialbook.service.campaign.CampaignControl;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.campaign.Submissions;
import org.trialbook.service.export.CampaignExports;
import org.trialbook.service.export.CampaignFormat;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.Dialogs;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Notices;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.Pages;

/** The buttons and menus of a campaign that the current user may use. */
@Dependent
class CampaignActions {
  private final CampaignControl control;
  private final Submissions submissions;
  private final Campaigns campaigns;
  private final CampaignExports exports;
  private final Actors actors;

  CampaignActions(
      CampaignControl control,
      Submissions submissions,
      Campaigns campaigns,
      CampaignExports exports,
      Actors actors) {
    this.control = control;
    this.submissions = submissions;
    this.campaigns = campaigns;
    this.exports = exports;
    this.actors = actors;
  }

  /** {@code reload} is run after each change. */
  List<Component> of(CampaignInfo campaign, Runnable reload) {
    Actor actor = actors.current();
    boolean mayChange = actor.mayChange(campaign.owner());
    boolean hasSpec = campaigns.spec(campaign.id()).isPresent();
    Changes changes = new Changes(campaign, reload);
    List<Component> bar = new ArrayList<>();
    List<Component> more = new ArrayList<>();

    if (hasSpec && actor.has(Role.MEMBER)) {
      more.add(Pages.NEW_CAMPAIGN.with("copy", campaign.id()).link("Copy to a new campaign"));
    }
    if (hasSpec && mayChange) {
      bar.addAll(changes.runControls());
      more.add(new NativeButton("Extend…", click -> changes.askToExtend()));
    }
    if (mayChange) {
      more.addAll(changes.editActions());
    }
    bar.add(Pages.compare(List.of(campaign.name())).button("Compare with others"));
    bar.add(Html.menu("Export runs", downloads(campaign, hasSpec)));
    if (!more.isEmpty()) {
      bar.add(Html.menu("Actions", more));
    }
    return bar;
  }

  private List<Anchor> downloads(CampaignInfo campaign, boolean hasSpec) {
    String api = "api/v1/campaigns/" + Address.segment(campaign.name());
    List<Anchor> links = new ArrayList<>();
    for (CampaignFormat format : exports.runFormats()) {
      Anchor link =
          Address.of(api + "/export")
              .withText(ExportOption.FORMAT, format.name())
              .download(format.name());
      link.add(Html.span("quiet hint", format.description()));
      links.add(link);
    }
    if (hasSpec) {
      Anchor spec = Address.of(api + "/spec").download("spec", campaign.name() + ".yaml");
      spec.add(Html.span("quiet hint", "The YAML that defines the campaign"));
      links.add(spec);
    }
    return links;
  }

  /** The changes to one campaign. Each looks up the current user when it runs. */
  private final class Changes {
    private final CampaignInfo campaign;
    private final Runnable reload;

    Changes(CampaignInfo campaign, Runnable reload) {
      this.campaign = campaign;
      this.reload = reload;
    }

    List<Component> runControls() {
      List<Component> buttons = new ArrayList<>();
      CampaignStatus status = campaign.status();
      if (status == CampaignStatus.RUNNING) {
        buttons.add(new Button("Pause", click -> apply(control::pause)));
      } else if (status == CampaignStatus.PAUSED || status == CampaignStatus.CANCELLED) {
        buttons.add(Buttons.primary("Resume", () -> apply(control::resume)));
      }
      if (campaign.runs().failed() > 0) {
        buttons.add(new Button("Retry failed runs", click -> apply(control::retry)));
      }
      if (campaign.runs().pending() > 0) {
        buttons.add(new Button("Cancel", click -> askToCancel()));
      }
      return buttons;
    }

    List<Component> editActions() {
      CampaignEdit archiving = new CampaignEdit(null, null, !campaign.archived());
      return List.of(
          new NativeButton("Notes and tags…", click -> CampaignDialogs.notes(campaign, this::edit)),
          new NativeButton(campaign.archived() ? "Unarchive" : "Archive", click -> edit(archiving)),
          new NativeButton("Delete…", click -> askToDelete()));
    }

    void askToExtend() {
      CampaignDialogs.extension(
          campaign, runs -> apply((id, actor) -> submissions.extend(id, runs, actor)));
    }

    private void edit(CampaignEdit edit) {
      apply((id, actor) -> control.edit(id, edit, actor));
    }

    private void askToCancel() {
      Dialogs.confirm(
          "Cancel " + campaign.name() + "?",
          "Runs under way are given up. Finished ones are kept, and Resume takes up the rest.",
          "Cancel the campaign",
          () -> apply(control::cancel));
    }

    private void askToDelete() {
      Dialogs.confirm(
          "Delete " + campaign.name() + "?",
          "Its runs go with it, except those that another campaign or a report holds. This cannot be undone.",
          "Delete",
          () -> {
            int runs = control.delete(campaign.id(), actors.current());
            Pages.CAMPAIGNS.go();
            Notices.done("Deleted " + campaign.name() + " and " + Numbers.count(runs, "run") + ".");
          });
    }

    private void apply(BiConsumer<Long, Actor> change) {
      change.accept(campaign.id(), actors.current());
      reload.run();
    }
  }
}
