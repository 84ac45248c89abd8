package org.trialbook.service.published;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trialbook.analysis.published.PublishedTable;
import org.trialbook.analysis.published.PublishedTables;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.account.Role;
import org.trialbook.core.Names;
import org.trialbook.service.access.Actor;
import org.trialbook.service.access.AuditEvent;
import org.trialbook.store.NotFoundException;

/** The published tables: the built-in ones, then those that the lab brought. */
@ApplicationScoped
@Transactional
public class PublishedLibrary {
  private final List<PublishedTable> builtIn = PublishedTables.builtIn();

  public List<PublishedTable> all() {
    List<StoredPublishedTable> stored = StoredPublishedTable.list("order by id");
    return Stream.concat(builtIn.stream(), stored.stream().map(StoredPublishedTable::toTable))
        .toList();
  }

  public List<String> names() {
    return all().stream().map(PublishedTable::name).toList();
  }

  public Optional<PublishedTable> find(String name) {
    return Names.find(name, builtIn, PublishedTable::name)
        .or(() -> findStored(name).map(StoredPublishedTable::toTable));
  }

  /** Stores a table under its name, which the caller has found to be free. */
  public void add(PublishedTable table, Actor owner) {
    StoredPublishedTable stored = new StoredPublishedTable();
    stored.name = table.name();
    stored.nameKey = DisplayNames.key(table.name());
    stored.owner = owner.name();
    stored.content = PublishedTables.write(table);
    stored.createdAt = Instant.now();
    stored.persist();
  }

  /** Deletes a table that the lab brought. Reports keep their copies of its figures. */
  public PublishedTable delete(String name, Actor actor) {
    StoredPublishedTable stored = requireChangeable(name, actor);
    stored.delete();
    AuditEvent.record(actor, "deleted published table", stored.name);
    return stored.toTable();
  }

  /** A table that the lab brought, if the actor may change it. */
  public Optional<PublishedTable> changeable(String name, Actor actor) {
    return findStored(name)
        .filter(stored -> actor.mayChange(stored.owner))
        .map(StoredPublishedTable::toTable);
  }

  /**
   * Amends a table that the lab brought, in one transaction.
   *
   * @param change gets the table, and what stores its new form
   */
  public <T> T change(
      String name, Actor actor, BiFunction<PublishedTable, Consumer<PublishedTable>, T> change) {
    StoredPublishedTable stored = requireChangeable(name, actor);
    StoredPublishedTable.getEntityManager().refresh(stored, LockModeType.PESSIMISTIC_WRITE);
    AuditEvent.record(actor, "amended", stored.name);
    return change.apply(stored.toTable(), table -> stored.content = PublishedTables.write(table));
  }

  private static StoredPublishedTable requireChangeable(String name, Actor actor) {
    actor.require(Role.MEMBER);
    StoredPublishedTable stored =
        findStored(name)
            .orElseThrow(
                () ->
                    new NotFoundException(
                        "The lab has imported no published table '" + name + "'."));
    actor.requireMayChange(stored.owner);
    return stored;
  }

  private static Optional<StoredPublishedTable> findStored(String name) {
    return StoredPublishedTable.find("nameKey", DisplayNames.key(name)).firstResultOptional();
  }
}
