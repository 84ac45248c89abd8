package org.trialbook.web.imports;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trialbook.service.Upload;

/** An uploaded file that is deleted once the page and all background work have released it. */
final class HeldUpload {
  private final Upload upload;
  private final AtomicInteger holders = new AtomicInteger(1);

  HeldUpload(Upload upload) {
    this.upload = upload;
  }

  Path file() {
    return upload.file();
  }

  /** Holds the file from now until the work has been done, which must happen exactly once. */
  <T> Supplier<T> heldFor(Function<Path, T> work) {
    holders.incrementAndGet();
    return () -> {
      try {
        return work.apply(upload.file());
      } finally {
        release();
      }
    };
  }

  void release() {
    if (holders.decrementAndGet() == 0) {
      upload.close();
    }
  }
}
