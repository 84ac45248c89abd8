package org.trialbook.service.http.resource;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.trialbook.analysis.option.OptionSet;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Names;

/**
 * Refuses a query parameter that its route does not declare, since a misspelt filter would select
 * everything unseen. MLflow's clients may send what they like.
 */
public class KnownParameters {
  @ServerRequestFilter
  public void check(ResourceInfo route, UriInfo uri) {
    Set<String> given = uri.getQueryParameters().keySet();
    Method method = route.getResourceMethod();

    if (given.isEmpty() || !uri.getPath().startsWith("/v1/")) {
      return;
    }
    List<String> declared = declaredBy(method);
    OptionSet options = QueryOptions.of(method);
    for (String name : given) {
      if (!declared.contains(name) && options.find(name).isEmpty()) {
        List<String> known = Stream.concat(declared.stream(), options.names().stream()).toList();
        throw new BadInputException(Names.unknown("parameter", name, known));
      }
    }
  }

  private static List<String> declaredBy(Method method) {
    return Arrays.stream(method.getParameters())
        .flatMap(KnownParameters::partsOf)
        .map(part -> part.getAnnotation(QueryParam.class))
        .filter(Objects::nonNull)
        .map(QueryParam::value)
        .toList();
  }

  private static Stream<? extends AnnotatedElement> partsOf(Parameter parameter) {
    return parameter.isAnnotationPresent(BeanParam.class)
        ? Arrays.stream(parameter.getType().getDeclaredFields())
        : Stream.of(parameter);
  }
}
