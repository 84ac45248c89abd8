package org.trialbook.formats.container.array;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.container.array.NpyHeader.Field;
import org.trialbook.formats.container.array.Variable.Structs;
import org.trialbook.formats.container.array.Variable.Unreadable;
import org.trialbook.formats.container.array.Variable.Values;
import org.trialbook.formats.grid.Place;

/** Reads NumPy's NPY and NPZ files. An array of objects is a pickle, and is never opened. */
public final class NumpyVariables {
  private static final Variable OBJECTS =
      new Unreadable(
          "it holds Python objects, which are not loaded since that could run code. Save arrays"
              + " of numbers or text, as in numpy.savez(path, JADE=errors).");

  private final ArrayLimits limits;

  private NumpyVariables(GridCollector grids) {
    limits = new ArrayLimits(grids);
  }

  public static void readNpy(Path path, GridCollector grids) throws IOException {
    try (InputStream bytes = Files.newInputStream(path)) {
      VariableGrids.add(Map.of("", new NumpyVariables(grids).read(bytes, grids.place())), grids);
    }
  }

  public static void readNpz(Path path, GridCollector grids) throws IOException {
    NumpyVariables reader = new NumpyVariables(grids);
    Map<String, Variable> variables = new LinkedHashMap<>();
    try (ZipFile zip = ZipFile.builder().setPath(path).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String name = entry.getName().replaceFirst("\\.npy$", "");
        try (InputStream bytes = zip.getInputStream(entry)) {
          variables.put(name, reader.read(bytes, grids.place("variable", name)));
        }
      }
    }
    VariableGrids.add(variables, grids);
  }

  private Variable read(InputStream source, Place place) throws IOException {
    DataInputStream bytes = new DataInputStream(new BufferedInputStream(source));
    NpyHeader header = NpyHeader.read(bytes, place, limits);
    List<NpyType> types = new ArrayList<>();
    for (Field field : header.fields()) {
      Optional<NpyType> type = NpyType.parse(field.type());
      if (type.isEmpty()) {
        return unknown(field.type());
      }
      types.add(type.get());
    }
    if (types.isEmpty()) {
      return new Unreadable("it holds records within records; save a flat table.");
    }
    Variable array = readData(bytes, header, types);
    if (bytes.read() >= 0) {
      throw place.error("more follows its array. Save several arrays with numpy.savez.");
    }
    return array;
  }

  private static Variable unknown(String type) {
    return type.matches("[<>|=]?O\\d*")
        ? OBJECTS
        : new Unreadable("its type " + Place.quote(type) + " is neither real numbers nor text.");
  }

  private Variable readData(DataInputStream bytes, NpyHeader header, List<NpyType> types)
      throws IOException {
    Shape shape = header.shape();
    double recordSize = 0;
    for (int index = 0; index < types.size(); index++) {
      Shape field = header.fields().get(index).shape();
      limits.spendElements(shape.times(field));
      recordSize += (double) field.size() * types.get(index).size();
    }
    long size = (long) (recordSize * (double) shape.size());
    if (!types.stream().allMatch(NpyType::isNumeric)) {
      limits.spendText(size);
    }
    byte[] data = new byte[Math.toIntExact(size)];
    bytes.readFully(data);
    if (size == 0) {
      return Variable.EMPTY;
    }
    if (types.size() == 1 && header.fields().get(0).name().isEmpty()) {
      NpyType type = types.get(0);
      return type.kind() == 'V' ? unknown("V") : values(shape, type, data, 0);
    }
    return records(header, types, data, (int) recordSize);
  }

  private static Values values(Shape shape, NpyType type, byte[] data, int start) {
    return new Values(shape, type.isNumeric(), at -> type.spell(data, start + at * type.size()));
  }

  private static Structs records(NpyHeader header, List<NpyType> types, byte[] data, int size) {
    Map<String, List<Variable>> fields = new LinkedHashMap<>();
    int offset = 0;
    for (int index = 0; index < types.size(); index++) {
      Field field = header.fields().get(index);
      NpyType type = types.get(index);
      int start = offset;
      if (type.kind() != 'V') {
        fields.put(
            field.name(),
            onDemand(
                data.length / size, at -> values(field.shape(), type, data, start + at * size)));
      }
      offset += (int) field.shape().size() * type.size();
    }
    return new Structs(header.shape(), fields);
  }

  /** A list that takes no memory of its own, since a table may have millions of fields. */
  private static List<Variable> onDemand(int size, IntFunction<Variable> element) {
    return new AbstractList<>() {
      @Override
      public Variable get(int index) {
        return element.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
