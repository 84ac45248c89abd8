package org.trialbook.formats.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trialbook.analysis.data.RunRecord;
import org.trialbook.formats.text.TextDecoding;

/** One table, as different programs and people save it. */
class SavedFormsTest extends ReadingFixture {
  private static final String CLEAN = Examples.RUNS;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void encodings(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));
    Read read = read(write("results.csv", bytes));

    assertThat(read.results()).isEqualTo(Examples.RUN_RESULTS);
    assertThat(read.proposals().contains("encoding=windows-1252"))
        .isEqualTo(charset.startsWith("windows"));
    assertThat(TextDecoding.decode(bytes)).isEqualTo(CLEAN);
  }

  @Test
  void anotherCodePageCanBeSet() {
    Path file =
        write("results.csv", CLEAN.replace("Café", "ДЭ").getBytes(Charset.forName("windows-1251")));

    assertThat(read(file, "encoding=cp1251").findings().algorithms()).containsExactly("ДЭ", "JADE");
  }

  @Test
  void aCodePageIsFoundFarIntoTheFile() {
    String late = "algorithm,function,error\n" + "DE,1,0\n".repeat(10_000) + "Café,1,0\n";

    assertThat(
            read(write("late.csv", late.getBytes(StandardCharsets.ISO_8859_1)))
                .findings()
                .algorithms())
        .containsExactly("DE", "Café");
  }

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r").strip(),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', ';').replace('.', ',').replace("1234,5", "1.234,5"),
        CLEAN.replace(',', '\t').replace('.', ',').replace("1234,5", "1\u00A0234,5"),
        CLEAN.replace(',', ' ').replace('.', ','),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", " , ").replace("\n", ",\n"),
        CLEAN.replace("-1234.5", "\"-1,234.5\""),
        "sep=;\n" + CLEAN.replace(',', ';'),
        "Results, March 2020\nExported,today\n\n" + CLEAN + "\n,,,,\nTotal,4,30,4,0\n",
        CLEAN.replace("\nJADE", "\n\n  \nalgorithm,function,dimension,run,error\nJADE"),
        CLEAN.replace(
            "algorithm,function,dimension,run,error",
            "ALGORITHM, Func ID,Dim,Run_ID,Error (final)"),
        CLEAN.replace("é,1", "é,F1").replace("E,2", "E,f02"),
        CLEAN.replace("é,1,10", "e\u0301,1.0,10.0").replace("E,2,10", "E,f_2,D10"),
        CLEAN.replace('-', '−'),
        CLEAN.replace("1.25e-08", "+1.25D-008").replace("0.5", ".5"),
        CLEAN.replace("1.25e-08", "1.25 × 10^-8").replace("0.5", "０．５"),
        CLEAN
            .replaceAll("(?m)^|$", "|")
            .replace(',', '|')
            .replace("error|\n", "error|\n|---|---|\n"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void spellingsGiveTheCleanResult(String text) {
    List<RunRecord> clean = readText(CLEAN).runs();
    Read read = readText(text);

    assertThat(read.results()).isEqualTo(Examples.RUN_RESULTS);
    assertThat(read.runs()).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          algorithm;function;error~DE;1;1,234 | line 2 | decimal-mark
          algorithm;function;error~DE;1;0,5~DE;2;1.234 | line 3 | decimal-mark
          algorithm;function;budget;error~DE;1;100.000;0.5 | line 2 | decimal-mark
          algorithm,function,error~DE,1,0,5 | line 2 | needs quotes
          algorithm,function,error~~DE,1,#DIV/0! | line 3 | not a number
          algorithm,function,error~DE,1,1e999 | line 2 | not a number
          algorithm,function,error~DE,#REF!,1 | line 2 | not a function
          algorithm,function,error~DE,1,1~DE,1 | line 3 | ends before its result
          algorithm,function,error~DE,1,1~"DE,1,2~DE,1,3 | line 3 | not closed
          algorithm,function,error~,1,1 | line 2 | algorithm is missing
          algorithm,function,dimension,error~DE,1,2.5,1 | line 2 | whole number
          algorithm,function,run,error~DE,1,1,0~DE,1,1,3 | line 3 | appears twice
          algorithm,function,error,Error~DE,1,1,2 | line 1 | two columns
          algorithm,function,time~DE,1,1 | line 1 | value-column
          algorithm,error~DE,1 | line 1 | no column 'function'
          """)
  void whatIsUnclearIsRefusedWithItsLine(String lines, String line, String cause) {
    assertRefused(write("results.csv", lines.replace('~', '\n')), "results.csv, " + line, cause);
  }

  @ParameterizedTest
  @CsvSource({"comma, 1.234", "point, 1234"})
  void theDecimalMarkCanBeSet(String mark, double expected) {
    Read read = readText("algorithm;function;error\nDE;1;1,234\n", "decimal-mark=" + mark);

    assertThat(read.runs().get(0).result()).isEqualTo(expected);
  }

  @Test
  void aWorkbookGivesTheCleanResult() throws IOException {
    String merged = "Results\n\n" + CLEAN.replace("Café,1,10,2", ",,10,2");
    Path file =
        write("upload", Examples.workbook(book -> Examples.fill(book.newWorksheet("A"), merged)));

    assertThat(read(file).runs()).isEqualTo(readText(CLEAN).runs());
    assertThat(read(file).warnings()).contains("line 5", "taken from the row above");
  }

  @Test
  void aNumberThatBecameADateIsRefused() throws IOException {
    byte[] workbook =
        Examples.workbook(
            book -> {
              Worksheet sheet = book.newWorksheet("A");
              Examples.fill(sheet, "algorithm,function,error\nDE,1,45413");
              sheet.style(1, 2).format("dd. mmm").set();
            });

    assertRefused(write("dates.xlsx", workbook), "dates.xlsx, sheet A, line 2", "a date");
  }
}
