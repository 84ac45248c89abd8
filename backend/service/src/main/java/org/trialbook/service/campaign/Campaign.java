package org.trialbook.service.campaign;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import org.trialbook.api.DisplayNames;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.api.campaign.CampaignStatus;
import org.trialbook.api.campaign.RunCounts;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.core.Names;
import org.trialbook.core.run.Origin;
import org.trialbook.service.WordConverter;
import org.trialbook.service.access.Actor;
import org.trialbook.store.NotFoundException;
import org.trialbook.store.holding.Holding;

/** A named set of runs. */
@Entity
@Table(name = "campaign")
public class Campaign extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public long id;

  public String name;
  public String nameKey;
  public Origin origin;
  public State state;
  public String owner;
  public String description;
  public String notes;

  @JdbcTypeCode(SqlTypes.ARRAY)
  public List<String> tags;

  public boolean archived;
  public @Nullable String spec;
  public @Nullable String reference;
  public @Nullable Double zero;
  public boolean maximize;

  @JdbcTypeCode(SqlTypes.ARRAY)
  public List<String> published;

  @JdbcTypeCode(SqlTypes.ARRAY)
  public List<String> caveats;

  public Instant createdAt;

  /** Whether the campaign wants its unfinished runs computed. */
  public enum State {
    ACTIVE,
    PAUSED,
    CANCELLED;

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** Stores a state as its word. */
  @Converter(autoApply = true)
  public static class StateConverter extends WordConverter<State> {
    public StateConverter() {
      super(State.class);
    }
  }

  /** Stores an active campaign that has no entries yet. */
  public static Campaign create(String name, Origin origin, Actor owner) {
    Campaign campaign = new Campaign();
    campaign.name = name;
    campaign.nameKey = DisplayNames.key(name);
    campaign.origin = origin;
    campaign.state = State.ACTIVE;
    campaign.owner = owner.name();
    campaign.description = "";
    campaign.notes = "";
    campaign.tags = List.of();
    campaign.published = List.of();
    campaign.caveats = List.of();
    campaign.createdAt = Instant.now();
    campaign.persist();
    return campaign;
  }

  public static Optional<Campaign> named(String name) {
    return find("nameKey", DisplayNames.key(name)).firstResultOptional();
  }

  /** The campaign with this id; not found if it was deleted. */
  public static Campaign get(long id) {
    Optional<Campaign> campaign = findByIdOptional(id);
    return campaign.orElseThrow(() -> unknown(id));
  }

  /** The columns of its table, in order. */
  public List<CampaignEntry> entries() {
    return CampaignEntry.list(
        "from CampaignEntry e join fetch e.configuration where e.campaignId = ?1 order by e.position",
        id);
  }

  /** Gives it these columns in place of its own. */
  public void replaceEntries(List<CampaignSpec.Entry> columns, Holding holding) {
    CampaignEntry.delete("campaignId", id);
    for (int position = 0; position < columns.size(); position++) {
      CampaignEntry.create(this, position, columns.get(position), holding);
    }
  }

  /** Where it stands, given its runs. {@link CampaignFilter} has the same rule in SQL. */
  CampaignStatus status(RunCounts runs) {
    if (runs.pending() + runs.cancelled() == 0) {
      return runs.failed() > 0 ? CampaignStatus.FAILED : CampaignStatus.FINISHED;
    }
    return switch (state) {
      case ACTIVE -> CampaignStatus.RUNNING;
      case PAUSED -> CampaignStatus.PAUSED;
      case CANCELLED -> CampaignStatus.CANCELLED;
    };
  }

  CampaignInfo toInfo(RunCounts runs) {
    return new CampaignInfo(
        id,
        name,
        status(runs),
        runs,
        origin,
        owner,
        description,
        notes,
        List.copyOf(tags),
        archived,
        List.copyOf(published),
        List.copyOf(caveats),
        createdAt);
  }

  static NotFoundException unknown(long id) {
    return new NotFoundException("There is no campaign " + id + ". It may have been deleted.");
  }
}
