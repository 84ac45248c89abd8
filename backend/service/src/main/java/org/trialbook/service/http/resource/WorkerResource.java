package org.trialbook.service.http.resource;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trialbook.api.Fields;
import org.trialbook.api.Release;
import org.trialbook.api.account.Role;
import org.trialbook.api.server.ServerInfo;
import org.trialbook.api.server.Threads;
import org.trialbook.api.server.WorkerInfo;
import org.trialbook.formats.read.ReadLimits;
import org.trialbook.service.access.Needs;
import org.trialbook.service.account.Actors;
import org.trialbook.service.catalog.PluginFolder;
import org.trialbook.service.scheduling.LocalWorkers;
import org.trialbook.service.scheduling.WorkerRegistry;

/** The lab's workers, and this server's own. */
@Path("/v1")
@Tag(name = "Workers")
public class WorkerResource {
  private final WorkerRegistry registry;
  private final LocalWorkers local;
  private final Actors actors;
  private final ReadLimits limits;
  private final PluginFolder plugins;

  WorkerResource(
      WorkerRegistry registry,
      LocalWorkers local,
      Actors actors,
      ReadLimits limits,
      PluginFolder plugins) {
    this.plugins = plugins;
    this.limits = limits;
    this.registry = registry;
    this.local = local;
    this.actors = actors;
  }

  @GET
  @Path("workers")
  @Operation(summary = "List the workers with their load and last heartbeat")
  public List<WorkerInfo> workers() {
    return registry.all();
  }

  @GET
  @Path("server")
  @Operation(summary = "Describe this server")
  public ServerInfo server() {
    return new ServerInfo(
        Release.NAME,
        ProcessHandle.current().pid(),
        local.threads(),
        limits.uploadBytes(),
        plugins.pathFor(actors.current()).orElse(null));
  }

  @PUT
  @Path("server/workers")
  @Needs(Role.ADMIN)
  @Operation(summary = "Set the number of this server's own worker threads")
  public ServerInfo setThreads(Threads body) {
    actors.current().require(Role.ADMIN);
    local.setThreads(Fields.required("threads", body.threads()));
    return server();
  }
}
