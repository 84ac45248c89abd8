package org.trialbook.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.analysis.data.Timing;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.analysis.table.Tables;

class WarningsInExportsTest {
  private static final String WARNING = "The budgets differ";
  private static final Comparison UNEQUAL_BUDGETS = unequalBudgets();

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"text", "md", "latex", "html", "json"})
  void everyTableCarriesTheWarnings(String format) {
    for (TableKind table : Tables.available(UNEQUAL_BUDGETS)) {
      assertThat(Exports.text(UNEQUAL_BUDGETS, "format=" + format + "&table=" + table))
          .as(table.toString())
          .contains(WARNING);
    }
    assertThat(Exports.text(UNEQUAL_BUDGETS, "format=" + format)).containsOnlyOnce(WARNING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "png"})
  void aFigureCarriesThemInItsDescription(String format) {
    assertThat(
            new String(Exports.bytes(UNEQUAL_BUDGETS, "format=" + format), StandardCharsets.UTF_8))
        .contains("Warning: " + WARNING);
  }

  @Test
  void csvKeepsItsColumnsUnlessAskedForOneOfWarnings() {
    List<String> plain = Exports.text(UNEQUAL_BUDGETS, "format=csv").lines().toList();
    List<String> longer =
        Exports.text(UNEQUAL_BUDGETS, "format=csv&warnings-column=true").lines().toList();
    assertThat(longer.get(0)).isEqualTo(plain.get(0) + ",warnings");
    assertThat(longer.get(1)).startsWith(plain.get(1) + ",\"" + WARNING);
    assertThat(longer.get(2)).isEqualTo(plain.get(2) + ",");
  }

  @Test
  void aPdfCarriesThemAsItsSubject() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(Exports.bytes(UNEQUAL_BUDGETS, "format=pdf"))) {
      assertThat(pdf.getDocumentInformation().getSubject()).contains("Warning: " + WARNING);
    }
  }

  @Test
  void aWorkbookOfOneTableCarriesThem() throws IOException {
    assertThat(entry("format=xlsx&table=wilcoxon", "xl/sharedStrings.xml")).contains(WARNING);
  }

  @Test
  void thePaperPrintsThemOnItsFirstPageAndKeepsThemInEachTablesFile() throws IOException {

    assertThat(entry("format=paper", "main.tex")).contains("\\textbf{Warning:} " + WARNING);
    assertThat(entry("format=paper", "tables/wilcoxon.tex")).startsWith("% Warning: " + WARNING);
  }

  @Test
  void thoseOfTheTimesGoOnlyWithExportsThatHoldTimes() {
    Predicate<String> ofTimes = warning -> warning.contains("not warmed up");
    assertThat(warnings("format=csv&table=times")).anyMatch(ofTimes);
    assertThat(warnings("format=paper")).anyMatch(ofTimes);
    assertThat(warnings("format=csv"))
        .noneMatch(ofTimes)
        .anyMatch(warning -> warning.startsWith(WARNING));
  }

  private static List<String> warnings(String query) {
    return ComparisonExport.warnings(UNEQUAL_BUDGETS, Exports.request(query));
  }

  private String entry(String query, String name) throws IOException {
    Path file = Files.write(folder.resolve("export.zip"), Exports.bytes(UNEQUAL_BUDGETS, query));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Comparison unequalBudgets() {
    List<RunRecord> runs = new ArrayList<>(Studies.runs("Heron", "1", 1, 2, 3));
    for (RunRecord run : Studies.runs("Otter", "1", 4, 5, 6)) {
      runs.add(
          run.toBuilder()
              .budget(50_000)
              .evaluations(50_000)
              .cpuSeconds(1.0)
              .timing(new Timing("", false))
              .build());
    }
    return Studies.compare(Studies.dataset(runs), Map.of());
  }
}
