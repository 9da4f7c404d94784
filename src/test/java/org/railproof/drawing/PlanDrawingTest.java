package org.railproof.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railproof.cli.Cli;
import org.railproof.drawing.layout.Edge;
import org.railproof.drawing.layout.Layout;
import org.railproof.input.Source;
import org.railproof.station.Plan;
import org.railproof.station.Section;
import org.railproof.station.Signal;
import org.railproof.station.StationFile;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PlanDrawingTest {

    @ParameterizedTest
    @MethodSource("org.railproof.drawing.Samples#stations")
    void everyStationIsDrawnWholeWithNoOverlap(Path file) throws Exception {
        assertSound(plan(file));
    }

    @Test
    void soIsAnImportedNetwork(@TempDir Path folder) throws Exception {
        assertSound(plan(Samples.smallInfra(folder)));
    }

    @Test
    void soIsAnyTrackWorkHoweverItIsJoined() throws Exception {
        for (long seed = 0; seed < 150; seed++) {
            assertSound(RandomLayouts.of(seed));
        }
    }

    @Test
    void aYardHasOneLaneForEachTrackAndCrossoversAtOneAngle() {
        Layout layout = Layout.of(plan(Path.of("stations/yard-6x6.yaml")), new Pixels());
        assertThat(layout.lanes()).isEqualTo(6);
        assertThat(layout.edges())
                .filteredOn(edge -> edge.shape() == Edge.Shape.DIAGONAL)
                .hasSize(30)
                .allSatisfy(edge -> assertThat(List.of(
                                edge.right().x() - edge.left().x(),
                                Math.abs(edge.right().lane() - edge.left().lane())))
                        .containsExactly(Pixels.PITCH, 1));
    }

    @Test
    void aSignalStandsOnTheDriversRightAndFacesTheWayOfTravel() throws Exception {
        Plan plan = plan(Samples.STENSTRUP);
        PlanDrawing drawing = new PlanDrawing(plan);
        List<Element> signals = elements(parse(drawing.svg()), "use").stream()
                .filter(element -> element.hasAttribute("data-signal"))
                .toList();
        assertThat(signals).hasSize(6);
        for (Element element : signals) {
            Signal signal = plan.signal(element.getAttribute("data-signal"));
            Point place = drawing.placeOfSignal(signal.id());
            Point track = drawing.placesOfSection(plan.isLine(signal.from()) ? signal.to() : signal.from())
                    .get(0);
            boolean eastbound = List.of("A", "G", "H").contains(signal.id());
            assertThat(place.y() - track.y()).isEqualTo(eastbound ? Pixels.ROW : -Pixels.ROW);
            assertThat(drawing.placesOfSection(signal.to()).get(0).x() > place.x())
                    .isEqualTo(eastbound);
            assertThat(element.getAttribute("transform").contains("scale(-1 1)"))
                    .isEqualTo(!eastbound);
        }
    }

    @Test
    void barriersStandOutsideADoubleTrack() throws Exception {
        Document picture = parse(new PlanDrawing(plan(Path.of("stations/junction.yaml"))).svg());
        assertThat(elements(picture, "use").stream().map(use -> use.getAttribute("class")))
                .filteredOn(name -> name.matches("road|barrier.*"))
                .containsExactlyInAnyOrder("road", "road", "barrier-above", "barrier-below");
    }

    @Test
    void eachPieceOfASectionIsNamedAndShowsOnlyItsOwnTrain(@TempDir Path folder) throws IOException {
        Path station = Files.writeString(folder.resolve("three.yaml"), """
                format: 1
                station: Three
                lines: [W]
                sections:
                  X: {passages: [{from: a, to: b}, {from: c, to: d}, {from: e, to: f}]}
                  a: {ends: [X]}
                  b: {ends: [X]}
                  c: {ends: [W, X]}
                  d: {ends: [X]}
                  e: {ends: [X]}
                  f: {ends: [X]}
                signals: {S: {from: W, to: c}}
                """);
        Path circuits = Files.writeString(folder.resolve("three.circuits"), """
                relay greenS drawn = true
                relay redS dropped = false
                assert stays_out = tX
                """);
        String sketch = Cli.run("verify", station, "--circuits", circuits, "--property", "stays_out")
                .out();
        assertThat(sketch.lines().filter(line -> line.matches(".*[-#]<?X>?[-#].*")))
                .hasSize(3)
                .filteredOn(line -> line.contains("X>"))
                .singleElement()
                .asString()
                .contains("#c#");
    }

    @Test
    void drawWritesTheSamePictureToAFileAndToTheOutput(@TempDir Path folder) {
        Path picture = folder.resolve("plan.svg");
        assertThat(Cli.run("draw", Samples.TRACK_WORK, "-o", picture).status()).isZero();
        assertThat(picture).hasContent(Cli.run("draw", Samples.TRACK_WORK).out());
    }

    @Test
    void drawRefusesToOverwriteItsInputAndToDrawWhatIsNoStation(@TempDir Path folder) throws IOException {
        Path station = Files.copy(Samples.LOOPS, folder.resolve("loops.yaml"));
        assertThat(Cli.run("draw", station, "-o", station).status()).isEqualTo(2);
        assertThat(station).hasSameTextualContentAs(Samples.LOOPS);
        Path original = Path.of("stations/stenstrup.circuits");
        Path circuits = Files.copy(original, folder.resolve("stenstrup.circuits"));
        Path wired = Files.copy(Samples.STENSTRUP, folder.resolve("stenstrup.yaml"));
        assertThat(Cli.run("draw", wired, "-o", circuits).status()).isEqualTo(2);
        assertThat(circuits).hasSameTextualContentAs(original);
        Cli other = Cli.run("draw", "stations/etcs/world-atomic.yaml");
        assertThat(other.status()).isEqualTo(2);
        assertThat(other.err()).contains("station");
    }

    @Test
    void aCounterexampleEndsInASketch(@TempDir Path folder) throws IOException {
        Cli run = Cli.run(
                "verify", Samples.STENSTRUP, "--circuits", Samples.collidingCircuits(folder), "--engine", "explicit");
        assertThat(run.out())
                .contains("Odense ----|##A12##|##01(+)#|####X02X#####|-03(+)--|--B12--|---- Svendborg")
                .contains("Odense ----|==A12==|==01(+)=|#####02>#####|", "A->");
    }

    private static void assertSound(Plan plan) throws Exception {
        Document picture = parse(new PlanDrawing(plan).svg());
        Element root = picture.getDocumentElement();
        Rectangle paper = new Rectangle(number(root, "width"), number(root, "height"));
        List<Rectangle> boxes = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (Element label : elements(picture, "text")) {
            int width = Pixels.widthOf(label.getTextContent());
            Rectangle box = new Rectangle(number(label, "x") - width / 2, number(label, "y") - 11, width, 14);
            assertThat(paper.contains(box) && boxes.stream().noneMatch(box::intersects))
                    .as("%s has room in %s", label.getTextContent(), plan)
                    .isTrue();
            boxes.add(box);
            words.add(label.getTextContent().replaceAll(" \\(.*", ""));
        }
        assertThat(words)
                .containsAll(plan.lines())
                .containsAll(plan.sections().stream().map(Section::id).toList())
                .containsAll(plan.signals().stream().map(Signal::id).toList());
    }

    private static Plan plan(Path file) {
        return StationFile.read(Source.read(file), StationFile.UnsafeTable.ALLOW)
                .plan();
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }

    private static List<Element> elements(Document picture, String tag) {
        NodeList found = picture.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static int number(Element element, String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }
}
