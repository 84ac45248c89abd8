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

/** One comparison: what the tests support, and a tab for each of its aspects. */
public final class ComparisonPanel extends Div {
  private final Shown shown;
  private final Shown check;
  private final boolean linksToRuns;
  private final Div tabs = Html.div("stack");
  private final Div switches = Html.div("row");
  private final DisplayFields display;
  private final Div exhibits = Html.div("stack");
  private final CellDialog cellDialog;
  private @Nullable Address drawn;

  /**
   * Call {@link #show} next.
   *
   * @param check where the reproduction check comes from; it may be {@code shown} itself
   */
  public ComparisonPanel(Shown shown, Shown check, boolean linksToRuns) {
    this.shown = shown;
    this.check = check;
    this.linksToRuns = linksToRuns;
    this.display = new DisplayFields(shown.comparison());
    this.cellDialog = new CellDialog(linksToRuns);
    addClassName("stack");
    add(Findings.of(shown.comparison()), tabs, Html.div("toolbar", switches, display), exhibits);
    add(cellDialog);
  }

  /** Shows the aspect that the address asks for. */
  public void show(Address address) {
    Address page = address.without(CellDialog.CELL, CellDialog.COLUMN);
    try {
      Aspect aspect = Aspect.of(address);
      if (!page.equals(drawn)) {
        drawn = page;
        draw(aspect, page);
      }
      cellDialog.show(sourceOf(aspect).comparison(), address);
    } catch (BadInputException mistake) {
      drawn = null;
      Address plain = Aspect.RESULTS.at(page).without(ExportOption.ALL);
      Html.replace(
          exhibits,
          new EmptyState("This view cannot be shown", Notices.explain(mistake))
              .offer(plain.button("Show the results")));
    }
  }

  private void draw(Aspect aspect, Address page) {
    List<Aspect> available =
        Arrays.stream(Aspect.values()).filter(other -> sourceOf(other).has(other)).toList();
    Html.replace(tabs, tabs(available, aspect, page));
    showSwitch(
        available.stream().filter(other -> other.tab.equals(aspect.tab)).toList(), aspect, page);
    display.show(aspect, page);
    if (!available.contains(aspect)) {
      throw new BadInputException("These results have no data for " + Names.of(aspect) + ".");
    }
    Html.replace(exhibits, new Exhibits(sourceOf(aspect), page).of(aspect, linksToRuns));
  }

  private Shown sourceOf(Aspect aspect) {
    return aspect == Aspect.REPRODUCTION ? check : shown;
  }

  private static Component tabs(List<Aspect> available, Aspect current, Address page) {
    LinkTabs tabs = new LinkTabs("Views of the comparison");
    Set<String> titles = new HashSet<>();
    for (Aspect aspect : available) {
      if (titles.add(aspect.tab)) {
        tabs.tab(aspect.tab, aspect.at(page), aspect.tab.equals(current.tab));
      }
    }
    return tabs;
  }

  private void showSwitch(List<Aspect> siblings, Aspect current, Address page) {
    switches.removeAll();
    if (siblings.size() > 1) {
      LinkTabs choice = new LinkTabs(current.tab).compact();
      siblings.forEach(aspect -> choice.tab(aspect.title, aspect.at(page), aspect == current));
      switches.add(choice);
    }
  }
}
