package org.oddsmith.open;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.oddsmith.base.Resources;
import org.oddsmith.open.fields.Field;
import org.oddsmith.open.fields.Inventory;
import org.oddsmith.open.fields.Listing;
import org.oddsmith.read.sheet.SheetSource;
import org.oddsmith.site.folder.Json;
import org.oddsmith.site.folder.OutputFile;

/** What each address does. None names a file on the disk: pages come from the jar, and reports from memory. */
final class Routes {
    private final Uploads uploads;
    private final Workbench bench;
    private final List<Example> examples = Example.all();

    Routes(Uploads uploads, Workbench bench) {
        this.uploads = uploads;
        this.bench = bench;
    }

    /** Takes the path that follows the token. */
    Reply get(String path, HttpExchange exchange) throws IOException, InterruptedException {
        List<String> steps = List.of(path.split("/", 3));
        return switch (steps.get(0)) {
            case "" -> resource("index.html");
            case "about" -> about();
            case "state" -> Reply.json(bench.stateAfter(number(query(exchange, "after")))::write);
            case "variables" -> variables(bench.inventory());
            case "variable" -> variable(bench.inventory(), query(exchange, "name"));
            case "report" -> report(steps);
            case "download" -> Reply.download(download(query(exchange, "what")));
            default -> resource(path);
        };
    }

    Reply post(String path, HttpExchange exchange) throws IOException {
        switch (path) {
            case "data" -> {
                String length = exchange.getRequestHeaders().getFirst("Content-Length");
                load(query(exchange, "name"), length == null ? -1 : number(length), exchange.getRequestBody());
            }
            case "example" -> {
                String file = query(exchange, "file");
                Example example = examples.stream()
                        .filter(each -> each.file().equals(file))
                        .findFirst()
                        .orElseThrow(Refusal::notFound);
                bench.load(example.storeIn(uploads), Optional.of(example.choices()));
            }
            case "choices" ->
                bench.choose((int) number(query(exchange, "data")), Choices.read(exchange.getRequestBody()));
            case "build" -> {
                return Reply.json(bench.job(named(Edition.values(), query(exchange, "edition")))
                        .await()::write);
            }
            default -> throw Refusal.notFound();
        }
        return Reply.json(bench.state()::write);
    }

    /** Starts on a file of data, or goes on with a project. */
    void load(String name, long length, InputStream content) throws IOException {
        Uploads.Data given = uploads.store(name, length, content);
        Optional<Project> project = Project.in(given, uploads);
        bench.load(project.map(Project::data).orElse(given), project.map(Project::choices));
    }

    private Reply about() {
        return Reply.json(json -> {
            json.writeStringField("version", Resources.version());
            json.writeNumberField("mostBytes", uploads.mostBytes());
            Json.objects(json, "examples", examples, example -> {
                json.writeStringField("file", example.file());
                json.writeStringField("title", example.title());
                json.writeStringField("description", example.description());
            });
        });
    }

    private static Reply variables(Inventory inventory) {
        Listing listing = inventory.listing();
        Optional<SheetSource> workbook = inventory.workbook();
        return Reply.json(json -> {
            listing.write(json);
            Json.strings(json, "sheets", workbook.map(SheetSource::sheets).orElse(List.of()));
            json.writeStringField("usualSheet", workbook.map(SheetSource::sheet).orElse(""));
        });
    }

    private static Reply variable(Inventory inventory, String name) {
        Field field = inventory.inFull(name).orElseThrow(Refusal::notFound);
        return Reply.json(json -> field.write(json, Integer.MAX_VALUE));
    }

    private Reply report(List<String> steps) {
        if (steps.size() < 3) {
            throw Refusal.notFound();
        }
        return bench.built((int) number(steps.get(1)))
                .flatMap(built -> built.file(steps.get(2)))
                .map(Reply::ofReport)
                .orElseThrow(Refusal::notFound);
    }

    private OutputFile download(String what) {
        Download download = named(Download.values(), what);
        Job job = bench.job(download.edition());
        return download.of(job.await(), job.order());
    }

    private static Reply resource(String name) {
        if (!name.matches("[a-z-]+\\.(html|css|js)")) {
            throw Refusal.notFound();
        }
        return Reply.ofPage(
                OutputFile.of(name, Resources.find("open/page/" + name).orElseThrow(Refusal::notFound)));
    }

    private static String query(HttpExchange exchange, String key) {
        return Arrays.stream(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                        .split("&", -1))
                .filter(pair -> pair.startsWith(key + "="))
                .map(pair -> URLDecoder.decode(pair.substring(key.length() + 1), StandardCharsets.UTF_8))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, "The request lacks '" + key + "'."));
    }

    private static long number(String text) {
        if (!text.matches("-?\\d{1,18}")) {
            throw new Refusal(Refusal.BAD_REQUEST, "The request needs a number.");
        }
        return Long.parseLong(text);
    }

    private static <T extends Enum<T>> T named(T[] values, String name) {
        return Arrays.stream(values)
                .filter(value -> value.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }
}
