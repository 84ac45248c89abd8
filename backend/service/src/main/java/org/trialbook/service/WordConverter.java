package org.trialbook.service;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trialbook.core.run.Origin;
import org.trialbook.core.run.RunStatus;

/** Stores an enum as the lower-case word that its {@code toString} gives. */
public abstract class WordConverter<E extends Enum<E>> implements AttributeConverter<E, String> {
  private final Class<E> type;

  protected WordConverter(Class<E> type) {
    this.type = type;
  }

  @Override
  public @Nullable String convertToDatabaseColumn(@Nullable E value) {
    return value == null ? null : value.toString();
  }

  @Override
  public @Nullable E convertToEntityAttribute(@Nullable String word) {
    return word == null ? null : Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
  }

  /** For {@link Origin}. */
  @Converter(autoApply = true)
  public static class OfOrigin extends WordConverter<Origin> {
    public OfOrigin() {
      super(Origin.class);
    }
  }

  /** For {@link RunStatus}. */
  @Converter(autoApply = true)
  public static class OfRunStatus extends WordConverter<RunStatus> {
    public OfRunStatus() {
      super(RunStatus.class);
    }
  }
}
