package org.trialbook.formats.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.trialbook.core.Decimals;
import org.trialbook.formats.text.SpreadsheetText;

/** Writes records as CSV in UTF-8. Numbers read back exactly. */
public final class CsvExport {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  private CsvExport() {}

  /** Writes the records and leaves the stream open. */
  public static void write(Records records, OutputStream out) throws IOException {
    CSVPrinter csv =
        new CSVPrinter(
            new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), FORMAT);
    csv.printRecord(records.names().stream().map(SpreadsheetText::protect).toList());
    Fields fields = new Fields(csv);
    for (List<Records.Value> line : records.lines()) {
      for (Records.Value value : line) {
        value.writeTo(fields);
      }
      csv.println();
    }
    csv.flush();
  }

  private record Fields(CSVPrinter csv) implements Records.FieldWriter {
    @Override
    public void text(String text) throws IOException {
      csv.print(SpreadsheetText.protect(text));
    }

    @Override
    public void number(double value) throws IOException {
      csv.print(Decimals.exact(value));
    }

    @Override
    public void nothing() throws IOException {
      csv.print("");
    }
  }
}
