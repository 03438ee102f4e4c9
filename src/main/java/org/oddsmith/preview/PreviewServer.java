package org.oddsmith.preview;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.oddsmith.base.Resources;
import org.oddsmith.site.folder.MediaTypes;
import org.oddsmith.site.folder.OutputFile;

/** Serves the latest build from memory, so that no request can name a file on the disk. */
public final class PreviewServer implements AutoCloseable {
    /** No path of a site starts with a dot. */
    private static final String SCRIPT = "/.preview/reload.js";

    private static final String EDITION = "/.preview/edition";
    private static final String HTML = "text/html";
    private static final String PLAIN = "text/plain";

    /** The files of the last build that worked, and the errors of any later one. */
    private record Edition(String id, Map<String, OutputFile> files, List<String> errors) {}

    private final HttpServer http;
    private final ExecutorService workers = Executors.newCachedThreadPool();
    private volatile Edition edition = new Edition("", Map.of(), List.of());

    public PreviewServer(int port) throws IOException {
        http = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        http.createContext("/", this::handle);
        http.setExecutor(workers);
        http.start();
    }

    public URI uri() {
        return URI.create("http://127.0.0.1:" + http.getAddress().getPort() + "/");
    }

    /** Takes a build's files, which are none if it failed, and makes open pages reload. */
    public void show(List<OutputFile> files, List<String> errors) {
        edition = new Edition(
                UUID.randomUUID().toString(),
                files.isEmpty()
                        ? edition.files()
                        : files.stream().collect(Collectors.toMap(file -> "/" + file.path(), file -> file)),
                errors);
    }

    @Override
    public void close() {
        http.stop(0);
        workers.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
            String path = String.valueOf(exchange.getRequestURI().getPath());
            // A web page can point its own host name at 127.0.0.1, and would then be allowed to read the answer.
            if (!host.toLowerCase(Locale.ROOT).matches("(127\\.0\\.0\\.1|localhost)(:\\d+)?")) {
                send(exchange, 403, PLAIN, "The preview answers only at " + uri() + "\n");
            } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                send(exchange, 405, PLAIN, "The preview can only be read.\n");
            } else if (path.equals(SCRIPT)) {
                send(exchange, 200, MediaTypes.of(SCRIPT), Resources.text("reload.js"));
            } else if (path.equals(EDITION)) {
                send(exchange, 200, PLAIN, edition.id());
            } else if (path.equals("/favicon.ico")) {
                send(exchange, 204, PLAIN, "");
            } else {
                sendFile(exchange, path, edition);
            }
        }
    }

    private static void sendFile(HttpExchange exchange, String path, Edition shown) throws IOException {
        OutputFile file = shown.files().get(path.endsWith("/") ? path + "index.html" : path);
        if (file == null && shown.files().containsKey(path + "/index.html")) {
            exchange.getResponseHeaders()
                    .set("Location", exchange.getRequestURI().getRawPath() + "/");
            send(exchange, 302, PLAIN, "");
        } else if (file == null) {
            boolean awaited = shown.files().isEmpty() && path.matches("/(index\\.html)?");
            String words = awaited ? "Nothing has been built yet." : "The site has no such page.";
            send(exchange, awaited ? 200 : 404, HTML, decorate(blankPage(words), shown));
        } else {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            file.content().writeTo(bytes);
            String type = MediaTypes.of(file.path());
            if (type.equals(HTML)) {
                send(exchange, 200, HTML, decorate(bytes.toString(StandardCharsets.UTF_8), shown));
            } else {
                send(exchange, 200, type, bytes.toByteArray());
            }
        }
    }

    private static String blankPage(String words) {
        return "<!doctype html>\n<html lang=\"en\"><head><title>Oddsmith preview</title></head><body><p>" + words
                + " <a href=\"/\">Front page</a></p></body></html>\n";
    }

    /** Adds the script that reloads the page, and the errors of the latest build. */
    private static String decorate(String page, Edition shown) {
        StringBuilder added = new StringBuilder();
        if (!shown.errors().isEmpty()) {
            added.append(
                    "<div id=\"oddsmith-errors\" role=\"alert\" style=\"position:fixed;inset:0 0 auto;z-index:9999;"
                            + "max-height:60vh;overflow:auto;padding:1em;background:#7a1212;color:#fff;"
                            + "font:14px/1.5 monospace\"><strong>The build failed. This page reloads when you save.</strong>");
            shown.errors().forEach(error -> added.append("<p>" + escape(error) + "</p>"));
            added.append("</div>");
        }
        added.append("<script src=\"" + SCRIPT + "\" data-edition=\"" + shown.id() + "\"></script>");
        int end = page.lastIndexOf("</body>");
        return end < 0 ? page + added : page.substring(0, end) + added + page.substring(end);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private static void send(HttpExchange exchange, int status, String type, String body) throws IOException {
        send(exchange, status, type, body.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type.startsWith("text/") ? type + "; charset=utf-8" : type);
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        boolean bodiless = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, bodiless ? -1 : body.length);
        if (!bodiless) {
            exchange.getResponseBody().write(body);
        }
    }
}
