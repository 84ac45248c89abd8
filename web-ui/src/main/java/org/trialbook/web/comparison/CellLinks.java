package org.trialbook.web.comparison;

import java.util.Optional;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.PairwiseResult;
import org.trialbook.analysis.figure.Figures;
import org.trialbook.analysis.table.TableCell;
import org.trialbook.web.figure.TableView;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Html;

/** Leads each cell that has runs to the dialog that lists them, and colours its verdict. */
record CellLinks(Comparison comparison, Address page) implements TableView.Cells {
  @Override
  public Optional<Address> link(TableCell.Place place) {
    if (comparison.cell(place.row(), place.column()).runs().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        page.with(CellDialog.CELL, Figures.problemKey(comparison.rows().get(place.row())))
            .with(CellDialog.COLUMN, comparison.columns().get(place.column()).label()));
  }

  /** Green goes with "+" whichever side that favours, so that colour and sign never disagree. */
  @Override
  public Html.Tone tone(TableCell.Place place) {
    PairwiseResult versus = comparison.cell(place.row(), place.column()).versus();
    if (versus == null || versus.verdict() == null) {
      return Html.Tone.PLAIN;
    }
    return switch (comparison.options().mark(versus.verdict())) {
      case "+" -> Html.Tone.GOOD;
      case "−" -> Html.Tone.BAD;
      default -> Html.Tone.PLAIN;
    };
  }
}
