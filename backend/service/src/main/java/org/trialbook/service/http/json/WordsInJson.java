package org.trialbook.service.http.json;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;

/** The API spells an enum as the database and the exports do. */
@Singleton
class WordsInJson implements ObjectMapperCustomizer {
  @Override
  public void customize(ObjectMapper mapper) {
    mapper.enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING);
  }
}
