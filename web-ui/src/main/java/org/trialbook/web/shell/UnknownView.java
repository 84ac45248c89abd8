package org.trialbook.web.shell;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;

/** Shown in place of a path that no page has. */
@PageTitle("No such page · Trialbook")
@ParentLayout(MainLayout.class)
public class UnknownView extends Div implements HasErrorParameter<NotFoundException> {
  @Override
  public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
    String path = "/" + event.getLocation().getPath();
    Html.replace(
        this,
        new EmptyState("No such page", "Nothing is at " + path + ". The link may be cut short.")
            .offer(Pages.CAMPAIGNS.button("Go to the campaigns")));
    return 404;
  }
}
