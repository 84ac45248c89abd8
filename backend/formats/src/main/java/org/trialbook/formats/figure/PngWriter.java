package org.trialbook.formats.figure;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a drawing into a PNG. Text is painted as shapes, so no font system is started. */
final class PngWriter implements Drawing.Canvas<RuntimeException> {
  private static final double PIXELS_A_POINT = 300.0 / 72;
  private static final double POINTS_A_METRE = 72 / 0.0254;

  /** A very tall figure gets a lower resolution, which bounds the memory that it takes. */
  private static final double MOST_PIXELS = 25e6;

  private final Graphics2D graphics;

  private PngWriter(Graphics2D graphics) {
    this.graphics = graphics;
  }

  static void write(Drawing drawing, String description, OutputStream out) throws IOException {
    double scale =
        Math.min(PIXELS_A_POINT, Math.sqrt(MOST_PIXELS / (drawing.width() * drawing.height())));
    int width = (int) Math.round(drawing.width() * scale);
    int height = (int) Math.round(drawing.height() * scale);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.scale(scale, scale);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    PngWriter canvas = new PngWriter(graphics);
    drawing.elements().forEach(element -> element.paintOn(canvas));
    graphics.dispose();
    encode(image, scale, description, out);
  }

  @Override
  public void stroke(Drawing.Stroke stroke) {
    float[] dashes = stroke.dashes().isEmpty() ? null : stroke.dashArray();
    graphics.setComposite(AlphaComposite.SrcOver);
    graphics.setColor(Color.decode(stroke.colour()));
    graphics.setStroke(
        new BasicStroke(
            (float) stroke.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.draw(stroke.shape());
  }

  @Override
  public void fill(Drawing.Fill fill) {
    graphics.setComposite(AlphaComposite.SrcOver.derive((float) fill.opacity()));
    graphics.setColor(Color.decode(fill.colour()));
    graphics.fill(fill.shape());
  }

  @Override
  public void label(Drawing.Label label) {
    graphics.setComposite(AlphaComposite.SrcOver);
    graphics.setColor(Color.BLACK);
    graphics.fill(
        label.placement().createTransformedShape(Typeface.outline(label.text(), label.size())));
  }

  /** Records the resolution too, so that a word processor places the figure at its true size. */
  private static void encode(
      BufferedImage image, double scale, String description, OutputStream out) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
      String pixelsAMetre = String.valueOf(Math.round(scale * POINTS_A_METRE));
      resolution.setAttribute("pixelsPerUnitXAxis", pixelsAMetre);
      resolution.setAttribute("pixelsPerUnitYAxis", pixelsAMetre);
      resolution.setAttribute("unitSpecifier", "meter");
      IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
      root.appendChild(resolution);
      root.appendChild(text("Description", description));
      metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadataNode text(String keyword, String text) {
    IIOMetadataNode entry = new IIOMetadataNode("iTXtEntry");
    entry.setAttribute("keyword", keyword);
    entry.setAttribute("compressionFlag", "FALSE");
    entry.setAttribute("compressionMethod", "0");
    entry.setAttribute("languageTag", "");
    entry.setAttribute("translatedKeyword", "");
    entry.setAttribute("text", text);
    IIOMetadataNode chunk = new IIOMetadataNode("iTXt");
    chunk.appendChild(entry);
    return chunk;
  }
}
