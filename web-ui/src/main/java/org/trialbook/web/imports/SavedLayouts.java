package org.trialbook.web.imports;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.trialbook.formats.grid.Place;
import org.trialbook.formats.read.Findings;
import org.trialbook.formats.read.ReadOptions;
import org.trialbook.formats.read.layout.LayoutFile;
import org.trialbook.formats.text.TextDecoding;
import org.trialbook.web.shell.FilePicker;
import org.trialbook.web.shell.Html;

/** Saves how a file is read as a layout file, and takes one that was saved before. */
final class SavedLayouts extends Div {
  private static final int LARGEST_FILE = 100_000;

  private final Consumer<ReadOptions> choose;
  private final Div download = new Div();

  SavedLayouts(Consumer<ReadOptions> choose, Consumer<String> showFailure) {
    this.choose = choose;
    FilePicker picker = new FilePicker("Use a saved layout", this::read, showFailure);
    picker.setDropAllowed(false);
    addClassNames("row", "saved-layouts");
    add(download, picker, new Button("Undo my changes", click -> choose.accept(ReadOptions.NONE)));
  }

  void offer(Findings findings) {
    String text = LayoutFile.format(findings.layout());
    Html.replace(download, TextDownload.of("Save this layout", findings.name() + ".layout", text));
  }

  void withdraw() {
    download.removeAll();
  }

  private Runnable read(String fileName, InputStream content) throws IOException {
    byte[] bytes = content.readNBytes(LARGEST_FILE + 1);
    if (bytes.length > LARGEST_FILE) {
      throw Place.of(fileName).error("it is too large to be a layout.");
    }
    ReadOptions saved = LayoutFile.parse(fileName, TextDecoding.decode(bytes));
    return () -> choose.accept(saved);
  }
}
