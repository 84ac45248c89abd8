package org.trialbook.formats.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Copies a drawing into a one-page PDF 1.4, which every pdflatex includes without a warning. */
final class PdfWriter implements Drawing.Canvas<IOException> {
  private static final int ROUND_JOIN = 1;

  private final PDPageContentStream content;
  private final PDFont font;
  private final AffineTransform upwards;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

  private PdfWriter(PDPageContentStream content, PDFont font, double height) {
    this.content = content;
    this.font = font;
    this.upwards = new AffineTransform(1, 0, 0, -1, 0, height);
  }

  static void write(Drawing drawing, String description, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream fontFile = Typeface.open()) {
      PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
      document.addPage(page);
      document.getDocumentInformation().setSubject(description);
      PDFont font = PDType0Font.load(document, fontFile);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        new PdfWriter(content, font, drawing.height()).copy(drawing);
      }
      // The identifier would otherwise come from the clock, and equal figures would differ.
      document.setDocumentId((long) description.hashCode());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      bytes.writeTo(out);
    }
  }

  private void copy(Drawing drawing) throws IOException {
    content.setLineJoinStyle(ROUND_JOIN);
    for (Drawing.Element element : drawing.elements()) {
      content.saveGraphicsState();
      element.paintOn(this);
      content.restoreGraphicsState();
    }
  }

  @Override
  public void stroke(Drawing.Stroke stroke) throws IOException {
    content.setStrokingColor(colour(stroke.colour()));
    content.setLineWidth((float) stroke.width());
    content.setLineDashPattern(stroke.dashArray(), 0);
    path(stroke.shape());
    content.stroke();
  }

  @Override
  public void fill(Drawing.Fill fill) throws IOException {
    if (fill.opacity() < 1) {
      content.setGraphicsStateParameters(
          opacities.computeIfAbsent(fill.opacity(), PdfWriter::translucent));
    }
    content.setNonStrokingColor(colour(fill.colour()));
    path(fill.shape());
    content.fill();
  }

  @Override
  public void label(Drawing.Label label) throws IOException {
    AffineTransform place = new AffineTransform(upwards);
    place.concatenate(label.placement());
    place.scale(1, -1);
    content.beginText();
    content.setTextMatrix(new Matrix(place));
    for (Typeface.Run run : Typeface.runs(label.text())) {
      content.setFont(font, (float) run.size(label.size()));
      content.setTextRise((float) run.rise(label.size()));
      content.showText(Typeface.printable(run.text()));
    }
    content.endText();
  }

  private void path(Shape shape) throws IOException {
    float[] at = new float[6];
    for (PathIterator path = shape.getPathIterator(upwards); !path.isDone(); path.next()) {
      switch (path.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> content.moveTo(at[0], at[1]);
        case PathIterator.SEG_LINETO -> content.lineTo(at[0], at[1]);
        case PathIterator.SEG_CUBICTO -> content.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
        case PathIterator.SEG_CLOSE -> content.closePath();
        default -> throw new IllegalArgumentException("PDF has no quadratic curves");
      }
    }
  }

  private static PDExtendedGraphicsState translucent(double opacity) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant((float) opacity);
    return state;
  }

  private static PDColor colour(String css) {
    byte[] channels = HexFormat.of().parseHex(css.substring(1));
    float[] shares = new float[channels.length];
    for (int index = 0; index < shares.length; index++) {
      shares[index] = Byte.toUnsignedInt(channels[index]) / 255f;
    }
    return new PDColor(shares, PDDeviceRGB.INSTANCE);
  }
}
