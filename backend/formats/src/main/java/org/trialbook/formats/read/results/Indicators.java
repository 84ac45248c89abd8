package org.trialbook.formats.read.results;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trialbook.core.Names;
import org.trialbook.formats.grid.Grid;
import org.trialbook.formats.grid.GridRow;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.Reading;
import org.trialbook.formats.read.names.Meaning;
import org.trialbook.formats.read.names.Name;
import org.trialbook.formats.read.names.Role;

/** Picks one of a jMetal summary's quality indicators, and knows which are maximised. */
public final class Indicators {
  private static final Set<String> MAXIMISED = Set.of("hv", "hypervolume", "pisahv", "accuracy");

  private final Map<String, Boolean> stated = new HashMap<>();

  /** Takes in SAES's side file of directions; false if the grid is something else. */
  public boolean readDirections(Grid grid, GridRow headings) {
    int name = column(headings, Role.INDICATOR);
    int maximize = column(headings, Role.MAXIMIZE);
    if (name < 0 || maximize < 0 || column(headings, Role.ALGORITHM) >= 0) {
      return false;
    }
    grid.forEachRow(
        row -> {
          if (!row.cells().equals(headings.cells())) {
            stated.put(row.cell(name).toLowerCase(Locale.ROOT), isTrue(row, maximize));
          }
        });
    return true;
  }

  private static boolean isTrue(GridRow row, int column) {
    String answer = row.cell(column).toLowerCase(Locale.ROOT);
    if (!answer.matches("true|false|1|0|yes|no")) {
      throw row.place()
          .error("Maximize must be True or False, but is " + Place.quote(answer) + ".");
    }
    return answer.matches("true|1|yes");
  }

  private static int column(GridRow headings, Role role) {
    return IntStream.range(0, headings.width())
        .filter(column -> role.rank(headings.cell(column)).isPresent())
        .findFirst()
        .orElse(-1);
  }

  /** The indicator that the user names, or else the hypervolume, or else the first result. */
  String choose(Place place, Set<String> present, Reading reading) {
    if (present.isEmpty()) {
      throw place.error("no row names an indicator.");
    }
    String usual = Names.find("HV", present, name -> name).orElseGet(() -> firstResult(present));
    String reason =
        "one indicator is read at a time, and the file has " + String.join(", ", present);
    return Names.require(
        "indicator", reading.propose(ReadOption.INDICATOR, usual, reason), present, name -> name);
  }

  /** A time is taken only if there is nothing else. */
  private static String firstResult(Set<String> present) {
    return present.stream()
        .filter(name -> !Name.of(name).has(Meaning.MEASURE))
        .findFirst()
        .orElse(present.iterator().next());
  }

  /** Settles the direction; true if the indicator is maximised. */
  public boolean direction(Place place, String indicator, Reading reading) {
    String name = indicator.toLowerCase(Locale.ROOT);
    Boolean maximize = stated.get(name);
    return maximize != null
        ? reading.direction(place, maximize)
        : reading.proposeDirection(
            place, MAXIMISED.contains(name), "that is usual for " + indicator);
  }
}
