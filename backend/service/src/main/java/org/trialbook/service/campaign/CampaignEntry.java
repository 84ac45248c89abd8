package org.trialbook.service.campaign;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.store.holding.Holding;

/** A column of a campaign's table: the campaign's runs of one configuration, under a label. */
@Entity
@Table(name = "campaign_entry")
public class CampaignEntry extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public long id;

  public long campaignId;
  public int position;
  public String label;

  @ManyToOne(optional = false, fetch = FetchType.LAZY)
  public StoredConfiguration configuration;

  @JdbcTypeCode(SqlTypes.ARRAY)
  public List<String> swept;

  /** Stores an entry of a campaign whose lock the caller has. */
  public static CampaignEntry create(
      Campaign campaign, int position, CampaignSpec.Entry declared, Holding holding) {
    CampaignEntry entry = new CampaignEntry();
    entry.campaignId = campaign.id;
    entry.position = position;
    entry.label = declared.label();
    entry.configuration =
        StoredConfiguration.findById(holding.configurationId(declared.configuration()));
    entry.swept = declared.swept();
    entry.persist();
    return entry;
  }

  /** The swept parameters with this entry's values. */
  public Map<String, String> sweep() {
    Map<String, String> values = new LinkedHashMap<>();
    swept.forEach(name -> values.put(name, configuration.parameters.getOrDefault(name, "")));
    return values;
  }
}
