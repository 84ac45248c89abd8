package org.trialbook.service.http.errors;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.trialbook.api.spec.SpecException;
import org.trialbook.core.BadInputException;
import org.trialbook.service.access.NotAllowedException;
import org.trialbook.service.access.TooManyAttemptsException;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.db.DatabaseException;

/** Turns every failure of a REST call into a problem document, never a stack trace. */
public class ErrorResponses {
  private static final Logger LOG = Logger.getLogger(ErrorResponses.class);

  @ServerExceptionMapper
  public Response badInput(BadInputException failure) {
    ApiProblem problem =
        ApiProblem.of(failure instanceof NotFoundException ? 404 : 400, failure.getMessage());
    return (failure instanceof SpecException spec ? problem.at(spec.line(), spec.field()) : problem)
        .toResponse();
  }

  @ServerExceptionMapper
  public Response tooManyAttempts(TooManyAttemptsException failure) {
    return Response.fromResponse(ApiProblem.of(429, failure.getMessage()).toResponse())
        .header("Retry-After", failure.secondsToWait())
        .build();
  }

  @ServerExceptionMapper
  public Response notAllowed(NotAllowedException failure) {
    return ApiProblem.of(403, String.valueOf(failure.getMessage())).toResponse();
  }

  @ServerExceptionMapper
  public Response refused(WebApplicationException failure) {

    if (failure.getCause() instanceof NumberFormatException number) {
      return ApiProblem.of(400, "A parameter must be a whole number. " + number.getMessage())
          .toResponse();
    }
    return ApiProblem.of(failure.getResponse().getStatus(), String.valueOf(failure.getMessage()))
        .toResponse();
  }

  @ServerExceptionMapper
  public Response unexpected(Exception failure) {
    Optional<String> outage = DatabaseException.outage(failure);
    if (outage.isPresent()) {
      return ApiProblem.of(503, outage.get()).toResponse();
    }
    LOG.error("A request failed", failure);
    return ApiProblem.of(500, "Trialbook failed unexpectedly. The server's log has the details.")
        .toResponse();
  }
}
