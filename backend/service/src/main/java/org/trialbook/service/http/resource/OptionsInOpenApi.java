package org.trialbook.service.http.resource;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;
import org.trialbook.analysis.option.Option;
import org.trialbook.analysis.option.OptionType;

/** Describes the options of every route that {@link TakesOptions}, when the program is built. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class OptionsInOpenApi implements OASFilter {
  private static final String ROOT = "/api";

  private final List<Method> routes;

  public OptionsInOpenApi(IndexView index) {
    routes =
        index.getAnnotations(TakesOptions.class).stream()
            .map(annotation -> load(annotation.target().asMethod().declaringClass()))
            .distinct()
            .flatMap(resource -> Arrays.stream(resource.getMethods()))
            .filter(method -> method.isAnnotationPresent(TakesOptions.class))
            .toList();
  }

  @Override
  public void filterOpenAPI(OpenAPI api) {
    for (Method route : routes) {
      PathItem path = Objects.requireNonNull(api.getPaths().getPathItem(pathOf(route)));
      Operation operation = Objects.requireNonNull(path.getOperations().get(verbOf(route)));
      for (Option<?> option : QueryOptions.of(route)) {
        if (!describes(operation, option)) {
          operation.addParameter(parameter(option));
        }
      }
    }
    // In JSON an option is its name, and not the declaration that the scanner has found.
    Schema proposal = Objects.requireNonNull(api.getComponents().getSchemas().get("Proposal"));
    proposal.addProperty("option", OASFactory.createSchema().addType(SchemaType.STRING));
  }

  /** A route may describe an option itself, if it takes further values. */
  private static boolean describes(Operation operation, Option<?> option) {
    return operation.getParameters() != null
        && operation.getParameters().stream().map(Parameter::getName).anyMatch(option::isCalled);
  }

  private static Parameter parameter(Option<?> option) {
    return OASFactory.createParameter()
        .name(option.name())
        .in(Parameter.In.QUERY)
        .description(option.describe())
        .schema(schema(option.type()));
  }

  private static Schema schema(OptionType<?> type) {
    Schema schema = OASFactory.createSchema();
    return switch (type.kind()) {
      case TEXT, LIST -> schema.addType(SchemaType.STRING);
      case NUMBER -> schema.addType(SchemaType.NUMBER);
      case WHOLE -> schema.addType(SchemaType.INTEGER);
      case SWITCH -> schema.addType(SchemaType.BOOLEAN);
      case CHOICE -> schema.addType(SchemaType.STRING).enumeration(List.copyOf(type.words()));
    };
  }

  private static String pathOf(Method route) {
    String resource = ROOT + route.getDeclaringClass().getAnnotation(Path.class).value();
    Path own = route.getAnnotation(Path.class);
    return own == null ? resource : resource + "/" + own.value();
  }

  private static PathItem.HttpMethod verbOf(Method route) {
    return Stream.of(route.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .map(verb -> PathItem.HttpMethod.valueOf(verb.value()))
        .findAny()
        .orElseThrow();
  }

  private static Class<?> load(ClassInfo resource) {
    try {
      return Class.forName(resource.name().toString());
    } catch (ClassNotFoundException missing) {
      throw new IllegalStateException(resource + " is indexed, but cannot be loaded", missing);
    }
  }
}
