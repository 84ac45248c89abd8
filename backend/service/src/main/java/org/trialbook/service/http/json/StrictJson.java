package org.trialbook.service.http.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;

/**
 * Reads the JSON bodies of all routes. It takes numbers as Python and MATLAB spell them, and
 * refuses what a lenient reader would get wrong unseen: a misspelt field, or 1.5 as a count.
 */
public final class StrictJson {
  private static final int MOST_MEGABYTES = 32;
  private static final String NO_OBJECT = "This route needs one JSON object as its body.";

  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxDocumentLength((long) MOST_MEGABYTES << 20)
                          .build())
                  .build())
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .addModule(JsonNumbers.module())
          .build();

  private StrictJson() {}

  /** The body as a record; bad input, naming the field, if it does not fit. */
  public static <T> T read(InputStream body, Class<T> type) throws IOException {
    return type.cast(read(body, MAPPER.readerFor(type)));
  }

  /** The same for a protocol of others, to which they may add fields. */
  public static <T> T readKnownFields(InputStream body, Class<T> type) throws IOException {
    return type.cast(
        read(
            body,
            MAPPER.readerFor(type).without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)));
  }

  private static Object read(InputStream body, ObjectReader reader) throws IOException {
    try {
      Object value = reader.readValue(body);
      if (value == null) {
        throw new BadInputException(NO_OBJECT);
      }
      return value;
    } catch (JsonProcessingException failure) {
      throw new BadInputException(describe(failure), failure);
    }
  }

  private static String describe(JsonProcessingException failure) {
    if (failure instanceof UnrecognizedPropertyException unknown) {
      List<String> known =
          unknown.getKnownPropertyIds().stream().map(String::valueOf).sorted().toList();
      return Names.unknown("field", unknown.getPropertyName(), known);
    }
    if (failure instanceof StreamConstraintsException
        || failure.getCause() instanceof StreamConstraintsException) {
      return "The body is over the limit of "
          + MOST_MEGABYTES
          + " MB, or has a value that is too long or too deep.";
    }
    if (!(failure instanceof JsonMappingException mapping)) {
      return "The body is not JSON: " + failure.getOriginalMessage();
    }
    if (mapping.getPath().isEmpty()) {
      return NO_OBJECT;
    }
    return "The field '" + fieldOf(mapping) + "' " + complaint(mapping);
  }

  private static String complaint(JsonMappingException failure) {
    if (failure.getCause() instanceof BadInputException explained) {
      return explained.getMessage();
    }
    return failure instanceof MismatchedInputException
        ? "has the wrong type. /q/openapi describes it."
        : "is not JSON: " + failure.getOriginalMessage();
  }

  private static String fieldOf(JsonMappingException failure) {
    return failure.getPath().stream()
        .map(JsonMappingException.Reference::getFieldName)
        .filter(Objects::nonNull)
        .collect(Collectors.joining("."));
  }
}
