package org.trialbook.service.catalog;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.catalog.PluginInfo;
import org.trialbook.core.Catalog;
import org.trialbook.core.Sha256;
import org.trialbook.core.problem.InstallableSuite;
import org.trialbook.core.problem.Suite;
import org.trialbook.service.catalog.program.InstalledPrograms;
import org.trialbook.store.db.DatabaseException;

/** The algorithms and suites of this process: built in, plug-ins, programs and installed data. */
@ApplicationScoped
public class Catalogs {
  private static final Logger LOG = Logger.getLogger(Catalogs.class);

  private final PluginFolder folder;
  private final SuiteDataStore store;
  private final ReleasedJars releasedJars;
  private final InstalledPrograms programs;
  private volatile @Nullable State state;

  private record State(
      PluginFolder.Contents plugins,
      Map<String, SuiteDataStore.Stored> data,
      Catalog withoutPrograms,
      Catalog catalog) {}

  Catalogs(
      PluginFolder folder,
      SuiteDataStore store,
      ReleasedJars releasedJars,
      InstalledPrograms programs) {
    this.programs = programs;
    this.folder = folder;
    this.store = store;
    this.releasedJars = releasedJars;
  }

  /** The same object for as long as nothing changes. */
  public Catalog current() {
    return state().catalog();
  }

  /** A hash that changes whenever an algorithm or a suite is added, removed or replaced. */
  public String fingerprint() {
    State known = state();
    Sha256 hash = new Sha256();
    known
        .catalog()
        .algorithms()
        .forEach(algorithm -> hash.add(algorithm.name()).add(algorithm.version()));
    known.catalog().suites().forEach(suite -> hash.add(suite.name()).add(suite.version()));
    // A file can change a title or a protocol, and keep its version.
    known.plugins().files().forEach(file -> hash.add(file.sha256()));
    return hash.hex();
  }

  /**
   * The files and programs of the plug-ins folder, with what each adds and what is wrong with it.
   */
  public List<PluginInfo> plugins() {
    return Stream.concat(state().plugins().files().stream(), programs.describe().stream()).toList();
  }

  /** The requirement in this installation's versions, of which a plug-in's jar has two. */
  public Requirement translate(Requirement needed) {
    Requirement translated = needed;
    for (JarVersion jar : state().plugins().jars()) {
      translated = jar.translate(translated);
    }
    return translated;
  }

  Catalog withoutData() {
    return state().plugins().catalog();
  }

  /** Takes up changes now. Call it outside a transaction, where a file may just have been added. */
  @Scheduled(
      every = "1s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  public void lookForChanges() {
    try {
      refresh();
    } catch (DatabaseException outage) {
      LOG.debug("The catalog stays as it is until the database is back", outage);
    }
  }

  /** Takes up changes of the plug-ins folder, and data that any process installed. */
  synchronized State refresh() {
    PluginFolder.Contents plugins = folder.contents(releasedJars.fileHashes());
    Map<String, SuiteDataStore.Stored> data = store.newest();
    State known = state;
    Catalog catalog =
        known != null
                && known.plugins().catalog().equals(plugins.catalog())
                && known.data().equals(data)
            ? known.withoutPrograms()
            : withData(plugins.catalog(), data);
    State fresh = new State(plugins, data, catalog, sameIfEqual(programs.addTo(catalog), known));
    state = fresh;
    return fresh;
  }

  private static Catalog sameIfEqual(Catalog catalog, @Nullable State known) {
    return known != null && known.catalog().equals(catalog) ? known.catalog() : catalog;
  }

  private State state() {
    State known = state;
    return known == null ? refresh() : known;
  }

  private Catalog withData(Catalog bare, Map<String, SuiteDataStore.Stored> data) {
    return new Catalog(
        bare.algorithms(), bare.suites().stream().map(suite -> withData(suite, data)).toList());
  }

  private Suite withData(Suite suite, Map<String, SuiteDataStore.Stored> data) {
    SuiteDataStore.Stored stored = data.get(suite.name());
    return stored != null && suite instanceof InstallableSuite bare
        ? store.attach(bare, stored)
        : suite;
  }
}
