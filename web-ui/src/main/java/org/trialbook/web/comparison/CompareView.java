package org.trialbook.web.comparison;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.figure.FigureOption;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.service.comparison.Sources;
import org.trialbook.service.published.PublishedLibrary;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.MainLayout;

/** Compares any mix of campaigns and published tables. */
@Route(value = "compare", layout = MainLayout.class)
public class CompareView extends AddressedView {
  private final MultiSelectComboBox<String> picker = new MultiSelectComboBox<>();
  private final LiveComparison comparison;
  private final EmptyState noSources =
      new EmptyState(
          "Choose what to compare",
          "Pick campaigns and published tables above. Their algorithms stand side by side.");

  @Inject
  CompareView(Sources sources, PublishedLibrary published, LiveComparison comparison) {
    super("Compare");
    this.comparison = comparison;
    picker.setItems(sources.names());
    picker.setRenderer(withHints(published.all()));
    picker.setAriaLabel("Sources");
    picker.setPlaceholder("Campaigns and published tables");
    picker.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
    picker.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            choose(change.getValue());
          }
        });
    add(Html.div("sources", new H1("Compare"), picker), noSources, comparison);
  }

  @Override
  protected void show(RouteParameters route) {
    List<String> chosen = address().values("source");
    picker.setValue(new LinkedHashSet<>(chosen));
    noSources.setVisible(chosen.isEmpty());
    comparison.setVisible(!chosen.isEmpty());
    setPageTitle(chosen.isEmpty() ? "Compare" : String.join(", ", chosen));
    if (!chosen.isEmpty()) {
      comparison.show(chosen, List.of(), address());
    }
  }

  /** A published table's name does not tell what it holds. */
  private static Renderer<String> withHints(List<PublishedTable> tables) {
    Map<String, String> hints = new HashMap<>();
    for (PublishedTable table : tables) {
      hints.put(table.name(), table.title() + ": " + String.join(", ", table.algorithms()));
    }
    return LitRenderer.<String>of("${item.name} <span class='quiet hint'>${item.hint}</span>")
        .withProperty("name", name -> name)
        .withProperty("hint", name -> hints.getOrDefault(name, "Campaign"));
  }

  /** The first source proposes the reference, so the order of choosing is kept. */
  private void choose(Set<String> picked) {
    Set<String> ordered = new LinkedHashSet<>(address().values("source"));
    ordered.retainAll(picked);
    ordered.addAll(picked);
    address()
        .withAll("source", ordered)
        .without(ComparisonOption.REFERENCE, ComparisonOption.ALGORITHMS, FigureOption.PROBLEM)
        .go();
  }
}
