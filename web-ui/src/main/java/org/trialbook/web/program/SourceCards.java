package org.trialbook.web.program;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Section;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.trialbook.programs.Manifest;
import org.trialbook.programs.change.Changes;
import org.trialbook.programs.change.FileChange;
import org.trialbook.programs.source.Snapshot.SourceFile;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;

/** A program's files, and what changed in them. */
final class SourceCards {
  private static final int MOST_OPEN_CHANGES = 5;

  private SourceCards() {}

  /** The main file comes first, and is open. */
  static Component source(Manifest manifest, List<SourceFile> files) {
    String main = manifest.entry().path();
    Section card = Html.card("Source");
    card.setAriaLabel("Source");
    files.stream()
        .sorted(Comparator.comparing(file -> !file.path().equals(main)))
        .forEach(file -> card.add(file(file, file.path().equals(main))));
    if (files.isEmpty()) {
      card.add(Html.quiet("Its spec named a command and no files."));
    }
    manifest.outside().keySet().stream()
        .sorted()
        .forEach(path -> card.add(Html.quiet("It also uses " + path + ", which is not stored.")));
    return card;
  }

  static Component changes(Changes changes) {
    Section card = Html.card("Changes from " + changes.from() + " to " + changes.to());
    card.setAriaLabel("Changes");
    if (!changes.others().isEmpty()) {
      card.add(Html.list(changes.others()));
    }
    boolean open = changes.files().size() <= MOST_OPEN_CHANGES;
    for (FileChange change : changes.files()) {
      card.add(folded(change.path() + ", " + change.kind(), open, () -> linesOf(change)));
    }
    if (changes.files().isEmpty()) {
      card.add(Html.quiet("Their stored files are the same."));
    }
    return card;
  }

  private static Component linesOf(FileChange change) {
    return change.lines().isEmpty()
        ? Html.quiet(change.remark())
        : Listings.diff(change.path(), change.lines());
  }

  private static Component file(SourceFile file, boolean open) {
    return folded(
        file.path() + ", " + Numbers.count(file.content().length, "byte"),
        open,
        () ->
            file.text()
                .map(text -> Listings.source(file.path(), text))
                .orElseGet(() -> Html.quiet("It is not a text file.")));
  }

  /** The content is made and sent only once the section is open. */
  private static Component folded(String summary, boolean open, Supplier<Component> content) {
    Div holder = new Div();
    NativeDetails details = Html.styled("file", Html.details(summary, holder));
    details.setOpen(open);
    if (open) {
      holder.add(content.get());
    } else {
      details.addToggleListener(
          toggle -> {
            toggle.unregisterListener();
            holder.add(content.get());
          });
    }
    return details;
  }
}
