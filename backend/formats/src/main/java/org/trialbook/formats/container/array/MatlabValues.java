package org.trialbook.formats.container.array;

import java.util.function.IntUnaryOperator;
import org.trialbook.formats.container.array.Variable.Unreadable;
import org.trialbook.formats.container.array.Variable.Values;

/** What MATLAB's values become, in whichever version of its file they are. */
final class MatlabValues {
  static final Variable COMPLEX = new Unreadable("it holds complex numbers.");
  static final Variable SPARSE = new Unreadable("it is a sparse matrix; save it as full(x).");

  private MatlabValues() {}

  /** A value of a class whose storage MATLAB does not document. */
  static Variable object(String className) {
    return new Unreadable(
        switch (className) {
          case "table", "timetable" ->
              "it is a MATLAB table; save it with writetable, or as table2struct(x).";
          case "string", "categorical" ->
              "it is a MATLAB " + className + "; save it as cellstr(x).";
          default -> "it is a MATLAB object or function, and not numbers or text.";
        });
  }

  /** A character array, as a column of its rows. */
  static Variable text(Shape shape, IntUnaryOperator character) {
    int rows = shape.extents()[0];
    int length = (int) (shape.size() / rows);
    return new Values(
        Shape.matlab(rows, 1),
        false,
        row -> {
          StringBuilder text = new StringBuilder(length);
          for (int column = 0; column < length; column++) {
            text.append((char) character.applyAsInt(row + column * rows));
          }
          return text.toString();
        });
  }
}
