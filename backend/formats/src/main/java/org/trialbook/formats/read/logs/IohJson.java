package org.trialbook.formats.read.logs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import org.trialbook.core.BadInputException;
import org.trialbook.formats.grid.FileLimits;
import org.trialbook.formats.grid.Limit;
import org.trialbook.formats.grid.Numerals;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.grid.TextFile;
import org.trialbook.formats.read.ReadLimits;

/** Parses IOHprofiler's JSON index within the limits, and checks the types of its fields. */
public final class IohJson {
  private final FileLimits limits;
  private final ObjectMapper mapper;

  public IohJson(ReadLimits readLimits) {
    limits = readLimits.perFile();
    StreamReadConstraints constraints =
        StreamReadConstraints.builder()
            .maxNestingDepth(limits.nesting())
            .maxDocumentLength(limits.textBytes())
            .maxStringLength(limits.lineBytes())
            .maxTokenCount(limits.cells())
            .build();
    mapper =
        new ObjectMapper(
            JsonFactory.builder()
                .streamReadConstraints(constraints)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build());
  }

  public JsonNode parse(TextFile file) {
    try (Reader text = file.open()) {
      return mapper.readTree(text);
    } catch (StreamConstraintsException exception) {
      throw refusal(Place.of(file.name()), exception.getOriginalMessage());
    } catch (JsonProcessingException exception) {
      JsonLocation location = exception.getLocation();
      throw new Place(file.name(), location == null ? 0 : location.getLineNr())
          .error("this is not valid JSON: " + exception.getOriginalMessage());
    } catch (IOException exception) {
      throw Place.of(file.name()).unreadable(exception);
    }
  }

  /** Jackson tells only in words which of its constraints was passed. */
  private BadInputException refusal(Place place, String message) {
    if (message.contains("getMaxNestingDepth")) {
      return Limit.NESTING.refusal(place, "its content", limits.nesting());
    } else if (message.contains("getMaxDocumentLength")) {
      return Limit.TEXT_BYTES.refusal(place, "it", limits.textBytes());
    } else if (message.contains("getMaxStringLength")) {
      return Limit.LINE_BYTES.refusal(place, "a text in it", limits.lineBytes());
    } else if (message.contains("getMaxTokenCount")) {
      return Limit.CELLS.refusal(place, "the number of its values", limits.cells());
    }
    return place.error("a name or a number in it is too long.");
  }

  static JsonNode list(Place place, JsonNode parent, String name) {
    if (!parent.path(name).isArray()) {
      throw place.error("the list '" + name + "' is missing.");
    }
    return parent.path(name);
  }

  static long count(Place place, JsonNode parent, String name, long largest) {
    double value = Numerals.withPoint(parent.path(name).asText()).orElse(-1);
    if (value < 0 || value > (double) largest || value != Math.rint(value)) {
      throw place.error("'" + name + "' must be a whole number from 0 to " + largest + ".");
    }
    return (long) value;
  }
}
