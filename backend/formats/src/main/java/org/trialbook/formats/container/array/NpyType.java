package org.trialbook.formats.container.array;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialbook.core.Decimals;

/**
 * A NumPy type of numbers or text.
 *
 * @param kind NumPy's letter; V stands for the padding between a record's fields
 * @param size the bytes of one value
 */
record NpyType(char kind, int size, ByteOrder order) {
  private static final Pattern KNOWN =
      Pattern.compile("([<>|=]?)(f[248]|[iu][1248]|b1|[USV]\\d{1,7})");
  private static final int HALF_FRACTION_BITS = 10;
  private static final int HALF_LARGEST_EXPONENT = 31;

  /** The type that a text such as "&lt;f8" spells, if it can be read. */
  static Optional<NpyType> parse(String spelled) {
    Matcher type = KNOWN.matcher(spelled);
    if (!type.matches()) {
      return Optional.empty();
    }
    char kind = type.group(2).charAt(0);
    int size = Integer.parseInt(type.group(2).substring(1)) * (kind == 'U' ? Integer.BYTES : 1);
    boolean big = type.group(1).equals(">");
    return Optional.of(
        new NpyType(kind, size, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
  }

  boolean isNumeric() {
    return "fiub".indexOf(kind) >= 0;
  }

  /** The value that starts at an offset. */
  String spell(byte[] data, int offset) {
    ByteBuffer value = ByteBuffer.wrap(data, offset, size).order(order);
    return switch (kind) {
      case 'f' -> Decimals.exact(floating(value));
      case 'i' -> Long.toString(signed(value));
      case 'u', 'b' ->
          Long.toUnsignedString(signed(value) & (-1L >>> (Long.SIZE - size * Byte.SIZE)));
      default -> new String(data, offset, size, charset()).replace("\0", "");
    };
  }

  private Charset charset() {
    if (kind != 'U') {
      return StandardCharsets.UTF_8;
    }
    return Charset.forName(order == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
  }

  private long signed(ByteBuffer value) {
    return switch (size) {
      case Byte.BYTES -> value.get();
      case Short.BYTES -> value.getShort();
      case Integer.BYTES -> value.getInt();
      default -> value.getLong();
    };
  }

  private double floating(ByteBuffer value) {
    return switch (size) {
      case Short.BYTES -> half(value.getShort());
      case Float.BYTES -> value.getFloat();
      default -> value.getDouble();
    };
  }

  /** IEEE 754's binary16, which Java 17 lacks. */
  private static double half(short bits) {
    int exponent = (bits >> HALF_FRACTION_BITS) & HALF_LARGEST_EXPONENT;
    int fraction = bits & ((1 << HALF_FRACTION_BITS) - 1);
    double magnitude =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case HALF_LARGEST_EXPONENT -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb((double) (fraction + (1 << HALF_FRACTION_BITS)), exponent - 25);
        };
    return bits < 0 ? -magnitude : magnitude;
  }
}
