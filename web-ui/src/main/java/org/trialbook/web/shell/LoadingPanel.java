package org.trialbook.web.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.function.Function;
import java.util.function.Supplier;

/** A part of a page whose content is fetched in the background. */
public final class LoadingPanel extends Div {
  private final Background background = new Background(this);

  private boolean loading;

  public LoadingPanel() {
    addClassName("stack");
  }

  /** Shows {@code waiting}, and then what {@code render} makes of the result, or the failure. */
  public <T> void load(String waiting, Supplier<T> work, Function<T, Component> render) {
    Html.replace(this, EmptyState.loading(waiting));
    loading = true;
    background.run(
        work,
        result -> show(render.apply(result)),
        reason -> show(Html.message(reason, Html.Tone.BAD)));
  }

  public boolean isLoading() {
    return loading;
  }

  /** Shows this in place of whatever is there or on its way. */
  public void show(Component... content) {
    background.cancel();
    loading = false;
    Html.replace(this, content);
  }
}
