package org.trialbook.formats.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;

/**
 * A figure laid out as strokes, fills and labels, which the SVG, PDF and PNG writers copy one to
 * one. Lengths are in points, and y points down.
 */
final class Drawing {
  static final String INK = "#000000";
  static final String PAPER = "#FFFFFF";
  static final String FAINT = "#E3E3E3";
  static final String GREY = "#A8A8A8";

  /** The widths of one and of two columns of a journal page. */
  static final double ONE_COLUMN = 252;

  static final double TWO_COLUMNS = 504;
  static final double TITLE_SIZE = 8;
  static final double TEXT_SIZE = 7;
  static final double HAIRLINE = 0.5;

  /** How far below a text's middle its baseline lies, as a share of its size. */
  static final double HALF_HEIGHT = 0.35;

  private final List<Element> elements = new ArrayList<>();

  private final double width;
  private double height;

  /** Something drawn. */
  sealed interface Element {
    <X extends Exception> void paintOn(Canvas<X> canvas) throws X;
  }

  /** A file format's way to paint each kind of element, which may fail with {@code X}. */
  interface Canvas<X extends Exception> {
    void stroke(Stroke stroke) throws X;

    void fill(Fill fill) throws X;

    void label(Label label) throws X;
  }

  /** A line along a shape, with dashes in points. */
  record Stroke(Shape shape, String colour, double width, List<Double> dashes) implements Element {
    @Override
    public <X extends Exception> void paintOn(Canvas<X> canvas) throws X {
      canvas.stroke(this);
    }

    float[] dashArray() {
      float[] lengths = new float[dashes.size()];
      for (int index = 0; index < lengths.length; index++) {
        lengths[index] = dashes.get(index).floatValue();
      }
      return lengths;
    }
  }

  /** The inside of a shape. */
  record Fill(Shape shape, String colour, double opacity) implements Element {
    @Override
    public <X extends Exception> void paintOn(Canvas<X> canvas) throws X {
      canvas.fill(this);
    }
  }

  /** Text whose baseline passes through the point; if it is vertical, it reads upwards. */
  record Label(String text, double x, double y, double size, Anchor anchor, boolean vertical)
      implements Element {

    @Override
    public <X extends Exception> void paintOn(Canvas<X> canvas) throws X {
      canvas.label(this);
    }

    /** Moves text that starts at the origin to its place. */
    AffineTransform placement() {
      double lead =
          switch (anchor) {
            case START -> 0;
            case MIDDLE -> Typeface.width(text, size) / 2;
            case END -> Typeface.width(text, size);
          };
      AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
      placement.quadrantRotate(vertical ? -1 : 0);
      placement.translate(-lead, 0);
      return placement;
    }
  }

  /** The part of a text that lies at its point. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  Drawing(double width) {
    this.width = width;
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  List<Element> elements() {
    return elements;
  }

  /** Adds a strip at the bottom, and gives the y of its top. */
  double extend(double more) {
    height += more;
    return height - more;
  }

  void add(Element element) {
    elements.add(element);
  }

  void line(double fromX, double fromY, double toX, double toY, String colour) {
    stroke(new Line2D.Double(fromX, fromY, toX, toY), colour, HAIRLINE);
  }

  void stroke(Shape shape, String colour, double lineWidth) {
    add(new Stroke(shape, colour, lineWidth, List.of()));
  }

  void fill(Shape shape, String colour) {
    add(new Fill(shape, colour, 1));
  }

  /** Writes text whose middle is level with y. */
  void text(String text, double x, double y, double size, Anchor anchor) {
    add(new Label(text, x, y + size * HALF_HEIGHT, size, anchor, false));
  }

  /** Adds a centred line at the bottom, unless the text is empty. */
  void footnote(String text) {
    if (!text.isEmpty()) {
      text(text, width / 2, extend(2 * TEXT_SIZE) + TEXT_SIZE, TEXT_SIZE, Anchor.MIDDLE);
    }
  }

  /** Writes text that reads upwards and is centred on the point. */
  void verticalText(String text, double x, double y, double size) {
    add(new Label(text, x + size * HALF_HEIGHT, y, size, Anchor.MIDDLE, true));
  }
}
