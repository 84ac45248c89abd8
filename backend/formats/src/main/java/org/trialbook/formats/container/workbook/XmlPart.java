package org.trialbook.formats.container.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.trialbook.formats.container.GuardedStream;
import org.trialbook.formats.grid.FileLimits;
import org.trialbook.formats.grid.Place;

/** Walks through the elements of a workbook's XML, within the limits on length and nesting. */
final class XmlPart implements AutoCloseable {
  private final Place place;
  private final FileLimits limits;
  private final GuardedStream bytes;
  private final XMLStreamReader xml;
  private int depth;

  XmlPart(InputStream source, Place place, FileLimits limits) throws IOException {
    this.place = place;
    this.limits = limits;
    bytes = new GuardedStream(source, place, limits);
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      xml = factory.createXMLStreamReader(bytes);
    } catch (XMLStreamException exception) {
      bytes.close();
      throw place.unreadable(exception);
    }
  }

  /** What follows, up to the next call, may be as long as a line. */
  void startPart(Place where, String subject) {
    bytes.startPart(where, subject);
  }

  /** The number of elements that are open. */
  int depth() {
    return depth;
  }

  /**
   * Moves to the start of the next element within the one that is open at a depth.
   *
   * @param within 0 for the whole document
   * @return false at that element's end
   */
  boolean nextElement(int within) {
    while (nextElementOrText(within)) {
      if (xml.isStartElement()) {
        return true;
      }
    }
    return false;
  }

  /** As {@link #nextElement}, but it also stops at text. */
  boolean nextElementOrText(int within) {
    try {
      while (depth >= within && xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          limits.checkDepth(place, ++depth);
          return true;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (isText()) {
          return true;
        }
      }
      return false;
    } catch (XMLStreamException exception) {
      throw place.unreadable(exception);
    }
  }

  /** Moves to the end of the element that has just started. */
  void skipElement() {
    int within = depth;
    while (nextElement(within)) {
      startPart(place, "a part of it");
    }
  }

  boolean isText() {
    return xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA;
  }

  String text() {
    return xml.getText();
  }

  /** The element's name, without its prefix. */
  String name() {
    return xml.getLocalName();
  }

  /** The first attribute of this name under any prefix; empty if there is none. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
