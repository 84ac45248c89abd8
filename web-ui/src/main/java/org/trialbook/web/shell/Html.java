package org.trialbook.web.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.campaign.RunCounts;
import org.trialbook.core.Names;

/** Small pieces of markup. Text that goes in is always shown as text. */
public final class Html {
  private Html() {}

  /** The colour of a badge or a message. */
  public enum Tone {
    PLAIN,
    ACTIVE,
    GOOD,
    WARNING,
    BAD
  }

  /** Gives the component these CSS classes, separated by spaces. */
  public static <C extends Component> C styled(String classes, C component) {
    component.addClassNames(classes);
    return component;
  }

  public static Div div(String classes, Component... children) {
    return styled(classes, new Div(children));
  }

  public static Span span(String classes, String text) {
    return styled(classes, new Span(text));
  }

  public static Paragraph quiet(String text) {
    return styled("quiet", new Paragraph(text));
  }

  /** Small print below a table or a figure. */
  public static Paragraph note(String text) {
    return styled("notes", new Paragraph(text));
  }

  public static Span badge(Object text, Tone tone) {
    return span("badge " + Names.of(tone), text.toString());
  }

  /** A badge that explains itself on hovering. */
  public static Span badge(Object text, Tone tone, String explanation) {
    Span badge = badge(text, tone);
    badge.setTitle(explanation);
    return badge;
  }

  /** A message in a box, which screen readers announce. */
  public static Div message(String text, Tone tone) {
    Div message = div("message " + Names.of(tone), new Span(text));
    message.getElement().setAttribute("role", tone == Tone.BAD ? "alert" : "status");
    return message;
  }

  /** A failure's first line with its links, and below them its traceback and last output. */
  public static Div failure(String text, Component... links) {
    String[] parts = text.split("\n+", 2);
    Div message = message(parts[0], Tone.BAD);
    message.add(links);
    if (parts.length > 1 && !parts[1].isBlank()) {
      message.add(listing("Details of the failure", new Pre(parts[1])));
    }
    return message;
  }

  /** A frame for code or output, which scrolls by the keyboard too. */
  public static Section listing(String name, Component... columns) {
    Section listing = styled("listing", new Section(columns));
    listing.setAriaLabel(name);
    listing.getElement().setAttribute("tabindex", "0");
    return listing;
  }

  public static Section card(String title, Component... children) {
    Section card = styled("card stack", new Section(new H2(title)));
    card.add(children);
    return card;
  }

  /** A section that opens on a click. */
  public static NativeDetails details(String summary, Component... children) {
    return new NativeDetails(summary, div("stack", children));
  }

  /** A button that opens a list of links or buttons. */
  public static NativeDetails menu(String title, List<? extends Component> items) {
    return styled("menu", new NativeDetails(title, div("items", items.toArray(Component[]::new))));
  }

  public static UnorderedList list(List<String> items) {
    return new UnorderedList(items.stream().map(ListItem::new).toArray(ListItem[]::new));
  }

  /** A moment, which the browser shows in its own time zone. */
  public static Component time(Instant moment) {
    HtmlContainer time = new HtmlContainer("local-time");
    time.getElement().setAttribute("datetime", moment.toString());
    return time;
  }

  public static Component timeOrNever(@Nullable Instant moment) {
    return moment == null ? span("quiet", "never") : time(moment);
  }

  public static ProgressBar progress(String name, RunCounts runs) {
    ProgressBar bar = new ProgressBar();
    bar.setValue((double) (runs.finished() + runs.failed()) / Math.max(1, runs.total()));
    bar.getElement().setAttribute("aria-label", name);
    return bar;
  }

  public static void replace(HasComponents parent, Component... children) {
    parent.removeAll();
    parent.add(children);
  }

  /** Marks a link as the one to the page that is shown, or as another. */
  public static void markCurrent(Component link, boolean current) {
    link.getElement().setAttribute("aria-current", current ? "page" : "false");
  }
}
