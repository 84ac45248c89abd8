package org.trialbook.web.shell;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.RouteParameters;

/** A page that shows what its address says. Vaadin keeps the object while the route is the same. */
public abstract class AddressedView extends Div implements BeforeEnterObserver, HasDynamicTitle {
  private String title;
  private Address address = Address.of("");

  protected AddressedView(String title) {
    this.title = title;
    addClassName("stack");
  }

  /** Shows {@link #address}. Bad input that it throws becomes a page with the message. */
  protected abstract void show(RouteParameters route);

  protected final Address address() {
    return address;
  }

  protected final void setPageTitle(String name) {
    title = name;
  }

  @Override
  public final void beforeEnter(BeforeEnterEvent event) {
    address = Address.of(event.getLocation());
    try {
      show(event.getRouteParameters());
    } catch (RuntimeException failure) {
      event.rerouteToError(new PageFailure(Notices.explain(failure)), null);
    }
  }

  @Override
  public final String getPageTitle() {
    return title + " · Trialbook";
  }
}
