package org.railproof.drawing;

import java.util.List;
import java.util.Objects;
import org.railproof.drawing.layout.Layout;
import org.railproof.station.Plan;

/** A station's signalling plan in SVG. The track layout must be well-formed; the route table is not used. */
public final class PlanDrawing {
    private final Plan plan;
    private final Canvas canvas = new Canvas();
    private final Symbols symbols;
    private final Point size;

    public PlanDrawing(Plan plan) {
        this.plan = plan;
        Layout layout = Layout.of(plan, new Pixels());
        Rails rails = new Rails(plan, canvas);
        symbols = new Symbols(canvas, rails);
        layout.edges().forEach(rails::draw);
        layout.edges().forEach(edge -> rails.bridges(edge, layout.edges()));
        layout.nodes().forEach(symbols::draw);
        symbols.barriers();
        size = new Point(layout.width() + Pixels.MARGIN, (layout.lanes() - 1) * Pixels.PITCH + 2 * Pixels.MARGIN);
    }

    /** One {@code svg} element with its own styles, which is also a whole SVG file. */
    public String svg() {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"plan\" role=\"img\" viewBox=\"0 0 " + size
                + "\" width=\"" + size.x() + "\" height=\"" + size.y() + "\">\n"
                + "<title>Track plan of " + Canvas.escaped(plan.name()) + "</title>\n"
                + "<style>\n" + Resources.text(PlanDrawing.class, "plan.css") + "</style>\n"
                + Resources.text(PlanDrawing.class, "symbols.svg")
                + "<rect class=\"paper\" width=\"" + size.x() + "\" height=\"" + size.y() + "\"/>\n"
                + canvas.elements()
                + "</svg>\n";
    }

    /** To show a situation, give the element with {@code data-live="n"} the n-th of these as its {@code data-state}. */
    public List<String> states(Situation situation) {
        return canvas.states(situation);
    }

    /** A place on each piece of the section; most have one. */
    public List<Point> placesOfSection(String id) {
        return Objects.requireNonNull(symbols.sectionPlaces.get(id));
    }

    public Point placeOfSignal(String id) {
        return Objects.requireNonNull(symbols.signalPlaces.get(id));
    }

    public Point placeOfRoad(String levelCrossing) {
        return Objects.requireNonNull(symbols.roadPlaces.get(levelCrossing));
    }
}
