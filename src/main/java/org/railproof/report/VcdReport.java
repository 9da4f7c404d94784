package org.railproof.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.output.Text;
import org.railproof.output.UniqueNames;

/** Traces as a value change dump (IEEE 1364) for waveform viewers: a scope for each, and a time unit for each step. */
public final class VcdReport {
    private static final int CODE_LETTERS = 26;

    private final Writer out;
    private final List<Signal> signals = new ArrayList<>();
    private final UniqueNames scopes = new UniqueNames();

    /** The value at each time from 0 to {@code last}, after which it is unknown. */
    private record Signal(String code, int width, int last, IntUnaryOperator value) {}

    private VcdReport(Writer out) {
        this.out = out;
    }

    public static void write(Writer out, Report report) throws IOException {
        new VcdReport(out).write(report);
    }

    private void write(Report report) throws IOException {
        out.write("$version Railproof " + report.audit().version() + " $end\n$timescale 1 s $end\n");
        for (Result result : report.all().results()) {
            if (result.trace().isPresent()) {
                Story story = Story.of(
                        report.subject(), result.property(), result.trace().orElseThrow());
                declare(result.name(), story, report.model().variables());
            }
        }
        out.write("$enddefinitions $end\n");
        int end = signals.stream().mapToInt(Signal::last).max().orElse(-1) + 1;
        for (int time = 0; time <= end; time++) {
            out.write("#" + time + "\n");
            for (Signal signal : signals) {
                change(signal, time);
            }
        }
    }

    private void declare(String property, Story story, List<Variable> variables) throws IOException {
        int last = story.trace().length();
        out.write("$scope module " + fresh(property, scopes) + " $end\n");
        for (Story.Line line : story.lines()) {
            comment("step " + line.number() + ": " + line.text());
        }
        UniqueNames names = new UniqueNames();
        for (Variable variable : variables) {
            String name = fresh(variable.name(), names);
            if (variable.type() instanceof Type.Enumeration labels) {
                comment(name + " counts from 0 through " + String.join(", ", labels.labels()));
            }
            signal(
                    name,
                    width(variable.type()),
                    last,
                    time -> story.states().get(time).get(variable));
        }
        if (story.trace().loop().isPresent()) {
            int loop = story.trace().loop().getAsInt();
            signal(fresh("in_loop", names), 1, last, time -> time >= loop ? 1 : 0);
        }
        out.write("$upscope $end\n");
    }

    private void signal(String name, int width, int last, IntUnaryOperator value) throws IOException {
        StringBuilder code = new StringBuilder();
        for (int rest = signals.size(); code.isEmpty() || rest > 0; rest /= CODE_LETTERS) {
            code.append((char) ('A' + rest % CODE_LETTERS));
        }
        signals.add(new Signal(code.toString(), width, last, value));
        String kind = width == Integer.SIZE ? "integer" : "wire";
        out.write("$var " + kind + " " + width + " " + code + " " + name + " $end\n");
    }

    private void change(Signal signal, int time) throws IOException {
        if (time > signal.last() + 1) {
            return;
        }
        String bits = "x";
        if (time <= signal.last()) {
            int value = signal.value().applyAsInt(time);
            if (time > 0 && value == signal.value().applyAsInt(time - 1)) {
                return;
            }
            bits = Integer.toBinaryString(value);
        }
        out.write((signal.width() == 1 ? bits : "b" + bits + " ") + signal.code() + "\n");
    }

    private void comment(String text) throws IOException {
        out.write("$comment " + Text.printable(text).replace("$end", "$ end") + " $end\n");
    }

    private static int width(Type type) {
        return type.min() < 0 ? Integer.SIZE : Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(type.max()));
    }

    /** Viewers read spaces, dots, brackets and dollar signs as syntax. */
    private static String fresh(String name, UniqueNames names) {
        return names.fresh(name.isEmpty() ? "_" : name.replaceAll("[^\\p{L}\\p{N}_]", "_"));
    }
}
