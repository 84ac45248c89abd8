package org.trialbook.suites.cec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trialbook.core.kernel.LinearMap;
import org.trialbook.core.kernel.Rows;
import org.trialbook.core.problem.Batch;
import org.trialbook.core.problem.Noise;
import org.trialbook.suites.common.Formula;
import org.trialbook.suites.common.Objective;
import org.trialbook.suites.common.Workspace;

/** A sum of blocks, each of a consecutive part of the shifted, rotated and permuted point. */
record Hybrid(List<Part> parts) implements Recipe {
  /** A block and its share of the coordinates. */
  record Part(Block block, int tenths) {}

  static Hybrid of(Part... parts) {
    return new Hybrid(List.of(parts));
  }

  @Override
  public boolean reads(DataFile.Kind kind) {
    return true;
  }

  /** The organisers' elliptic function of one coordinate is NaN. */
  @Override
  public List<Integer> dimensions(List<Integer> ofSuite) {
    return ofSuite.stream().filter(dimension -> !hasEllipticOfOne(dimension)).toList();
  }

  private boolean hasEllipticOfOne(int dimension) {
    int[] sizes = sizes(dimension);
    return IntStream.range(0, sizes.length)
        .anyMatch(k -> parts.get(k).block() == Block.ELLIPTIC && sizes[k] == 1);
  }

  @Override
  public boolean isCramped(int dimension) {
    return roundedSizes(dimension)[0] < 1;
  }

  /** Where the shares leave the first part nothing, all parts but the last get one coordinate. */
  private int[] sizes(int dimension) {
    int[] sizes = roundedSizes(dimension);
    if (isCramped(dimension)) {
      Arrays.fill(sizes, 1);
      sizes[sizes.length - 1] += dimension - sizes.length;
    }
    return sizes;
  }

  /** The first part takes what the others leave. Only CEC2020 has shares that need rounding up. */
  private int[] roundedSizes(int dimension) {
    int[] sizes = parts.stream().mapToInt(part -> (part.tenths() * dimension + 9) / 10).toArray();
    sizes[0] += dimension - Arrays.stream(sizes).sum();
    return sizes;
  }

  @Override
  public Objective build(Placement placement) {
    double[] centre = placement.centre();
    double[][] matrix = placement.permutedMatrix();
    List<Term> terms = new ArrayList<>();
    int[] sizes = sizes(placement.dimension());
    int next = 0;
    for (int k = 0; k < sizes.length; k++) {
      Part part = parts.get(k);
      int size = sizes[k];
      // The organisers' Schaffer F7 reads the start of the whole vector in place of its own part.
      int first = part.block() == Block.SCHAFFER_F7 ? 0 : next;
      terms.add(Term.of(part.block(), Arrays.copyOfRange(matrix, first, first + size), centre));
      next += size;
    }
    return new Sum(centre, terms.toArray(Term[]::new));
  }

  /** One part, with the rows of the matrix that give it and scratch space of its own size. */
  private record Term(LinearMap rows, Formula formula, Workspace workspace) {
    static Term of(Block block, double[][] rows, double[] centre) {
      double[][] scaled = new double[rows.length][];
      Arrays.setAll(
          scaled, i -> Arrays.stream(rows[i]).map(entry -> entry * block.scale).toArray());
      return new Term(
          LinearMap.timesColumn(scaled),
          block.formula(Arrays.copyOf(centre, rows.length)),
          new Workspace(rows.length, Noise.OFF));
    }

    void evaluate(Batch shifted, double[] results) {
      Batch part = workspace.rotated(shifted);
      rows.apply(shifted, part);
      formula.evaluate(part, workspace, results);
    }
  }

  private record Sum(double[] centre, Term[] terms) implements Objective {
    @Override
    public void evaluate(Batch x, Workspace workspace, double[] results) {
      Batch shifted = workspace.shifted(x);
      double[] values = workspace.perPoint(x);
      Rows.shift(x, centre, 1, shifted);
      Arrays.fill(results, 0, x.count(), 0);
      for (Term term : terms) {
        term.evaluate(shifted, values);
        for (int n = 0; n < x.count(); n++) {
          results[n] += values[n];
        }
      }
    }
  }
}
