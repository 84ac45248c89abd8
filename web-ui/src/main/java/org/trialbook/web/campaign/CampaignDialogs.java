package org.trialbook.web.campaign;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.List;
import java.util.function.Consumer;
import org.trialbook.api.campaign.CampaignEdit;
import org.trialbook.api.campaign.CampaignInfo;
import org.trialbook.core.BadInputException;
import org.trialbook.web.shell.FormDialog;
import org.trialbook.web.shell.Pages;

/** The small forms that change a campaign. */
final class CampaignDialogs {
  private CampaignDialogs() {}

  static void notes(CampaignInfo campaign, Consumer<CampaignEdit> save) {
    TextArea notes = new TextArea("Notes", campaign.notes(), "What the lab should know about it");
    notes.setMinRows(6);
    notes.setMaxRows(16);
    MultiSelectComboBox<String> tags = new MultiSelectComboBox<>("Tags", campaign.tags());
    tags.setValue(campaign.tags());
    tags.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
    tags.setHelperText("Type a tag and press Enter");
    tags.addCustomValueSetListener(typed -> tags.select(typed.getDetail()));
    Runnable action =
        () -> save.accept(new CampaignEdit(notes.getValue(), List.copyOf(tags.getValue()), null));
    new FormDialog("Notes and tags", "Save", action, notes, tags).open();
  }

  static void extension(CampaignInfo campaign, Consumer<Integer> extend) {
    IntegerField runs = new IntegerField("Runs on each problem");
    runs.setHelperText("The new total, such as 51. The runs that exist are kept.");
    Anchor form =
        Pages.NEW_CAMPAIGN.with("extend", campaign.id()).link("Add algorithms or problems instead");
    Runnable action =
        () ->
            extend.accept(
                runs.getOptionalValue()
                    .orElseThrow(() -> new BadInputException("Give the runs as a whole number.")));
    new FormDialog("Extend " + campaign.name(), "Extend", action, runs, form).open();
  }
}
