package org.lincompex.bench.web;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** The open pages, each fed server-sent events by its own thread. A slow one misses frames. */
final class Viewers {
  /** A browser opens six connections to a server at most, and the controls need one of them. */
  static final int MOST = 4;

  private static final int BACKLOG_FRAMES = 25;

  private final Set<BlockingQueue<byte[]>> backlogs = ConcurrentHashMap.newKeySet();
  private final Semaphore seats = new Semaphore(MOST);
  private final byte[] greeting;

  Viewers(JsonObject format) {
    greeting = event("format", format);
  }

  void publish(JsonObject frame) {
    if (!backlogs.isEmpty()) {
      byte[] event = event("frame", frame);
      backlogs.forEach(backlog -> backlog.offer(event));
    }
  }

  /** Returns when the page is closed or the server stops. */
  void serve(HttpExchange exchange) throws IOException, Rejection {
    if (!seats.tryAcquire()) {
      throw new Rejection(HTTP_UNAVAILABLE, "the bench is already open in " + MOST + " pages");
    }
    BlockingQueue<byte[]> backlog = new ArrayBlockingQueue<>(BACKLOG_FRAMES);
    backlog.add(greeting);
    backlogs.add(backlog);
    try {
      exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
      exchange.sendResponseHeaders(HTTP_OK, 0);
      OutputStream out = exchange.getResponseBody();
      while (true) {
        out.write(backlog.take());
        out.flush();
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } finally {
      backlogs.remove(backlog);
      seats.release();
    }
  }

  private static byte[] event(String name, JsonObject data) {
    return ("event: " + name + "\ndata: " + data + "\n\n").getBytes(UTF_8);
  }
}
