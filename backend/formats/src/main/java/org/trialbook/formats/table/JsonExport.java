package org.trialbook.formats.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.trialbook.analysis.comparison.Comparison;
import org.trialbook.analysis.comparison.Rankings;
import org.trialbook.analysis.table.MeanRank;
import org.trialbook.analysis.table.Table;
import org.trialbook.core.Decimals;

/**
 * Writes JSON whose numbers read back exactly. JSON has no NaN or infinity, so these are the
 * strings "NaN", "Infinity" and "-Infinity"; what is not defined is null.
 */
public final class JsonExport {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private final JsonGenerator json;

  private JsonExport(JsonGenerator json) {
    this.json =
        json.setPrettyPrinter(
            new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }

  /** The summary, a record for each cell, and Friedman's ranks. */
  public static void write(Comparison comparison, OutputStream out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      new JsonExport(json).comparison(comparison);
    }
    out.write('\n');
  }

  /** One table, with an array for each row. */
  public static void write(Table table, OutputStream out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      new JsonExport(json).table(table);
    }
    out.write('\n');
  }

  private void comparison(Comparison comparison) throws IOException {
    json.writeStartObject();
    json.writeStringField("summary", comparison.summary());
    int reference = comparison.reference();
    json.writeStringField(
        "reference", reference < 0 ? null : comparison.columns().get(reference).label());
    texts("warnings", comparison.warningMessages());
    texts("notes", comparison.notes());
    cells(Records.ofCells(comparison));
    friedman(comparison);
    json.writeEndObject();
  }

  private void cells(Records records) throws IOException {
    json.writeArrayFieldStart("cells");
    for (List<Records.Value> line : records.lines()) {
      json.writeStartObject();
      for (int index = 0; index < line.size(); index++) {
        json.writeFieldName(records.names().get(index));
        value(line.get(index));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void friedman(Comparison comparison) throws IOException {
    Rankings rankings = MeanRank.rankings(comparison).orElse(null);
    json.writeObjectFieldStart("friedman");
    json.writeObjectFieldStart("meanRanks");
    for (int place = 0; rankings != null && place < rankings.columns().size(); place++) {
      json.writeFieldName(comparison.columns().get(rankings.columns().get(place)).label());
      number(rankings.friedman().meanRanks()[place]);
    }
    json.writeEndObject();
    if (rankings != null) {
      json.writeFieldName("statistic");
      number(rankings.friedman().test().statistic());
      json.writeFieldName("p");
      number(rankings.friedman().test().p());
    }
    json.writeEndObject();
  }

  private void table(Table table) throws IOException {
    Records records = Records.of(table);
    json.writeStartObject();
    json.writeStringField("caption", table.caption());
    texts("columns", records.names());
    json.writeArrayFieldStart("rows");
    for (List<Records.Value> line : records.lines()) {
      json.writeStartArray();
      for (Records.Value value : line) {
        value(value);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    // Release 0.1.0 gave the warnings among the notes, where programs may look for them.
    texts("notes", Stream.concat(table.notes().stream(), table.warnings().stream()).toList());
    texts("warnings", table.warnings());
    json.writeEndObject();
  }

  private void texts(String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private void value(Records.Value value) throws IOException {
    value.writeTo(new Fields());
  }

  private void number(double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(Decimals.exact(value));
    } else {
      json.writeString(Decimals.exact(value));
    }
  }

  private final class Fields implements Records.FieldWriter {
    @Override
    public void text(String text) throws IOException {
      json.writeString(text);
    }

    @Override
    public void number(double value) throws IOException {
      JsonExport.this.number(value);
    }

    @Override
    public void nothing() throws IOException {
      json.writeNull();
    }
  }
}
