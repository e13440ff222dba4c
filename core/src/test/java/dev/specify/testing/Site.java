package dev.specify.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.specify.io.Sha256;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A static web server on loopback, with ETags, that can also be told to misbehave. */
public final class Site implements AutoCloseable {
  public final Path folder;

  /** Each request as its path and the status that it got. */
  public final List<String> log = new CopyOnWriteArrayList<>();

  private final Map<String, HttpHandler> special = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  /** Takes the sandbox online. Any host but loopback would go to a proxy that refuses it. */
  public Site(Sandbox box) {
    folder = box.base.resolve("site");
    server =
        Sandbox.unchecked(
            () ->
                HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0));
    server.createContext(
        "/",
        exchange ->
            special
                .getOrDefault(exchange.getRequestURI().getPath(), this::serveFile)
                .handle(exchange));
    server.setExecutor(threads);
    server.start();
    box.variable("SPECIFY_OFFLINE", "").variable("https_proxy", url(""));
  }

  public String url(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/" + path;
  }

  public void put(String path, String text) {
    Sandbox.write(folder.resolve(path), text.getBytes(UTF_8));
  }

  public void answer(String path, HttpHandler handler) {
    special.put("/" + path, handler);
  }

  /** Puts a package's archive on the site, and returns its entry for a catalog. */
  public String publish(Pack pack) {
    byte[] zip =
        Sandbox.unchecked(() -> Files.readAllBytes(pack.zipIn(folder.getParent(), "top/")));
    String file = pack.id() + "-" + pack.version() + ".zip";
    Sandbox.write(folder.resolve(file), zip);
    return "\"%s\": {\"name\": \"Package %s\", \"version\": \"%s\", \"download_url\": \"%s\", \"sha256\": \"%s\"}"
        .formatted(pack.id(), pack.id(), pack.version(), url(file), Sha256.of(zip));
  }

  /** Writes a catalog of these entries, and returns its address. */
  public String catalog(String path, String kind, String... entries) {
    put(
        path,
        "{\"schema_version\": \"1.0\", \"" + kind + "s\": {" + String.join(",", entries) + "}}");
    return url(path);
  }

  public static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private void serveFile(HttpExchange exchange) throws IOException {
    Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1));
    byte[] body = Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
    String tag = body == null ? "" : "\"" + Sha256.of(body) + "\"";
    int status =
        body == null
            ? 404
            : tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match")) ? 304 : 200;
    log.add(exchange.getRequestURI().getPath() + " " + status);
    exchange.getResponseHeaders().add("ETag", tag);
    send(exchange, status, status == 200 ? body : new byte[0]);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
