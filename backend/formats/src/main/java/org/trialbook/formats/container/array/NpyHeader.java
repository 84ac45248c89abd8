package org.trialbook.formats.container.array;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trialbook.formats.grid.Place;

/**
 * The description at the start of a NumPy array. It is a Python dictionary, which is matched as
 * text and never evaluated.
 *
 * @param fields a record's fields, or one field without a name; none if records are nested
 */
record NpyHeader(Shape shape, List<Field> fields) {
  private static final byte[] MAGIC = "\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1);
  private static final String EXTENTS = "\\(([\\d\\s,L]*+)\\)";
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*+" + EXTENTS);
  private static final Pattern FORTRAN_ORDER = Pattern.compile("'fortran_order':\\s*+(True|False)");
  private static final Pattern DESCRIPTION = Pattern.compile("'descr':\\s*+(?:'([^']*+)'|\\[)");
  private static final Pattern FIELD =
      Pattern.compile(
          "\\G\\s*+\\((?:'([^']*+)'|\"([^\"]*+)\"),\\s*+'([^']*+)'(?:,\\s*+" + EXTENTS + ")?\\),?");

  /**
   * A part of each element.
   *
   * @param type as NumPy spells it, such as "&lt;f8"
   * @param shape of no axes, unless the field is an array itself
   */
  record Field(String name, String type, Shape shape) {}

  static NpyHeader read(DataInputStream bytes, Place place, ArrayLimits limits) throws IOException {
    if (!Arrays.equals(bytes.readNBytes(MAGIC.length), MAGIC)) {
      throw place.error("it is not a NumPy array.");
    }
    int version = bytes.readUnsignedShort() >> Byte.SIZE;
    long length =
        version == 1
            ? Short.toUnsignedLong(Short.reverseBytes(bytes.readShort()))
            : Integer.toUnsignedLong(Integer.reverseBytes(bytes.readInt()));
    limits.checkPart(length);
    limits.spendText(length);
    byte[] text = new byte[(int) length];
    bytes.readFully(text);
    return parse(
        new String(text, version < 3 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8),
        place);
  }

  private static NpyHeader parse(String text, Place place) {
    Matcher shape = SHAPE.matcher(text);
    Matcher order = FORTRAN_ORDER.matcher(text);
    Matcher description = DESCRIPTION.matcher(text);
    if (!shape.find() || !order.find() || !description.find()) {
      throw place.error("it is damaged: its header does not describe an array.");
    }
    List<Field> fields =
        description.group(1) == null
            ? fields(text.substring(description.end()))
            : List.of(new Field("", description.group(1), shape("", false)));
    return new NpyHeader(shape(shape.group(1), order.group(1).equals("True")), fields);
  }

  private static List<Field> fields(String list) {
    List<Field> fields = new ArrayList<>();
    int end = 0;
    for (Matcher field = FIELD.matcher(list); field.find(); end = field.end()) {
      String name = field.group(1) == null ? field.group(2) : field.group(1);
      String extents = field.group(4) == null ? "" : field.group(4);
      fields.add(new Field(name, field.group(3), shape(extents, false)));
    }
    return list.substring(end).stripLeading().startsWith("]") ? fields : List.of();
  }

  private static Shape shape(String extents, boolean fortranOrder) {
    int[] lengths =
        Arrays.stream(extents.split("\\D+"))
            .filter(digits -> !digits.isEmpty())
            .mapToInt(digits -> (int) Double.parseDouble(digits))
            .toArray();
    return new Shape(lengths, fortranOrder, true);
  }
}
