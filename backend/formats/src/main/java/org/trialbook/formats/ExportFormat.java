package org.trialbook.formats;

import java.util.Arrays;
import java.util.List;
import org.trialbook.core.Names;

/** The forms in which a comparison can be exported. */
public enum ExportFormat {
  TEXT("Plain text", "txt", "text/plain; charset=utf-8", Content.TABLES),
  MD("Markdown", "md", "text/markdown; charset=utf-8", Content.TABLES),
  LATEX("LaTeX", "tex", "application/x-tex; charset=utf-8", Content.TABLES),
  HTML("HTML", "html", "text/html; charset=utf-8", Content.TABLES),
  CSV("CSV", "csv", "text/csv; charset=utf-8", Content.TABLES),
  JSON("JSON", "json", "application/json", Content.TABLES),
  XLSX(
      "Excel",
      "xlsx",
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
      Content.TABLES),
  SVG("SVG", "svg", "image/svg+xml", Content.FIGURE),
  PDF("PDF", "pdf", "application/pdf", Content.FIGURE),
  PNG("PNG", "png", "image/png", Content.FIGURE),
  PAPER("Paper (zip)", "zip", "application/zip", Content.WHOLE),
  METHODS("Methods", "txt", "text/plain; charset=utf-8", Content.WHOLE),
  BIBTEX("BibTeX", "bib", "application/x-bibtex; charset=utf-8", Content.WHOLE);

  /** What a format shows. */
  public enum Content {
    TABLES,
    FIGURE,
    WHOLE
  }

  private final String title;
  private final String extension;
  private final String mediaType;
  private final Content content;

  ExportFormat(String title, String extension, String mediaType, Content content) {
    this.title = title;
    this.extension = extension;
    this.mediaType = mediaType;
    this.content = content;
  }

  /** The formats that show this content. */
  public static List<ExportFormat> of(Content content) {
    return Arrays.stream(values()).filter(format -> format.content == content).toList();
  }

  /** Its name in a menu. */
  public String title() {
    return title;
  }

  public Content content() {
    return content;
  }

  /** Whether its bytes would garble a terminal. */
  public boolean isBinary() {
    return switch (this) {
      case XLSX, PDF, PNG, PAPER -> true;
      case TEXT, MD, LATEX, HTML, CSV, JSON, SVG, METHODS, BIBTEX -> false;
    };
  }

  String extension() {
    return extension;
  }

  String mediaType() {
    return mediaType;
  }

  /** Its name in URLs and flags. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
