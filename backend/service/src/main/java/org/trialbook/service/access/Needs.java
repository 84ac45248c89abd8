package org.trialbook.service.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.trialbook.api.account.Role;

/**
 * The least role for a REST route or a page. Without it, pages and {@code GET} need a viewer, and
 * every other method needs a member.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Needs {
  Role value();
}
