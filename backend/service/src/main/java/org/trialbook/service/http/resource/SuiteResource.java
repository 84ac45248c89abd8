package org.trialbook.service.http.resource;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.trialbook.analysis.data.WatchedNoise;
import org.trialbook.api.Fields;
import org.trialbook.api.Limits;
import org.trialbook.api.account.Role;
import org.trialbook.api.catalog.Evaluator;
import org.trialbook.api.catalog.Installed;
import org.trialbook.api.catalog.Measured;
import org.trialbook.api.catalog.Points;
import org.trialbook.api.catalog.ProblemInfo;
import org.trialbook.api.catalog.Question;
import org.trialbook.api.catalog.Values;
import org.trialbook.core.Catalog;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Suite;
import org.trialbook.service.access.Needs;
import org.trialbook.service.account.Actors;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.catalog.Complexities;
import org.trialbook.service.catalog.SuiteInstaller;

/** What can be done with a suite outside a campaign. */
@Path("/v1")
@Tag(name = "Catalogue")
public class SuiteResource {
  private final Catalogs catalogs;
  private final SuiteInstaller installer;
  private final Complexities complexities;
  private final Limits limits;
  private final Actors actors;

  SuiteResource(
      Catalogs catalogs,
      SuiteInstaller installer,
      Complexities complexities,
      Limits limits,
      Actors actors) {
    this.catalogs = catalogs;
    this.installer = installer;
    this.complexities = complexities;
    this.limits = limits;
    this.actors = actors;
  }

  @GET
  @Path("suites/{suite}/functions/{function}")
  @Operation(summary = "Get a problem's bounds, noise and protocol")
  public ProblemInfo problem(
      String suite,
      String function,
      @QueryParam("dimension") @Nullable Integer dimension,
      @QueryParam("instance") @DefaultValue("1") int instance) {
    Catalog catalog = catalogs.current();
    int size =
        dimension != null ? dimension : ProblemInfo.usualDimension(catalog.suite(suite), function);
    return ProblemInfo.of(catalog, new ProblemKey(suite, function, instance, size), limits);
  }

  @POST
  @Path("suites/{suite}/evaluations")
  @Operation(summary = "Evaluate points on a function")
  public Values evaluate(String suite, Points request) {
    String function = Fields.required("function", request.function());
    List<double[]> points = Fields.required("points", request.points());
    int instance = Objects.requireNonNullElse(request.instance(), 1);
    Long seed = request.noiseSeed();
    WatchedNoise noise = new WatchedNoise(seed == null ? Noise.OFF : Noise.seeded(seed));
    Suite chosen = catalogs.current().suite(suite);

    try (Evaluator evaluator = new Evaluator(chosen, noise, request.error(), limits)) {
      double[] values = evaluator.evaluate(function, instance, points);
      return Values.of(values, noise.wasDrawn(), seed != null);
    }
  }

  @POST
  @Path("suites/{suite}/data")
  @Needs(Role.ADMIN)
  @Operation(summary = "Install a suite's data from the organisers' archive")
  @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
  public Installed install(String suite, InputStream archive) throws IOException {
    return installer.install(suite, archive, actors.current());
  }

  @POST
  @Path("suites/{suite}/complexity")
  @Operation(summary = "Measure an algorithm's T0, T1 and T2 as the competition asks")
  public Measured complexity(String suite, Question question) {
    return complexities.measure(suite, question, actors.current());
  }
}
