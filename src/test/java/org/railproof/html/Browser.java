package org.railproof.html;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A headless Chromium of the test's own, driven over its DevTools protocol. It notes every error and request. */
final class Browser implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private final List<String> trouble = new ArrayList<>();
    private final Process process;
    private WebSocket socket;
    private String session = "";
    private String page = "";
    private int calls;

    private Browser(Process process) {
        this.process = process;
    }

    /** Skips the test if there is no Chromium on the PATH. */
    static Browser start(Path profile) throws IOException {
        Optional<Path> program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent(), "chromium is not on the PATH");
        List<String> command = new ArrayList<>(List.of(program.get().toString(), "--user-data-dir=" + profile));
        command.addAll(List.of(("--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
                        + " --disable-component-update --disable-sync --remote-debugging-port=0 --window-size=1440,1000")
                .split(" ")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        Path log = Files.createDirectories(profile).resolve("log");
        Browser browser = new Browser(new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start());
        try {
            browser.connect(log);
        } catch (InterruptedException | RuntimeException failure) {
            browser.close();
            throw new IllegalStateException("Chromium did not start: " + Files.readString(log), failure);
        }
        return browser;
    }

    private void connect(Path log) throws IOException, InterruptedException {
        Optional<String> address = Optional.empty();
        for (int tries = 0; address.isEmpty() && tries < PATIENCE_SECONDS * 10; tries++) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
                break;
            }
            address = Files.readAllLines(log).stream()
                    .filter(line -> line.startsWith("DevTools listening on "))
                    .map(line -> line.substring(line.indexOf("ws://")))
                    .findFirst();
        }
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(address.orElseThrow()), new Receiver())
                .join();
        String target = call("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .asText();
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .asText();
        Stream.of("Page", "Runtime", "Log", "Network").forEach(domain -> call(domain + ".enable", Map.of()));
    }

    void open(Path file) {
        page = file.toUri().toString();
        call("Page.navigate", Map.of("url", page));
        await(message -> message.path("method").asText().equals("Page.loadEventFired"));
    }

    /** The value of a script; an array is joined with spaces. */
    String value(String script) {
        JsonNode answer = call(
                "Runtime.evaluate", Map.of("expression", "[eval(" + JSON.valueToTree(script) + ")].flat().join(' ')"));
        if (answer.has("exceptionDetails")) {
            throw new AssertionError(script + " failed: " + answer.get("exceptionDetails"));
        }
        return answer.at("/result/value").asText();
    }

    /** An expression in {@code it}, for each element that the selector finds. */
    String each(String selector, String expression) {
        return value(
                "[...document.querySelectorAll(" + JSON.valueToTree(selector) + ")].map(it => " + expression + ")");
    }

    String text(String selector) {
        return each(selector, "it.textContent");
    }

    void click(String selector) {
        each(selector, "it.dispatchEvent(new MouseEvent('click', {bubbles: true}))");
    }

    /** Such as "ArrowLeft" or "Shift+ArrowLeft". */
    void press(String key) {
        int shift = key.startsWith("Shift+") ? 8 : 0;
        call("Input.dispatchKeyEvent", Map.of("type", "keyDown", "key", key.replace("Shift+", ""), "modifiers", shift));
    }

    /** Console messages, exceptions and requests for anything but the page, since the last call. */
    List<String> takeTrouble() {
        List<String> taken = List.copyOf(trouble);
        trouble.clear();
        return taken;
    }

    JsonNode call(String method, Map<String, ?> parameters) {
        int id = ++calls;
        var request =
                JSON.createObjectNode().put("id", id).put("method", method).putPOJO("params", parameters);
        socket.sendText((session.isEmpty() ? request : request.put("sessionId", session)).toString(), true)
                .join();
        JsonNode answer = await(message -> message.path("id").asInt() == id);
        if (answer.has("error")) {
            throw new AssertionError(method + " failed: " + answer.get("error"));
        }
        return answer.get("result");
    }

    private JsonNode await(Predicate<JsonNode> wanted) {
        try {
            while (true) {
                String text = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
                if (text == null) {
                    throw new AssertionError("Chromium does not answer");
                }
                JsonNode message = JSON.readTree(text);
                noteTrouble(message);
                if (wanted.test(message)) {
                    return message;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private void noteTrouble(JsonNode message) {
        String method = message.path("method").asText();
        String url = message.at("/params/request/url").asText();
        boolean request = method.equals("Network.requestWillBeSent") && !url.equals(page) && !url.startsWith("data:");
        if (request
                || List.of("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
                        .contains(method)) {
            trouble.add(message.toString());
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private final class Receiver implements WebSocket.Listener {
        private final StringBuilder parts = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            parts.append(part);
            if (last) {
                inbox.add(parts.toString());
                parts.setLength(0);
            }
            from.request(1);
            return null;
        }
    }
}
