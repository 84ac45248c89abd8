package org.trialbook.service.http.errors;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/**
 * An error of the REST API, in the form of RFC 9457.
 *
 * @param line the line of a spec that is wrong
 * @param field the field of a spec that is wrong
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ApiProblem(
    String title, int status, String detail, @Nullable Integer line, @Nullable String field) {
  public static final String MEDIA_TYPE = "application/problem+json";

  public static ApiProblem of(int status, String detail) {
    Response.Status known = Response.Status.fromStatusCode(status);
    return new ApiProblem(
        known == null ? "Error" : known.getReasonPhrase(), status, detail, null, null);
  }

  public ApiProblem at(int specLine, String specField) {
    return new ApiProblem(title, status, detail, specLine, specField);
  }

  public Response toResponse() {
    return Response.status(status).type(MEDIA_TYPE).entity(this).build();
  }
}
