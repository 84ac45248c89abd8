package org.trialbook.formats.read.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.trialbook.core.Names;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.ReadOption;
import org.trialbook.formats.read.Reading;

/** Picks one of a jMetal summary's quality indicators, and knows which are maximised. */
public final class Indicators {
  private static final Set<String> MAXIMISED = Set.of("hv", "hypervolume", "pisahv", "accuracy");

  private final Map<String, Boolean> stated = new HashMap<>();

  /** Whether a header is that of SAES's side file of directions. */
  public static boolean statesDirections(Header header) {
    return header.has(Role.INDICATOR) && header.has(Role.MAXIMIZE) && !header.hasResult();
  }

  public void readDirections(Table table, Header header, Reading reading) {
    header.forEachData(
        table.grid(),
        reading,
        row -> {
          String maximize = header.cell(row, Role.MAXIMIZE).toLowerCase(Locale.ROOT);
          if (!maximize.matches("true|false|1|0|yes|no")) {
            throw row.place()
                .error("Maximize must be True or False, but is " + Place.quote(maximize) + ".");
          }
          String name = header.cell(row, Role.INDICATOR).toLowerCase(Locale.ROOT);
          stated.put(name, maximize.matches("true|1|yes"));
        });
  }

  /** The indicator that the user names, or else the hypervolume, or else the first. */
  String choose(Place place, Set<String> present, Reading reading) {
    if (present.isEmpty()) {
      throw place.error("no row names an indicator.");
    }
    String usual =
        Names.find("HV", present, name -> name).orElseGet(() -> present.iterator().next());
    String reason =
        "one indicator is read at a time, and the file has " + String.join(", ", present);
    return Names.require(
        "indicator", reading.propose(ReadOption.INDICATOR, usual, reason), present, name -> name);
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
