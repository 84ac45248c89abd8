package org.trialbook.web.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.server.streams.UploadEvent;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** A button that takes one file. It is read on its request's thread, away from the page. */
public final class FilePicker extends Upload {
  /** Reads a file, and gives what the page is to do about it. */
  public interface Reader {
    Runnable read(String fileName, InputStream content) throws IOException;
  }

  /** A picker that shows a readable message if its reader fails. */
  public FilePicker(String title, Reader reader, Consumer<String> showFailure) {
    UI page = UI.getCurrent();
    setUploadHandler(
        event -> page.accessLater(outcome(event, reader, showFailure), () -> {}).run());
    setUploadButton(new Button(title));
    setDropLabel(new Span("or drop it here"));
    setMaxFiles(1);
  }

  private SerializableRunnable outcome(
      UploadEvent event, Reader reader, Consumer<String> showFailure) throws IOException {
    Runnable change = read(event, reader, showFailure);
    return () -> {
      clearFileList();
      change.run();
    };
  }

  private static Runnable read(UploadEvent event, Reader reader, Consumer<String> showFailure)
      throws IOException {
    try (InputStream content = event.getInputStream()) {
      return reader.read(event.getFileName(), content);
    } catch (RuntimeException failure) {
      String reason = Notices.explain(failure);
      return () -> showFailure.accept(reason);
    }
  }
}
