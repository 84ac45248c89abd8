package org.trialbook.formats.figure;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Copies a drawing into SVG. */
final class SvgWriter implements Drawing.Canvas<XMLStreamException> {
  /** The letter and the count of numbers of each of {@link PathIterator}'s kinds of segment. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] ARGUMENTS = {2, 2, 4, 6, 0};

  private final XMLStreamWriter xml;

  private SvgWriter(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static void write(Drawing drawing, String description, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    try {
      new SvgWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .document(drawing, description);
    } catch (XMLStreamException e) {
      throw new IOException("Cannot write the SVG figure", e);
    }
    text.flush();
  }

  private void document(Drawing drawing, String description) throws XMLStreamException {
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    xml.writeAttribute("width", number(drawing.width()) + "pt");
    xml.writeAttribute("height", number(drawing.height()) + "pt");
    xml.writeAttribute(
        "viewBox", "0 0 " + number(drawing.width()) + " " + number(drawing.height()));
    xml.writeAttribute("font-family", Typeface.FAMILIES);
    xml.writeAttribute("stroke-linejoin", "round");
    xml.writeAttribute("role", "img");
    xml.writeStartElement("desc");
    xml.writeCharacters(description);
    xml.writeEndElement();
    xml.writeEmptyElement("rect");
    xml.writeAttribute("width", "100%");
    xml.writeAttribute("height", "100%");
    xml.writeAttribute("fill", Drawing.PAPER);
    for (Drawing.Element element : drawing.elements()) {
      xml.writeCharacters("\n");
      element.paintOn(this);
    }
    xml.writeEndDocument();
    xml.flush();
  }

  @Override
  public void stroke(Drawing.Stroke stroke) throws XMLStreamException {
    path(stroke.shape(), "none");
    xml.writeAttribute("stroke", stroke.colour());
    xml.writeAttribute("stroke-width", number(stroke.width()));
    if (!stroke.dashes().isEmpty()) {
      List<String> lengths = stroke.dashes().stream().map(SvgWriter::number).toList();
      xml.writeAttribute("stroke-dasharray", String.join(" ", lengths));
    }
  }

  @Override
  public void fill(Drawing.Fill fill) throws XMLStreamException {
    path(fill.shape(), fill.colour());
    if (fill.opacity() < 1) {
      xml.writeAttribute("fill-opacity", number(fill.opacity()));
    }
  }

  private void path(Shape shape, String fill) throws XMLStreamException {
    StringJoiner data = new StringJoiner(" ");
    double[] points = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(points);
      data.add(COMMANDS.substring(kind, kind + 1));
      Arrays.stream(points, 0, ARGUMENTS[kind]).forEach(value -> data.add(number(value)));
    }
    xml.writeEmptyElement("path");
    xml.writeAttribute("d", data.toString());
    xml.writeAttribute("fill", fill);
  }

  @Override
  public void label(Drawing.Label label) throws XMLStreamException {
    String place = "translate(" + number(label.x()) + " " + number(label.y()) + ")";
    xml.writeStartElement("text");
    xml.writeAttribute("transform", label.vertical() ? place + " rotate(-90)" : place);
    xml.writeAttribute("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT));
    double level = 0;
    for (Typeface.Run run : Typeface.runs(label.text())) {
      xml.writeStartElement("tspan");
      xml.writeAttribute("font-size", number(run.size(label.size())));
      xml.writeAttribute("dy", number(level - run.rise(label.size())));
      xml.writeCharacters(run.text());
      xml.writeEndElement();
      level = run.rise(label.size());
    }
    xml.writeEndElement();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }
}
