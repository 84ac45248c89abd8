package org.trialbook.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.analysis.figure.FigureKind;
import org.trialbook.analysis.table.TableKind;
import org.trialbook.core.BadInputException;
import org.trialbook.testing.Prerequisites;

class ExportRequestTest {
  @Test
  void parametersReadBackAsTheSameRequest() {
    ExportRequest request =
        Exports.request(
            "Format=PDF&figure=convergence&problem=cec2005/9/30&curve=median-run&table=");

    assertThat(request.toParameters())
        .isEqualTo(
            Map.of(
                "format",
                "pdf",
                "figure",
                "convergence",
                "problem",
                "cec2005/9/30",
                "curve",
                "median-run"));
    assertThat(ExportRequest.fromParameters(request.toParameters())).isEqualTo(request);
    assertThat(request.mediaType()).isEqualTo("application/pdf");
  }

  @Test
  void theFormatDefaultsToTextOrForAFigureToSvg() {
    assertThat(Exports.request("").format()).isEqualTo(ExportFormat.TEXT);
    assertThat(Exports.request("figure=box").format()).isEqualTo(ExportFormat.SVG);
  }

  @Test
  void oneQueryCanHoldTheComparisonsOptionsToo() {
    assertThat(ExportOption.ALL.and(ComparisonOption.ALL).names()).contains("format", "alpha");
  }

  @Test
  void aFileNameIsSafeInAHeader() {
    assertThat(Exports.request("figure=box&problem=F9").fileName("../a \"b\"\r\nc"))
        .isEqualTo("a-b-c-box-F9.svg");
    assertThat(Exports.request("format=paper").fileName("差分")).isEqualTo("comparison-paper.zip");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "format=latx | Did you mean 'latex'?",
        "digit=3 | Did you mean 'digits'?",
        "digits=0 | digits must be a whole number from 1 to 17, but is '0'.",
        "digits=many | digits must be a whole number from 1 to 17, but is 'many'.",
        "format=csv&figure=box | The format csv takes no figure. These formats do: svg, pdf, png.",
        "format=png&table=ranks | The format png takes no table."
      })
  void badParametersAreNamed(String query, String message) {
    assertThatThrownBy(() -> Exports.request(query))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "table=ranks | The table 'ranks' needs two algorithms with results on the same problem.",
        "figure=sweep | The figure 'sweep' needs a parameter sweep.",
        "figure=box&problem=F2 | Unknown problem 'F2'.",
        "figure=ecdf&problem=F1 | The figure 'ecdf' covers all problems"
      })
  void whatAComparisonLacksIsNamedBeforeAnythingIsWritten(String query, String message) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    assertThatThrownBy(() -> ComparisonExport.write(Studies.lone(), Exports.request(query), out))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(out.size()).isZero();
  }

  @Test
  void theManualNamesEveryChoice() throws IOException {
    String manual = Files.readString(Prerequisites.repository().resolve("docs/exports.md"));

    assertThat(manual)
        .contains(
            Stream.of(
                    List.of(ExportFormat.values()),
                    List.of(TableKind.values()),
                    List.of(FigureKind.values()))
                .flatMap(List::stream)
                .map(name -> "`" + name + "`")
                .toList());
  }
}
