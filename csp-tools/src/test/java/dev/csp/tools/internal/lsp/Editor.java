package dev.csp.tools.internal.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A client with one file, which writes and reads the protocol's bytes itself. */
final class Editor implements AutoCloseable {
  static final String URI = "file:///model.csp";

  final CompletableFuture<Boolean> serverEnd;
  private final OutputStream toServer;
  private final InputStream fromServer;
  private String text;
  private JsonObject published;
  private int version = 1;
  private int requests;

  Editor(String text) throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());
    fromServer = Channels.newInputStream(down.source());
    serverEnd =
        CompletableFuture.supplyAsync(
            () ->
                Server.serve(
                    Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())),
            work -> new Thread(work).start());
    this.text = text;
    request("initialize", Map.of("capabilities", Map.of()));
    notify("initialized", Map.of());
    notify(
        "textDocument/didOpen",
        Map.of(
            "textDocument", Map.of("uri", URI, "languageId", "csp", "version", 1, "text", text)));
  }

  /** Replaces the first occurrence of some text, as an edit of just that range. */
  void replace(String old, String replacement) throws IOException {
    int start = text.indexOf(old);
    Object range = Map.of("start", positionOf(start), "end", positionOf(start + old.length()));
    text = text.substring(0, start) + replacement + text.substring(start + old.length());
    notify(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", URI, "version", ++version),
            "contentChanges",
            List.of(Map.of("range", range, "text", replacement))));
  }

  /**
   * Asks with the cursor at the {@code @} in an excerpt of the text. Gives the result or the error.
   */
  JsonElement ask(String method, String excerpt, Map<String, Object> more) throws IOException {
    Map<String, Object> params = new HashMap<>(more);
    params.put("textDocument", Map.of("uri", URI));
    params.put(
        "position", positionOf(text.indexOf(excerpt.replace("@", "")) + excerpt.indexOf('@')));
    return request("textDocument/" + method, params);
  }

  JsonElement request(String method, Object params) throws IOException {
    send(Map.of("jsonrpc", "2.0", "id", ++requests, "method", method, "params", params));
    JsonObject message = receive();
    while (!message.has("id")) {
      message = receive();
    }
    return message.get(message.has("error") ? "error" : "result");
  }

  void notify(String method, Object params) throws IOException {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
  }

  /**
   * The next diagnostics of the latest version, each as its severity, its marked text and its
   * message.
   */
  List<String> problems() throws IOException {
    while (published == null
        || (published.has("version") && published.get("version").getAsInt() < version)) {
      receive();
    }
    List<JsonElement> all = published.getAsJsonArray("diagnostics").asList();
    published = null;
    return all.stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            each ->
                each.get("severity") + " " + marked(each) + " " + each.get("message").getAsString())
        .toList();
  }

  /** The line of something's range, from 1, and the text in that range. */
  String marked(JsonElement owner) {
    JsonObject range = owner.getAsJsonObject().getAsJsonObject("range");
    return (range.getAsJsonObject("start").get("line").getAsInt() + 1)
        + ":"
        + text.substring(offsetOf(range.get("start")), offsetOf(range.get("end")));
  }

  /** The text as it would be after some edits, which are in its order. */
  String edited(List<JsonElement> edits) {
    StringBuilder result = new StringBuilder(text);
    for (int i = edits.size() - 1; i >= 0; i--) {
      JsonObject edit = edits.get(i).getAsJsonObject();
      JsonObject range = edit.getAsJsonObject("range");
      result.replace(
          offsetOf(range.get("start")),
          offsetOf(range.get("end")),
          edit.get("newText").getAsString());
    }
    return result.toString();
  }

  private Map<String, Integer> positionOf(int offset) {
    String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
    return Map.of("line", lines.length - 1, "character", lines[lines.length - 1].length());
  }

  private int offsetOf(JsonElement position) {
    String[] lines = text.split("(?<=\n)|(?<=\r)(?!\n)", -1);
    int offset = position.getAsJsonObject().get("character").getAsInt();
    for (int line = 0; line < position.getAsJsonObject().get("line").getAsInt(); line++) {
      offset += lines[line].length();
    }
    return offset;
  }

  private void send(Object message) throws IOException {
    byte[] body = new Gson().toJson(message).getBytes(UTF_8);
    toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    toServer.write(body);
  }

  private JsonObject receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      header.append((char) fromServer.read());
    }
    byte[] body = fromServer.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
    JsonObject message = JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject();
    if (message.has("method")) {
      published = message.getAsJsonObject("params");
    }
    return message;
  }

  @Override
  public void close() throws IOException {
    toServer.close();
    serverEnd.join();
  }
}
