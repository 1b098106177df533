package com.acme.towns;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import lombok.Value;
import org.apache.commons.lang3.StringUtils;

/** Needs its module's encoding, processor, library and resources. */
@Value
public class Town {
  String name;

  public static List<Town> all() {
    try (InputStream in = Town.class.getResourceAsStream("/home.txt")) {
      String home = new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
      return List.of(new Town("Bern"), new Town("Genève"), new Town(StringUtils.capitalize(home)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
