package org.trialbook.web.access;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.PageTitle;
import org.trialbook.web.shell.EmptyState;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Pages;

/**
 * Shown in place of a page that the caller may not open. It leaves out the navigation bar, which
 * only members of the lab may see.
 */
@PageTitle("No access · Trialbook")
public class RefusedView extends Div implements HasErrorParameter<PageRefusedException> {

  @Override
  public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<PageRefusedException> error) {
    Anchor start = Pages.CAMPAIGNS.button("Go to the start page");
    start.setRouterIgnore(true);
    Html.replace(this, new EmptyState("No access", error.getCustomMessage()).offer(start));
    return 403;
  }
}
