package org.trialbook.formats.container.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.trialbook.formats.container.GridCollector;
import org.trialbook.formats.grid.Quota;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Source;

/** MFL's reader, which believes every size in a file, with the limits checked at each. */
final class GuardedMat5Reader extends Mat5Reader implements BufferAllocator {
  private final GridCollector grids;
  private final ArrayLimits limits;
  private final Quota numbersInMemory;
  private int depth;

  GuardedMat5Reader(Source source, GridCollector grids) {
    this(source, grids, grids.limits().cellQuota());
  }

  private GuardedMat5Reader(Source source, GridCollector grids, Quota numbersInMemory) {
    super(source);
    this.grids = grids;
    this.numbersInMemory = numbersInMemory;
    limits = new ArrayLimits(grids);
    setBufferAllocator(this);
    disableSubsystemProcessing();
  }

  /** Each compressed variable gets a reader of its own. */
  @Override
  protected Mat5Reader createChildReader(Source inflated) {
    return new GuardedMat5Reader(inflated, grids, numbersInMemory);
  }

  @Override
  public ByteBuffer allocate(int bytes) {
    long numbers = Integer.toUnsignedLong(bytes) / Double.BYTES;
    numbersInMemory.spend(limits.place(), "the size of its arrays", numbers);
    return ByteBuffer.allocate(bytes);
  }

  @Override
  public void release(ByteBuffer buffer) {
    // The heap's buffers need no release.
  }

  /** Flags, extents and names are read into memory that MFL takes by itself. */
  @Override
  protected Mat5Tag readTagWithExpectedType(Mat5Type expected) throws IOException {
    Mat5Tag tag = super.readTagWithExpectedType(expected);
    if (expected != Mat5Type.Matrix && expected != Mat5Type.UInt8) {
      long bytes = Integer.toUnsignedLong(tag.getNumBytes());
      limits.checkPart(bytes);
      limits.spendText(bytes);
    }
    return tag;
  }

  @Override
  protected Array readNestedArray() throws IOException {
    limits.checkDepth(++depth);
    Array nested = super.readNestedArray();
    depth--;
    return nested;
  }

  @Override
  protected Array readCell(EntryHeader header) throws IOException {
    limits.spendArrays(Shape.matlab(header.getDimensions()), 1);
    return super.readCell(header);
  }

  @Override
  protected Array[][] readValues(EntryHeader header, int fields, String[] names)
      throws IOException {
    limits.spendArrays(Shape.matlab(header.getDimensions()), fields);
    return super.readValues(header, fields, names);
  }
}
