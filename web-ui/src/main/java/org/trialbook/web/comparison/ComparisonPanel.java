package org.trialbook.web.comparison;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;
import org.trialbook.formats.ExportOption;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.LinkTabs;
import org.trialbook.web.shell.Notices;

/** One comparison: its summary, and a tab for each of its sections. */
public final class ComparisonPanel extends Div {
  private final PreparedComparison prepared;
  private final PreparedComparison reproduction;
  private final boolean linksToRuns;
  private final Div tabs = Html.div("stack");
  private final Div switches = Html.div("row");
  private final DisplayFields display;
  private final Div cards = Html.div("stack");
  private final CellDialog cellDialog;
  private @Nullable Address drawn;

  /**
   * Call {@link #show} next.
   *
   * @param reproduction where the reproduction check comes from; it may be {@code prepared} itself
   */
  public ComparisonPanel(
      PreparedComparison prepared, PreparedComparison reproduction, boolean linksToRuns) {
    this.prepared = prepared;
    this.reproduction = reproduction;
    this.linksToRuns = linksToRuns;
    this.display = new DisplayFields(prepared.comparison());
    this.cellDialog = new CellDialog(linksToRuns);
    addClassName("stack");
    add(SummaryBox.of(prepared.comparison()), tabs, Html.div("toolbar", switches, display), cards);
    add(cellDialog);
  }

  /** Shows the section that the address asks for. */
  public void show(Address address) {
    Address page = address.without(CellDialog.CELL, CellDialog.COLUMN);
    try {
      ComparisonSection section = ComparisonSection.of(address);
      if (!page.equals(drawn)) {
        drawn = page;
        draw(section, page);
      }
      cellDialog.show(sourceOf(section).comparison(), address);
    } catch (BadInputException mistake) {
      drawn = null;
      Address plain = ComparisonSection.RESULTS.at(page).without(ExportOption.ALL);
      Html.replace(
          cards,
          new EmptyState("This view cannot be shown", Notices.explain(mistake))
              .offer(plain.button("Show the results")));
    }
  }

  private void draw(ComparisonSection section, Address page) {
    List<ComparisonSection> available =
        Arrays.stream(ComparisonSection.values())
            .filter(other -> sourceOf(other).has(other))
            .toList();
    Html.replace(tabs, tabs(available, section, page));
    showSwitch(
        available.stream().filter(other -> other.tab.equals(section.tab)).toList(), section, page);
    display.show(section, page);
    if (!available.contains(section)) {
      throw new BadInputException("These results have no data for " + Names.of(section) + ".");
    }
    Html.replace(cards, new ResultCards(sourceOf(section), page).of(section, linksToRuns));
  }

  private PreparedComparison sourceOf(ComparisonSection section) {
    return section == ComparisonSection.REPRODUCTION ? reproduction : prepared;
  }

  private static Component tabs(
      List<ComparisonSection> available, ComparisonSection current, Address page) {
    LinkTabs tabs = new LinkTabs("Views of the comparison");
    Set<String> titles = new HashSet<>();
    for (ComparisonSection section : available) {
      if (titles.add(section.tab)) {
        tabs.tab(section.tab, section.at(page), section.tab.equals(current.tab));
      }
    }
    return tabs;
  }

  private void showSwitch(
      List<ComparisonSection> siblings, ComparisonSection current, Address page) {
    switches.removeAll();
    if (siblings.size() > 1) {
      LinkTabs choice = new LinkTabs(current.tab).compact();
      siblings.forEach(section -> choice.tab(section.title, section.at(page), section == current));
      switches.add(choice);
    }
  }
}
