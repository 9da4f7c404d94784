package org.railproof.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Time against size as SVG, on logarithmic axes. Each tool has a shape as well as a colour. */
final class Plot {
    private static final int LEFT = 70;
    private static final int RIGHT = 700;
    private static final int TOP = 50;
    private static final int BOTTOM = 400;
    private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");
    private static final List<String> SHAPES =
            List.of("m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0", "m-4.5-4.5h9v9h-9z", "m0-6l6 10h-12z");

    /** Whole powers of ten that span some values, laid along a stretch of the picture. */
    private record Axis(int least, int most, int from, int to) {
        static Axis of(List<Double> values, int from, int to) {
            int least = (int) Math.floor(Math.log10(Collections.min(values)));
            return new Axis(least, Math.max(least + 1, (int) Math.ceil(Math.log10(Collections.max(values)))), from, to);
        }

        double place(double value) {
            return from + (to - from) * (Math.log10(value) - least) / (most - least);
        }
    }

    private record Point(String name, String tool, double relays, Run run) {}

    private final StringBuilder svg = new StringBuilder();

    private Plot() {}

    /** Empty if no run has both a size and a time. */
    static Optional<String> of(Results results) {
        List<Point> points = new ArrayList<>();
        results.runs.forEach((name, runs) -> runs.forEach((tool, run) -> {
            if (results.relays.getOrDefault(name, 0) > 0 && run.time() > 0) {
                points.add(new Point(name, tool, results.relays.getOrDefault(name, 0), run));
            }
        }));
        return points.isEmpty() ? Optional.empty() : Optional.of(new Plot().draw(points, results.tools()));
    }

    private String draw(List<Point> points, List<String> tools) {
        Axis across = Axis.of(points.stream().map(Point::relays).toList(), LEFT, RIGHT);
        Axis up = Axis.of(points.stream().map(point -> point.run().time()).toList(), BOTTOM, TOP);
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 740 450' font-family='sans-serif' font-size='13' role='img'>");
        add("<title>Time against size</title><rect width='740' height='450' fill='white'/>");
        grid(across, up);
        for (int tool = 0; tool < tools.size(); tool++) {
            mark(LEFT + 10 + 110 * tool, 24, tool, COLOURS.get(tool % COLOURS.size()), tools.get(tool));
            text(LEFT + 22 + 110 * tool, 29, "start", tools.get(tool));
        }
        text(RIGHT, 29, "end", "hollow: stopped without an answer");
        for (Point point : points) {
            int tool = tools.indexOf(point.tool());
            String fill = point.run().finished() ? COLOURS.get(tool % COLOURS.size()) : "none";
            mark(
                    across.place(point.relays()),
                    up.place(point.run().time()),
                    tool,
                    fill,
                    point.name() + ": " + Run.seconds(point.run().time()));
        }
        return svg + "</svg>\n";
    }

    private void grid(Axis across, Axis up) {
        for (int power = across.least(); power <= across.most(); power++) {
            double x = across.place(Math.pow(10, power));
            add(String.format(Locale.ROOT, "<path d='M%.1f %dV%d' stroke='#ccc'/>", x, TOP, BOTTOM));
            text(x, BOTTOM + 18, "middle", label(power));
        }
        for (int power = up.least(); power <= up.most(); power++) {
            double y = up.place(Math.pow(10, power));
            add(String.format(Locale.ROOT, "<path d='M%d %.1fH%d' stroke='#ccc'/>", LEFT, y, RIGHT));
            text(LEFT - 8, y + 4, "end", label(power) + " s");
        }
        text((LEFT + RIGHT) / 2.0, BOTTOM + 40, "middle", "relays");
    }

    private static String label(int power) {
        return BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
    }

    private void mark(double x, double y, int tool, String fill, String title) {
        add(String.format(
                Locale.ROOT,
                "<path d='M%.1f %.1f%s' fill='%s' stroke='%s' stroke-width='1.5'><title>%s</title></path>",
                x,
                y,
                SHAPES.get(tool % SHAPES.size()),
                fill,
                COLOURS.get(tool % COLOURS.size()),
                title));
    }

    private void text(double x, double y, String anchor, String words) {
        add(String.format(Locale.ROOT, "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, words));
    }

    private void add(String element) {
        svg.append(element).append('\n');
    }
}
