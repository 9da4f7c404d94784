package org.railproof.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railproof.cli.Cli;
import org.railproof.drawing.Samples;
import org.railproof.input.InputFiles;
import org.railproof.input.Source;

/** The page as a user meets it: written by the command line, and opened in a browser. */
class HtmlReportTest {
    private static final String OVERLAPS = """
            const boxes = [...document.querySelectorAll("text, use.signal, use.plus, use.minus")]
              .map(it => [it.textContent || it.dataset.signal || it.dataset.machine, it.getBoundingClientRect()]);
            boxes.flatMap(([name, a], i) => boxes.slice(0, i)
              .filter(([, b]) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
              .map(([other]) => name + "/" + other))
            """;

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path collision;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start(folder.resolve("profile"));
        collision = page("collision", Samples.STENSTRUP, "--circuits", Samples.collidingCircuits(folder));
    }

    @AfterEach
    void noErrorAndNoRequest() {
        assertThat(browser.takeTrouble()).isEmpty();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void itOpensOnTheAccident() {
        browser.open(collision);
        assertThat(browser.text("#verdict")).contains("violated", "Stenstrup", "2 violated");
        assertThat(browser.text("#run-title")).contains("no_collision_02", "45 steps, shortest");
        assertThat(trains()).isEqualTo("A12:body 01:body 02:collision");
        assertThat(browser.each(
                        "#viewport .mark.reached", "`translate(${it.cx.baseVal.value} ${it.cy.baseVal.value})`"))
                .isEqualTo(browser.each(".train[data-section='02']", "it.getAttribute('transform')"));
        assertThat(browser.text("#audit")).contains(InputFiles.sha256(Samples.STENSTRUP), "explicit", "replayed");
        assertThat(browser.text("#assumptions")).contains("Drivers obey signals");
    }

    @Test
    void theCollisionPlaysByKeysButtonsAndSlider() {
        browser.open(collision);
        browser.press("Home");
        assertThat(List.of(trains(), signalA(), bands("locked"))).containsExactly("", "stop", "");
        assertThat(browser.each("#viewport .mark.reached", "1")).isEmpty();
        browser.press("ArrowRight");
        assertThat(browser.text("#step-text")).isEqualTo("button b00606 is pressed");
        browser.press("Shift+ArrowRight");
        browser.click("#previous");
        assertThat(browser.text("#caption")).contains("Step 8 of 45", "Locked routes: 2");
        assertThat(List.of(signalA(), bands("locked"), bands("overlap")))
                .containsExactly("proceed", "01 02 A12", "03 B12");
        assertThat(browser.each("#viewport use[data-machine][data-state=set]", "it.classList[0]"))
                .isEqualTo("plus plus");
        browser.click("#next");
        assertThat(trains()).isEqualTo("A12:to_far_end");
        browser.each("#slider", "(it.value = 44, it.dispatchEvent(new Event('input')))");
        assertThat(trains()).isEqualTo("A12:body 01:to_far_end 02:to_far_end");
        assertThat(browser.text("#steps [aria-current] td:first-child")).isEqualTo("44");
        // The branch that the points do not lie for is the only sloping track, and no train is on it.
        assertThat(browser.each("#viewport .band[data-state=occupied]", "it.getBBox().height"))
                .matches("[0 ]+");
    }

    @Test
    void choosingARelayShowsWhyItSwitched() {
        browser.open(collision);
        assertThat(browser.text("#chart button"))
                .startsWith("b00606 sel2 ia iadub aGreen")
                .doesNotContain("sel3");
        browser.click("#steps tr:nth-child(3)");
        browser.click("#chart button[title=sel2]");
        assertThat(browser.text("#circuit-state")).contains("Becomes drawn in step 2", "Coil sel2 is energised");
        assertThat(browser.text("#circuit .contact.open")).isEqualTo("sel2");
        assertThat(browser.text("#circuit .contact.closed"))
                .startsWith("b00606 ia iadub")
                .doesNotContain("t02");
        browser.press("Home");
        assertThat(browser.text("#circuit .contact.open")).isEqualTo("b00606 sel2");
        assertThat(browser.each("#circuit .current", "1")).isEmpty();
    }

    @Test
    void propertiesAreSearchedFilteredAndChosen() {
        browser.open(collision);
        browser.each("#search", "(it.value = 'Collision b12', it.dispatchEvent(new Event('input', {bubbles: true})))");
        assertThat(browser.text(".group li:not([hidden]) code")).isEqualTo("no_collision_B12");
        browser.each("#search", "it.value = ''");
        browser.click("#filters input[value=proved]");
        assertThat(browser.text(".group li:not([hidden]) code")).isEqualTo("no_collision_02 signal_exp_A");
        browser.click("[data-run='1']");
        assertThat(List.of(browser.text("#step-number"), signalA())).containsExactly("Step 37 of 37", "proceed");
    }

    @Test
    void thePlanZoomsAndPans() {
        browser.open(collision);
        String whole = browser.each("#viewport > svg", "it.getAttribute('viewBox')");
        browser.press("+");
        double left = Double.parseDouble(browser.each("#viewport > svg", "it.viewBox.baseVal.x"));
        int y = Integer.parseInt(browser.each("#viewport", "Math.round(it.getBoundingClientRect().top + 20)"));
        for (String type : List.of("mousePressed", "mouseMoved", "mouseReleased")) {
            int x = type.equals("mousePressed") ? 800 : 750;
            browser.call("Input.dispatchMouseEvent", Map.of("type", type, "x", x, "y", y, "button", "left"));
        }
        assertThat(Double.parseDouble(browser.each("#viewport > svg", "it.viewBox.baseVal.x")))
                .isGreaterThan(left + 10);
        browser.click("#zoom-fit");
        assertThat(browser.each("#viewport > svg", "it.getAttribute('viewBox')"))
                .isEqualTo(whole);
    }

    @Test
    void aWindowOnPartOfThePlanFollowsTheAction() {
        browser.open(collision);
        IntStream.range(0, 4).forEach(i -> browser.press("+"));
        assertThat(List.of(isInSight(".mark"), isInSight("[data-signal=A]"))).containsExactly(true, false);
        browser.click("#steps tr:nth-child(9)");
        assertThat(List.of(isInSight(".mark"), isInSight("[data-signal=A]"))).containsExactly(false, true);
        browser.press("End");
        assertThat(isInSight(".mark")).isTrue();
    }

    @Test
    void printingCutsNothingOff() {
        browser.open(collision);
        browser.call("Emulation.setEmulatedMedia", Map.of("media", "print"));
        browser.value("dispatchEvent(new Event('beforeprint'))");
        String hidden = browser.each(
                ".group:not([open]), .pane, #properties",
                "it.matches('.group') || it.scrollHeight > it.clientHeight + 1");
        browser.call("Emulation.setEmulatedMedia", Map.of("media", ""));
        assertThat(hidden).isEqualTo("false false false");
    }

    @Test
    void anotherSystemGetsTheStepsAndTheChart() {
        browser.open(page("etcs", "stations/etcs/bridge2-interleaved.yaml", "--property", "R1"));
        assertThat(browser.each("#viewport", "1")).isEmpty();
        assertThat(browser.text("#steps tr:last-child")).contains("6", "enters B-AB");
        assertThat(browser.text("#chart .name[title='on[IC1]'] + .wave span")).isEqualTo("none B-AB");
    }

    @Test
    void aDiagramAndALassoAreShown() throws IOException {
        Path circuits = Files.writeString(folder.resolve("buzzer.circuits"), """
                input key dropped
                relay x dropped
                diagram buzzer
                  + n1 contact key
                  n1 n2 diode
                  n2 n3 contact !x
                  n3 - coil x
                end
                """);
        browser.open(page("buzzer", circuits, "--property", "alwaysEventuallyIdle"));
        assertThat(browser.text("#steps .loop")).contains("The loop starts here", "again, for ever");
        browser.click("#steps tr:nth-child(3)");
        assertThat(browser.text("#circuit-state")).contains("Becomes drawn in step 2", "Coil x is energised");
        assertThat(browser.text("#circuit .closed, #circuit .energised")).isEqualTo("key !x x");
    }

    @Test
    void namesThatHoldMarkupStayText() throws IOException {
        String markup = "</script><b id=x>{{a}}&amp;\"";
        String station = Source.read(Samples.STENSTRUP)
                .text()
                .replaceAll("Stenstrup|Odense", "'" + markup + "'")
                .replace("A12", "'" + markup + "A'");
        Path file = Files.writeString(folder.resolve("markup.yaml"), station);
        browser.open(page("markup", file, "--circuits", folder.resolve("bridged.circuits")));
        assertThat(browser.each("#x", "1")).isEmpty();
        assertThat(Stream.of("h1", "#viewport", "#steps", "#properties").map(browser::text))
                .allSatisfy(text -> assertThat(text).contains(markup));
    }

    @Test
    void aProvedStationShowsItsPlanAndNoPlayer() {
        browser.open(page("proved", Samples.STENSTRUP));
        assertThat(browser.text("#verdict .stamp")).isEqualTo("proved");
        assertThat(browser.each("#player, .group[open]", "1")).isEmpty();
        assertThat(browser.each("#viewport use.signal", "it.dataset.signal").split(" "))
                .containsExactlyInAnyOrder("A", "B", "E", "F", "G", "H");
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("org.railproof.drawing.Samples#stations")
    void noLabelsOverlapAsTheBrowserSetsThem(Path station) {
        Path picture = folder.resolve(station.getFileName() + ".svg");
        assertThat(Cli.run("draw", station, "-o", picture).status()).isZero();
        browser.open(picture);
        assertThat(browser.text("text")).isNotEmpty();
        assertThat(browser.value(OVERLAPS)).isEmpty();
    }

    @Test
    void norDoThoseOfAnImportedNetwork() {
        noLabelsOverlapAsTheBrowserSetsThem(Samples.smallInfra(folder));
    }

    private static Path page(String name, Object... arguments) {
        Path page = folder.resolve(name + ".html");
        Cli run =
                Cli.run(Stream.concat(Stream.of("verify", "--engine", "explicit", "--html", page), Stream.of(arguments))
                        .toArray());
        assertThat(run.status()).as(run.err()).isLessThan(2);
        return page;
    }

    private static boolean isInSight(String part) {
        return Boolean.parseBoolean(browser.each("#viewport " + part, """
                (({left, right}, window) => left < window.right && window.left < right)
                  (it.getBoundingClientRect(), it.closest("#viewport").getBoundingClientRect())
                """));
    }

    private static String trains() {
        return browser.each(".train:not([data-state=none])", "it.dataset.section + ':' + it.dataset.state");
    }

    private static String signalA() {
        return browser.each("[data-signal=A]", "it.dataset.state");
    }

    private static String bands(String state) {
        String sections = browser.each("#viewport .band[data-state=" + state + "]", "it.dataset.section");
        return String.join(
                " ", Stream.of(sections.split(" ")).distinct().sorted().toList());
    }
}
