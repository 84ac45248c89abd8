package org.trialbook.service.http.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Decimals;

/**
 * Numbers in JSON as scripts write them: in quotes or not, a count as 3e5, NaN as null, and a list
 * of one number as that number.
 */
final class JsonNumbers {
  private static final int LONGEST_QUOTE = 40;

  private JsonNumbers() {}

  @FunctionalInterface
  private interface Reading<T> {
    T from(JsonParser parser) throws IOException;
  }

  @FunctionalInterface
  private interface Step {
    void take() throws IOException;
  }

  static SimpleModule module() {
    return new SimpleModule()
        .addDeserializer(Double.class, deserializer(JsonNumbers::real))
        .addDeserializer(Long.class, deserializer(JsonNumbers::whole))
        .addDeserializer(Integer.class, deserializer(JsonNumbers::small))
        .addDeserializer(double[].class, deserializer(JsonNumbers::reals))
        .addDeserializer(long[].class, deserializer(JsonNumbers::wholes));
  }

  private static <T> JsonDeserializer<T> deserializer(Reading<T> reading) {
    return new JsonDeserializer<>() {
      @Override
      public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return reading.from(parser);
      }
    };
  }

  private static double[] reals(JsonParser parser) throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    forEachItem(parser, () -> numbers.add(real(parser)));
    return numbers.build().toArray();
  }

  private static long[] wholes(JsonParser parser) throws IOException {
    LongStream.Builder numbers = LongStream.builder();
    forEachItem(parser, () -> numbers.add(whole(parser)));
    return numbers.build().toArray();
  }

  private static void forEachItem(JsonParser parser, Step step) throws IOException {
    if (!parser.isExpectedStartArrayToken()) {
      step.take();
      return;
    }
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      step.take();
    }
  }

  private static double real(JsonParser parser) throws IOException {
    if (parser.currentToken().isNumeric()) {
      return parser.getDoubleValue();
    }
    if (parser.currentToken() == JsonToken.VALUE_NULL) {
      return Double.NaN;
    }
    String text = parser.getText();
    return Decimals.parseResult(text).orElseThrow(() -> unfit("a number", text));
  }

  private static long whole(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
      return parser.getLongValue();
    }
    String text = parser.getText();
    return Decimals.parseWhole(text).orElseThrow(() -> unfit("a whole number of 64 bits", text));
  }

  private static int small(JsonParser parser) throws IOException {
    long number = whole(parser);
    if (number != (int) number) {
      throw unfit("a whole number of 32 bits", parser.getText());
    }
    return (int) number;
  }

  private static BadInputException unfit(String expected, String text) {
    String start = text.substring(0, Math.min(text.length(), LONGEST_QUOTE));
    return new BadInputException("needs " + expected + " where it has '" + start + "'.");
  }
}
