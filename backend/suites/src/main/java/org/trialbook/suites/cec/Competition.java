package org.trialbook.suites.cec;

import java.util.ArrayList;
import java.util.List;
import org.trialbook.core.Citation;
import org.trialbook.core.problem.Protocol;

/**
 * What the organisers of one year define.
 *
 * @param dimensions those whose data can be installed, which include the protocol's
 */
record Competition(
    int year,
    Archive archive,
    Protocol protocol,
    List<Integer> dimensions,
    Citation report,
    String notes,
    List<CecFunction> functions) {

  /** A competition whose data is taken for its protocol's dimensions alone. */
  Competition(
      int year,
      Archive archive,
      Protocol protocol,
      Citation report,
      String notes,
      List<CecFunction> functions) {
    this(year, archive, protocol, protocol.dimensions(), report, notes, functions);
  }

  /** The organisers' zip file, and their GitHub repository that holds it. */
  record Archive(String file, String repository) {}

  String name() {
    return "cec" + year;
  }

  String title() {
    return "CEC" + year;
  }

  String whereToGet() {
    return "Get %s from https://github.com/P-N-Suganthan/%s and run: trialbook suite install %s PATH"
        .formatted(archive.file(), archive.repository(), name());
  }

  CecFunction function(String id) {
    return functions.stream()
        .filter(function -> function.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Whether each instance is a {@link Setting}. */
  boolean hasSettings() {
    return protocol.instances().size() > 1;
  }

  /** The files that serve every dimension. */
  List<DataFile> centreFiles() {
    return functions.stream()
        .filter(function -> function.recipe().reads(DataFile.Kind.CENTRES))
        .map(CecFunction::centres)
        .distinct()
        .toList();
  }

  /** The further files that one dimension needs. */
  List<DataFile> filesOf(int dimension) {
    return functions.stream()
        .flatMap(function -> function.filesOf(dimension).stream())
        .distinct()
        .toList();
  }

  List<DataFile> allFiles() {
    List<DataFile> files = new ArrayList<>(centreFiles());
    dimensions.forEach(dimension -> files.addAll(filesOf(dimension)));
    return files;
  }
}
