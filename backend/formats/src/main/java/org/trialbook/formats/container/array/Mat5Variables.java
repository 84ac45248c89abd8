package org.trialbook.formats.container.array;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.trialbook.core.Decimals;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.container.array.Variable.CellArray;
import org.trialbook.formats.container.array.Variable.Structs;
import org.trialbook.formats.container.array.Variable.Values;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Opaque;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads a MAT file of the versions 5, 6 and 7. */
public final class Mat5Variables {
  private static final int HEADER_SIZE = 128;
  private static final int TAG_SIZE = 8;

  private final ArrayLimits limits;

  private Mat5Variables(ArrayLimits limits) {
    this.limits = limits;
  }

  public static void read(Path path, GridCollector grids) throws IOException {
    Mat5Variables reader = new Mat5Variables(new ArrayLimits(grids));
    Map<String, Variable> variables = new LinkedHashMap<>();
    try (Source source = Sources.openStreamingFile(path.toFile())) {
      for (MatFile.Entry entry : new GuardedMat5Reader(source, grids).readMat().getEntries()) {
        if (!entry.getName().isEmpty()) {
          variables.put(entry.getName(), reader.convert(entry.getValue()));
        }
      }
    }
    reader.checkWhole(path);
    VariableGrids.add(variables, grids);
  }

  /** MFL stops short of a compressed variable's checksum, and takes a cut tag for the end. */
  private void checkWhole(Path path) throws IOException {
    try (DataInputStream file = new DataInputStream(Files.newInputStream(path))) {
      boolean little = file.readNBytes(HEADER_SIZE)[HEADER_SIZE - 2] == 'I';
      ByteBuffer tag = ByteBuffer.allocate(TAG_SIZE);
      tag.order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      while (file.available() > 0) {
        file.readFully(tag.array());
        InputStream variable = part(file, Integer.toUnsignedLong(tag.getInt(Integer.BYTES)));
        if (tag.getInt(0) == Mat5Type.Compressed.id()) {
          checkSum(variable);
        }
        variable.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  private void checkSum(InputStream compressed) throws IOException {
    try (InputStream inflated = new InflaterInputStream(compressed)) {
      part(inflated, 8 * limits.mostBytes()).transferTo(OutputStream.nullOutputStream());
    }
  }

  private static InputStream part(InputStream bytes, long size) throws IOException {
    return BoundedInputStream.builder()
        .setInputStream(bytes)
        .setMaxCount(size)
        .setPropagateClose(false)
        .get();
  }

  private Variable convert(Array array) {
    Shape shape = Shape.matlab(array.getDimensions());
    if (array instanceof Opaque opaque) {
      return MatlabValues.object(opaque.getClassName());
    } else if (shape.size() == 0) {
      return Variable.EMPTY;
    } else if (array instanceof Sparse) {
      return MatlabValues.SPARSE;
    } else if (array instanceof Matrix matrix) {
      limits.spendElements(shape);
      return matrix.isComplex()
          ? MatlabValues.COMPLEX
          : new Values(shape, true, position -> Decimals.exact(matrix.getDouble(position)));
    } else if (array instanceof Char text) {
      limits.spendElements(shape);
      return MatlabValues.text(shape, text::getChar);
    } else if (array instanceof Cell cell) {
      return new CellArray(shape, positions(shape).mapToObj(at -> convert(cell.get(at))).toList());
    }
    return array instanceof Struct struct ? structs(shape, struct) : MatlabValues.object("");
  }

  private Structs structs(Shape shape, Struct struct) {
    Map<String, List<Variable>> fields = new LinkedHashMap<>();
    for (String field : struct.getFieldNames()) {
      fields.put(field, positions(shape).mapToObj(at -> convert(struct.get(field, at))).toList());
    }
    return new Structs(shape, fields);
  }

  private static IntStream positions(Shape shape) {
    return IntStream.range(0, (int) shape.size());
  }
}
