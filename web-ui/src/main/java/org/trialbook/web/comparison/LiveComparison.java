package org.trialbook.web.comparison;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.comparison.ComparisonOptions;
import org.trialbook.analysis.data.Gap;
import org.trialbook.api.account.Role;
import org.trialbook.api.report.ReportInfo;
import org.trialbook.formats.ExportFormat;
import org.trialbook.service.access.Actor;
import org.trialbook.service.account.Actors;
import org.trialbook.service.comparison.StoredComparisons;
import org.trialbook.service.intake.files.Amendments;
import org.trialbook.service.report.Reports;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Background;
import org.trialbook.web.shell.Buttons;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.FormDialog;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Notices;
import org.trialbook.web.shell.Pages;

/** The comparison of stored sources, under the options of the address. */
@Dependent
public class LiveComparison extends Div {
  private static final Address EXPORT = Address.of("api/v1/comparison/export");

  private final StoredComparisons comparisons;
  private final Reports reports;
  private final Amendments amendments;
  private final Actors actors;
  private final Background loading = new Background(this);

  private final Button freeze = Buttons.primary("Freeze as report", this::askToFreeze);
  private final Anchor paper = PreparedComparison.paperButton(EXPORT);
  private final OptionsBar options = new OptionsBar(paper, freeze);
  private final Div body = Html.div("stack");
  private Address address = Address.of("");
  private Request request = Request.NONE;
  private @Nullable ComparisonPanel panel;
  private Runnable refreshListener = () -> {};

  /**
   * The published tables are compared only while {@code showsReproduction}, since that takes as
   * long again.
   */
  private record Request(
      List<String> sources,
      List<String> published,
      boolean showsReproduction,
      Map<String, String> options) {
    static final Request NONE = new Request(List.of(), List.of(), false, Map.of());
  }

  private record Result(
      PreparedComparison prepared,
      PreparedComparison reproduction,
      List<String> labels,
      List<AmendOffer> offers) {}

  @Inject
  LiveComparison(
      StoredComparisons comparisons, Reports reports, Amendments amendments, Actors actors) {
    this.comparisons = comparisons;
    this.reports = reports;
    this.amendments = amendments;
    this.actors = actors;
    freeze.setVisible(actors.current().has(Role.MEMBER));

    addClassName("stack");
    add(options, body);
  }

  /**
   * Compares anew only if the sources or the options have changed.
   *
   * @param published tables that appear only in the reproduction check
   */
  public void show(List<String> sources, List<String> published, Address current) {
    address = current;
    options.show(current);
    boolean showsReproduction =
        !published.isEmpty() && ComparisonSection.REPRODUCTION.isShownBy(current);
    Request wanted =
        new Request(sources, published, showsReproduction, current.select(ComparisonOption.ALL));
    if (!wanted.equals(request)) {
      request = wanted;
      refresh();
    } else if (panel != null) {
      panel.show(current);
    }
  }

  /** Tells the listener whenever the runs are read anew. */
  public void onRefresh(Runnable listener) {
    refreshListener = listener;
  }

  /** Makes the next {@link #show} compare the runs as they stand then. */
  public void forget() {
    request = Request.NONE;
  }

  /** Compares in the background. Until that is done, the old result stays visible and is dimmed. */
  private void refresh() {
    if (body.getComponentCount() == 0) {
      body.add(EmptyState.loading("Comparing…"));
    }
    panel = null;
    setBusy(true);
    refreshListener.run();
    Request wanted = request;
    Actor actor = actors.current();
    loading.run(() -> compute(wanted, actor), this::present, this::refuse);
  }

  private Result compute(Request wanted, Actor actor) {
    ComparisonOptions chosen = ComparisonOptions.fromParameters(wanted.options());
    PreparedComparison prepared = compare(wanted.sources(), chosen);
    Comparison unfiltered =
        chosen.algorithms().isEmpty()
            ? prepared.comparison()
            : comparisons.compare(wanted.sources(), chosen.withAlgorithms(List.of()));
    List<String> labels = unfiltered.columns().stream().map(column -> column.label()).toList();
    PreparedComparison withReproductionTab =
        wanted.published().isEmpty() ? prepared : prepared.offering(ComparisonSection.REPRODUCTION);
    PreparedComparison reproduction =
        wanted.showsReproduction() ? reproduction(wanted, chosen) : withReproductionTab;
    List<AmendOffer> offers =
        wanted.sources().stream()
            .map(source -> new AmendOffer(source, amendments.openTo(source, actor)))
            .filter(offer -> !offer.gaps().isEmpty())
            .toList();
    return new Result(prepared, reproduction, labels, offers);
  }

  /** Options that name columns are dropped, since the papers' columns change the labels. */
  private PreparedComparison reproduction(Request wanted, ComparisonOptions chosen) {
    List<String> all =
        Stream.concat(wanted.sources().stream(), wanted.published().stream()).toList();
    return compare(all, chosen.with(ComparisonOption.REFERENCE, null).withAlgorithms(List.of()));
  }

  private PreparedComparison compare(List<String> sources, ComparisonOptions chosen) {
    return PreparedComparison.of(
        comparisons.compare(sources, chosen),
        EXPORT.withAll("source", sources).with(chosen.toParameters()),
        String.join("-", sources));
  }

  private void present(Result result) {
    options.offer(result.labels(), result.prepared().comparison().options());
    paper.setHref(result.prepared().download(ExportFormat.PAPER).href());
    ComparisonPanel fresh = new ComparisonPanel(result.prepared(), result.reproduction(), true);
    Html.replace(body, fresh);
    if (request.sources().size() > 1) {
      SharedProblems.offer(result.prepared().comparison(), () -> address)
          .ifPresent(body::addComponentAsFirst);
    }
    for (AmendOffer offer : result.offers()) {
      body.addComponentAsFirst(offer.render(facts -> amend(offer.source(), facts)));
    }
    fresh.show(address);
    panel = fresh;
    setBusy(false);
  }

  private void amend(String source, Map<Gap, String> facts) {
    Notices.done(amendments.amend(source, facts, actors.current()).describe());
    refresh();
  }

  private void refuse(String reason) {
    EmptyState state = new EmptyState("This cannot be compared", reason);
    if (!request.options().isEmpty()) {
      state.offer(address.without(ComparisonOption.ALL).button("Reset the options"));
    }
    Html.replace(body, state.offer(new Button("Try again", click -> refresh())));
    setBusy(false);
  }

  private void setBusy(boolean busy) {
    body.getElement().setAttribute("aria-busy", String.valueOf(busy));
    freeze.setEnabled(panel != null);
    paper.setEnabled(panel != null);
    paper.setClassName("disabled", panel == null);
  }

  private void askToFreeze() {
    ComparisonOptions chosen = ComparisonOptions.fromParameters(request.options());
    List<String> sources = request.sources();
    TextField title = new TextField("Title", String.join(" and ", sources));
    Component meaning = Html.quiet("Its link is permanent, and later runs never change it.");
    Runnable action =
        () -> {
          ReportInfo report = reports.freeze(sources, chosen, title.getValue(), actors.current());
          Pages.report(report.key()).go();
        };
    new FormDialog("Freeze as report", "Freeze", action, title, meaning).open();
  }
}
