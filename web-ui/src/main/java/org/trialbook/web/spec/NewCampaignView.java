package org.trialbook.web.spec;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.trialbook.api.Limits;
import org.trialbook.api.account.Role;
import org.trialbook.api.spec.CampaignSpec;
import org.trialbook.api.spec.Presets;
import org.trialbook.api.spec.SpecDraft;
import org.trialbook.api.spec.SpecReader;
import org.trialbook.core.BadInputException;
import org.trialbook.core.Catalog;
import org.trialbook.service.access.Needs;
import org.trialbook.service.campaign.Campaigns;
import org.trialbook.service.catalog.Catalogs;
import org.trialbook.service.published.PublishedLibrary;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.AddressedView;
import org.trialbook.web.shell.Dialogs;
import org.trialbook.web.shell.FilePicker;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.MainLayout;
import org.trialbook.web.shell.Notices;
import org.trialbook.web.shell.PageHeader;

/** Defines a campaign in a form or in YAML, says what it would cost, and starts it. */
@Route(value = "campaigns/new", layout = MainLayout.class)
@Needs(Role.MEMBER)
public class NewCampaignView extends AddressedView {
  private static final List<String> STARTS = List.of("preset", "copy", "extend");

  private final Campaigns campaigns;
  private final Catalog catalog;
  private final Limits limits;
  private final SpecForm form;
  private final SubmitPanel submitPanel;
  private final TextArea yaml = new TextArea();
  private final Div locked =
      Html.message("The form cannot show this YAML. Mend it to go on here.", Html.Tone.WARNING);
  private final ComboBox<String> presets;
  private final ComboBox<String> copies;
  private boolean edited;

  @Inject
  NewCampaignView(
      Campaigns campaigns,
      Catalogs catalogs,
      PublishedLibrary published,
      Limits limits,
      SubmitPanel submitPanel) {
    super("New campaign");
    this.campaigns = campaigns;
    this.catalog = catalogs.current();
    this.limits = limits;
    this.submitPanel = submitPanel;
    form = new SpecForm(catalog, published.names(), this::formChanged);
    submitPanel.onChecked(this::showCheckResult);
    presets =
        start("Start from a preset", Presets.all().stream().map(Presets.Preset::name).toList());
    presets.addValueChangeListener(change -> startFrom(change, "preset", name -> name));
    copies = start("Copy a campaign", campaigns.names());
    copies.addValueChangeListener(change -> startFrom(change, "copy", campaigns::idOf));
    configureYaml();
    add(new PageHeader("New campaign").offer(presets, copies, upload()));
    Div side = Html.div("stack side", submitPanel, Html.card("Spec", yaml));
    add(Html.div("editor", Html.div("stack", locked, form), side));
  }

  @Override
  protected void show(RouteParameters route) {
    Optional<Presets.Preset> preset = address().find("preset").map(Presets::named);
    Optional<Long> copy = address().count("copy").map(Integer::longValue);
    Optional<Long> extend = address().count("extend").map(Integer::longValue);
    presets.setValue(preset.map(Presets.Preset::name).orElse(null));
    copies.setValue(copy.map(id -> campaigns.get(id).name()).orElse(null));
    load(
        preset
            .map(Presets.Preset::text)
            .or(() -> copy.map(this::copyOf))
            .or(() -> extend.map(this::specOf))
            .orElse(""));
    edited = false;
  }

  private String copyOf(long id) {
    String name = campaigns.get(id).name() + "-copy";
    return SpecDraft.read(specOf(id), catalog, limits).named(name).write();
  }

  private String specOf(long id) {
    return campaigns
        .spec(id)
        .orElseThrow(
            () ->
                new BadInputException(
                    "'" + campaigns.get(id).name() + "' was not made from a spec."));
  }

  private void load(String text) {
    yaml.setValue(text);
    yamlChanged();
  }

  private void yamlChanged() {
    edited = true;
    Optional<SpecDraft> draft = readDraft(yaml.getValue());
    draft.ifPresent(form::show);
    form.setEnabled(draft.isPresent());
    locked.setVisible(draft.isEmpty());
    submitPanel.check(yaml.getValue(), draft.map(MissingFields::of).orElse(MissingFields.NONE));
  }

  /** The submit panel names the mistake, so here it is enough to know that there is one. */
  private Optional<SpecDraft> readDraft(String text) {
    try {
      return Optional.of(SpecDraft.read(text, catalog, limits));
    } catch (BadInputException unreadable) {
      return Optional.empty();
    }
  }

  private void formChanged(SpecDraft draft) {
    edited = true;
    yaml.setValue(draft.write());
    submitPanel.check(yaml.getValue(), MissingFields.of(draft));
  }

  private void showCheckResult(SubmitPanel.CheckResult result) {
    form.showMistake(result.field(), result.reason());
    if (result.spec() != null) {
      form.offerReferences(
          result.spec().entries().stream().map(CampaignSpec.Entry::label).toList());
    }
  }

  private void configureYaml() {
    yaml.setAriaLabel("Spec as YAML");
    yaml.setPlaceholder("The form writes the spec here. You can also type or paste one.");
    yaml.addClassName("yaml");
    yaml.getElement().executeJs("this.inputElement.spellcheck = false");
    yaml.setValueChangeMode(ValueChangeMode.LAZY);
    yaml.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            yamlChanged();
          }
        });
  }

  private static ComboBox<String> start(String title, List<String> names) {
    ComboBox<String> box = new ComboBox<>("", names);
    box.setAriaLabel(title);
    box.setPlaceholder(title);
    return box;
  }

  private void startFrom(
      HasValue.ValueChangeEvent<String> change, String parameter, Function<String, ?> toValue) {
    if (change.isFromClient() && change.getValue() != null) {
      Address next = address().without(STARTS).with(parameter, toValue.apply(change.getValue()));
      replaceWork(next::go);
    }
  }

  private void replaceWork(Runnable replace) {
    if (edited) {
      Dialogs.confirm("Replace this spec?", "Your changes to it are lost.", "Replace", replace);
    } else {
      replace.run();
    }
  }

  private Component upload() {
    FilePicker picker = new FilePicker("Upload a spec", this::readSpec, Notices::refused);
    picker.setDropAllowed(false);
    return picker;
  }

  private Runnable readSpec(String fileName, InputStream file) throws IOException {
    String text = SpecReader.decode(file, limits);
    return () -> replaceWork(() -> load(text));
  }
}
