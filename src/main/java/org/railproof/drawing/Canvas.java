package org.railproof.drawing;

import com.samskivert.mustache.Escapers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.railproof.output.Text;

/** Collects SVG elements in layers. A live element has a state in each situation, and the style sheet shows it. */
final class Canvas {
    private final Map<Layer, StringBuilder> layers = new EnumMap<>(Layer.class);
    private final List<Function<Situation, String>> live = new ArrayList<>();

    /** From the bottom up. */
    enum Layer {
        ROADS,
        BANDS,
        RAILS,
        GAPS,
        SLOPES,
        SYMBOLS,
        TRAINS,
        LABELS
    }

    void add(Layer layer, String element) {
        layers.computeIfAbsent(layer, key -> new StringBuilder())
                .append(element)
                .append('\n');
    }

    /** The attribute that makes an element live. */
    String live(Function<Situation, ?> state) {
        live.add(state.andThen(value -> value.toString().toLowerCase(Locale.ROOT)));
        return attribute("data-live", Integer.toString(live.size() - 1));
    }

    void path(Layer layer, String classes, String attributes, List<Point> points) {
        String course = points.stream().map(Point::toString).collect(Collectors.joining("L", "M", ""));
        add(layer, "<path class=\"" + classes + "\"" + attributes + " d=\"" + course + "\"/>");
    }

    /** One of the symbols of symbols.svg, facing right (1) or left (-1). */
    void symbol(Layer layer, String name, String attributes, Point at, int facing) {
        String mirror = facing < 0 ? " scale(-1 1)" : "";
        add(
                layer,
                "<use class=\"" + name + "\" href=\"#plan-" + name + "\"" + attributes + " transform=\"translate(" + at
                        + ")" + mirror + "\"/>");
    }

    /** Text whose middle is at the point's height, and that runs from it to the right (1), left (-1) or both (0). */
    void label(String classes, String attributes, String text, Point at, int runs) {
        int middle = at.x() + runs * Pixels.widthOf(text) / 2;
        add(
                Layer.LABELS,
                "<text class=\"" + classes + "\"" + attributes + " x=\"" + middle + "\" y=\"" + (at.y() + 4) + "\">"
                        + escaped(text) + "</text>");
    }

    static String attribute(String name, String value) {
        return " " + name + "=\"" + escaped(value) + "\"";
    }

    static String escaped(String text) {
        return Escapers.HTML.escape(Text.printable(text));
    }

    String elements() {
        return String.join("", layers.values());
    }

    List<String> states(Situation situation) {
        return live.stream().map(state -> state.apply(situation)).toList();
    }
}
