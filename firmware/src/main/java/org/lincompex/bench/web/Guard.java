package org.lincompex.bench.web;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps other sites' pages, open in the user's browser, from reading or working the bench. */
final class Guard {
  /** Any port will do, so that the bench can be reached through an SSH tunnel. */
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

  private Guard() {}

  static void check(String method, Headers headers) throws Rejection {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !LOOPBACK_HOST.matcher(hosts.get(0)).matches()) {
      throw new Rejection(HTTP_FORBIDDEN, "the bench answers only as localhost or 127.0.0.1");
    }
    // Browsers name the origin of every POST, but of a GET only when it is another site's.
    String origin = headers.getFirst("Origin");
    if (origin == null
        ? !method.equals("GET")
        : !origin.equalsIgnoreCase("http://" + hosts.get(0))) {
      throw new Rejection(HTTP_FORBIDDEN, "the bench answers only its own page");
    }
  }
}
