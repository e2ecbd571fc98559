package org.lincompex.bench.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lincompex.config.Words;

/** A request's parameters. One that is missing or wrong is an IllegalArgumentException. */
final class Query {
  private final Map<String, String> values = new HashMap<>();

  Query(URI uri) {
    for (String pair : Objects.toString(uri.getRawQuery(), "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2) {
        values.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
      }
    }
  }

  String text(String name) {
    String value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the request has no " + name);
    }
    return value;
  }

  <E> E choice(String name, List<E> choices) {
    return Words.match(text(name), choices)
        .orElseThrow(() -> new IllegalArgumentException(name + " must be one of " + choices));
  }

  double number(String name, int lowest, int highest) {
    double value = Words.number(text(name)).orElse(Double.NaN);
    if (!(value >= lowest && value <= highest)) {
      throw new IllegalArgumentException(name + " must be " + lowest + " to " + highest);
    }
    return value;
  }
}
