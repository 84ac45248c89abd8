package org.trialbook.service.http.resource;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes each of these options a query parameter of the route. {@link KnownParameters} lets it pass,
 * {@link OptionsInOpenApi} describes it, and {@link OptionQuery} gives its text.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@interface TakesOptions {
  QueryOptions[] value();
}
