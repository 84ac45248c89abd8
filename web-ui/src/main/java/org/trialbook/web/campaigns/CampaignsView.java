package org.trialbook.web.campaigns;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.trialbook.api.account.Role;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.service.account.Actors;
import org.trialbook.service.campaign.CampaignFilter;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.Background;
import org.trialbook.web.shell.Badges;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.ListTable;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.PageHeader;
import org.trialbook.web.shell.Pager;
import org.trialbook.web.shell.Pages;
import org.trialbook.web.shell.QueryFields;

/** The lab's campaigns, the newest first. */
@Route(value = "", layout = MainLayout.class)
public class CampaignsView extends AddressedView {
  private static final int PAGE_SIZE = 25;
  private static final Duration REFRESH = Duration.ofSeconds(2);

  private final Campaigns campaigns;
  private final boolean mayCreate;
  private final QueryFields filters = new QueryFields();
  private final Div results = Html.div("stack");
  private final Background polling = new Background(this);
  private final Set<String> ticked = new LinkedHashSet<>();
  private final Anchor compare = Pages.compare(List.of()).button("Compare");

  @Inject
  CampaignsView(Campaigns campaigns, Actors actors) {
    super("Campaigns");
    this.campaigns = campaigns;
    mayCreate = actors.current().has(Role.MEMBER);
    Anchor create = Html.styled("primary", Pages.NEW_CAMPAIGN.button("New campaign"));
    create.setVisible(mayCreate);
    compare.setVisible(false);
    Html.styled("wide", filters.text("search", "Search", "Name, description, notes"))
        .setClearButtonVisible(true);
    filters.search("tag", "Tag", "Any", campaigns.tags());
    filters.search("owner", "Owner", "Anyone", campaigns.owners());
    filters.choice("status", "Status", "Any", List.of(CampaignStatus.values()));
    filters.choice(
        "archived", "Archived", "Hidden", QueryFields.titles("all", "Shown", "only", "Only those"));
    add(new PageHeader("Campaigns").offer(compare, create), filters, results);
  }

  @Override
  protected void show(RouteParameters route) {
    polling.cancel();
    filters.show(address());
    boolean isEmptyLab = campaigns.count(CampaignFilter.ALL) == 0;
    filters.setVisible(!isEmptyLab);
    if (isEmptyLab) {
      Html.replace(results, Welcome.of(mayCreate));
    } else {
      showList(filter());
    }
  }

  private void showList(CampaignFilter filter) {
    Pager pager = new Pager(address(), campaigns.count(filter), PAGE_SIZE);
    if (pager.total() == 0) {
      Html.replace(
          results,
          new EmptyState("No campaign matches", "Loosen the filters, or look among the archived.")
              .offer(Pages.CAMPAIGNS.with("archived", "all").button("Show all campaigns")));
      return;
    }
    int offset = pager.offset();
    List<CampaignInfo> listed = campaigns.list(filter, offset, PAGE_SIZE);
    Map<Long, StatusCell> cells = new HashMap<>();
    Html.replace(results, table(cells).of(listed), pager.links());
    List<Long> running =
        listed.stream().filter(CampaignsView::isRunning).map(CampaignInfo::id).toList();
    if (!running.isEmpty()) {
      polling.repeat(REFRESH, () -> findExisting(running), latest -> update(cells, latest));
    }
  }

  /** Asked for one by one, since a campaign that ends may no longer pass the filter. */
  private List<CampaignInfo> findExisting(List<Long> ids) {
    return ids.stream().flatMap(id -> campaigns.find(id).stream()).toList();
  }

  private static boolean update(Map<Long, StatusCell> cells, List<CampaignInfo> latest) {
    latest.forEach(campaign -> Objects.requireNonNull(cells.get(campaign.id())).show(campaign));
    return latest.stream().anyMatch(CampaignsView::isRunning);
  }

  private static boolean isRunning(CampaignInfo campaign) {
    return campaign.status() == CampaignStatus.RUNNING;
  }

  private CampaignFilter filter() {
    String archived = address().text("archived");
    return new CampaignFilter(
        address().text("search"),
        address().text("tag"),
        address().text("owner"),
        address().find("status").map(CampaignStatus::parse).orElse(null),
        archived.equals("all") ? null : archived.equals("only"));
  }

  private ListTable<CampaignInfo> table(Map<Long, StatusCell> cells) {
    return new ListTable<CampaignInfo>("Campaigns")
        .column(Html.span("unseen", "Compare"), "tick", this::tickBox)
        .column(new Text("Campaign"), "prose", CampaignsView::name)
        .column(new Text("Tags"), "tags", campaign -> tags(campaign, address()))
        .column(
            "Status",
            campaign -> cells.computeIfAbsent(campaign.id(), id -> new StatusCell(campaign)))
        .text("Owner", CampaignInfo::owner)
        .column("Created", campaign -> Html.time(campaign.createdAt()));
  }

  private Component tickBox(CampaignInfo campaign) {
    Checkbox box = new Checkbox(ticked.contains(campaign.name()));
    box.setAriaLabel("Tick " + campaign.name());
    box.addValueChangeListener(change -> tick(campaign.name(), change.getValue()));
    return box;
  }

  private void tick(String name, boolean isTicked) {
    ticked.remove(name);
    if (isTicked) {
      ticked.add(name);
    }
    compare.setHref(Pages.compare(List.copyOf(ticked)).href());
    compare.setText("Compare " + Numbers.count(ticked.size(), "campaign"));
    compare.setVisible(!ticked.isEmpty());
  }

  private static Component name(CampaignInfo campaign) {
    Anchor link = Html.styled("name", Pages.campaign(campaign.id()).link(campaign.name()));
    Div title = Html.div("row", link, Badges.of(campaign.origin()), Badges.archived(campaign));
    return new Div(title, Html.styled("brief", Html.quiet(campaign.description())));
  }

  private static Component tags(CampaignInfo campaign, Address list) {
    return Badges.tags(campaign.tags(), list.without(Pager.PAGE));
  }
}
