package org.trialbook.web.access;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.trialbook.service.access.Caller;
import org.trialbook.service.access.Credentials;
import org.trialbook.service.access.PageCredentials;

/**
 * Remembers which caller opened each page. A page's listeners may run on a push channel or a
 * background thread, where there is no request to ask.
 */
@Singleton
@Unremovable
class PageCallers implements PageCredentials {
  private static final Credentials NOBODY = new Credentials("", "", List.of());

  static void remember(UI page, Caller caller) {
    ComponentUtil.setData(page, Caller.class, caller);
  }

  @Override
  public Optional<Credentials> ofCurrentPage() {
    return Optional.ofNullable(UI.getCurrent()).map(PageCallers::credentialsOf);
  }

  private static Credentials credentialsOf(UI page) {
    Caller opener = ComponentUtil.getData(page, Caller.class);
    return opener == null ? NOBODY : opener.credentials();
  }
}
