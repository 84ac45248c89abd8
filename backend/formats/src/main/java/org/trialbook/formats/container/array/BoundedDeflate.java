package org.trialbook.formats.container.array;

import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.DeflatePipelineFilter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;

/** Inflates a chunk of an HDF5 array. jHDF's own filter would go on until the memory is full. */
final class BoundedDeflate extends DeflatePipelineFilter {
  /** MATLAB writes chunks of 64 kB, and h5py of at most 1 MB. */
  private static final int LARGEST_CHUNK = 32 << 20;

  @Override
  public byte[] decode(byte[] compressed, int[] settings) {
    try (InputStream inflated = new InflaterInputStream(new ByteArrayInputStream(compressed))) {
      byte[] chunk = inflated.readNBytes(LARGEST_CHUNK);
      if (inflated.read() >= 0) {
        throw new HdfFilterException("a chunk of an array unpacks to more than 32 MB");
      }
      return chunk;
    } catch (IOException exception) {
      throw new HdfFilterException("a chunk of an array does not unpack", exception);
    }
  }
}
