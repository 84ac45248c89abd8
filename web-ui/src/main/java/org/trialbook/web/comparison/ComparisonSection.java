package org.trialbook.web.comparison;

import java.util.Arrays;
import java.util.List;
import org.trialbook.analysis.figure.FigureKind;
import org.trialbook.analysis.figure.FigureOption;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.TableOption;
import org.trialbook.core.Names;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Pager;

/**
 * A part of a comparison's page, chosen by the parameter {@code view}. The sections of one tab are
 * declared next to each other.
 */
enum ComparisonSection {
  RESULTS("Results", "Mean ± deviation"),
  STATISTICS("Results", "All statistics"),
  CHECKPOINTS("Results", "Checkpoints"),
  CONVERGENCE("Convergence", ""),
  BOX("Box plots", ""),
  ECDF("ECDF and ERT", "ECDF"),
  ERT("ECDF and ERT", "ERT"),
  SUCCESS("ECDF and ERT", "Success rates"),
  RANKS("Ranks", "Friedman"),
  SIGNED_RANKS("Ranks", "Signed ranks"),
  OTHER_RANKS("Ranks", "Aligned and Quade"),
  SWEEP("Sweep", ""),
  REPRODUCTION("Reproduction", ""),
  TIMES("Run times", ""),
  METHODS("Methods", "");

  static final String PARAMETER = "view";

  final String tab;
  final String title;

  ComparisonSection(String tab, String title) {
    this.tab = tab;
    this.title = title;
  }

  /** Where a table is shown. A new table does not compile until it has its place here. */
  static ComparisonSection of(TableKind kind) {
    return switch (kind) {
      case RESULTS -> RESULTS;
      case STATISTICS -> STATISTICS;
      case CHECKPOINTS -> CHECKPOINTS;
      case SUCCESS -> SUCCESS;
      case RANKS, PAIRWISE -> RANKS;
      case WILCOXON, BAYESIAN -> SIGNED_RANKS;
      case RANKS_ALIGNED, RANKS_QUADE -> OTHER_RANKS;
      case REPRODUCTION_SUMMARY, REPRODUCTION -> REPRODUCTION;
      case TIMES -> TIMES;
    };
  }

  /** The same for a figure. */
  static ComparisonSection of(FigureKind kind) {
    return switch (kind) {
      case CONVERGENCE -> CONVERGENCE;
      case BOX -> BOX;
      case ECDF, ECDF_GROUPS -> ECDF;
      case ERT -> ERT;
      case CRITICAL_DIFFERENCE -> RANKS;
      case SWEEP -> SWEEP;
    };
  }

  static ComparisonSection of(Address address) {
    return address
        .find(PARAMETER)
        .map(name -> Names.require(PARAMETER, name, List.of(values()), Names::of))
        .orElse(RESULTS);
  }

  List<TableKind> tables() {
    return Arrays.stream(TableKind.values()).filter(kind -> of(kind) == this).toList();
  }

  List<FigureKind> figures() {
    return Arrays.stream(FigureKind.values()).filter(kind -> of(kind) == this).toList();
  }

  /** Whether the option changes one of its tables or figures. */
  boolean takes(Option<?> option) {
    return tables().stream().anyMatch(kind -> TableOption.takenBy(kind).contains(option))
        || figures().stream().anyMatch(kind -> FigureOption.takenBy(kind).contains(option));
  }

  boolean isShownBy(Address address) {
    return address.text(PARAMETER).strip().equalsIgnoreCase(Names.of(this));
  }

  /** The address that shows this section of the same comparison. */
  Address at(Address address) {
    return address
        .without(FigureOption.PROBLEM)
        .without(Pager.PAGE, CellDialog.CELL, CellDialog.COLUMN)
        .with(PARAMETER, this == RESULTS ? null : Names.of(this));
  }
}
