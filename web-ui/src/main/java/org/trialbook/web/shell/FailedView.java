package org.trialbook.web.shell;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import java.util.Objects;

/** Shown in place of a page whose address names something wrong, or that failed. */
@PageTitle("Not shown · Trialbook")
@ParentLayout(MainLayout.class)
public class FailedView extends Div implements HasErrorParameter<PageFailure> {
  @Override
  public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<PageFailure> error) {
    String reason = Objects.toString(error.getException().getMessage(), "");
    Html.replace(
        this,
        new EmptyState("This page cannot be shown", reason)
            .offerWithoutOptions(Address.of(event.getLocation()))
            .offer(Pages.CAMPAIGNS.button("Go to the campaigns")));
    return 400;
  }
}
