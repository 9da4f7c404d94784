package org.railproof.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railproof.html.Run.Frame;
import org.railproof.html.StationStage.Scene;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Terms;
import org.railproof.model.Variable;
import org.railproof.report.Result;
import org.railproof.report.Status;
import org.railproof.report.Story;
import org.railproof.subject.Subject;

/** Records traces as differences, so that a page grows with what happens and not with the size of the system. */
final class Recorder {
    /** A property that reads more than this would flood the timing chart with lines that never change. */
    private static final int MOST_STILL_ROWS = 24;

    private final Subject subject;
    private final Model model;
    private final Wiring wiring;
    private final Optional<StationStage> stage;
    private final Interpreter interpreter;

    record Picture(List<Integer> values, Scene scene) {}

    Recorder(Subject subject, Wiring wiring, Optional<StationStage> stage) {
        this.subject = subject;
        this.wiring = wiring;
        this.stage = stage;
        model = subject.model();
        interpreter = new Interpreter(model);
    }

    Picture picture(State state) {
        List<Integer> values = new ArrayList<>();
        for (int i = 0; i < model.variables().size(); i++) {
            values.add(state.get(i));
        }
        wiring.probes.forEach(probe -> values.add(interpreter.value(probe, state)));
        return new Picture(values, stage.map(it -> it.scene(state)).orElse(Scene.NONE));
    }

    Run record(Result result, Picture base) {
        Story story = Story.of(subject, result.property(), result.trace().orElseThrow());
        Picture before = picture(story.states().get(0));
        List<Frame> frames = new ArrayList<>(List.of(frame("the initial state", "", Rule.Kind.EVENT, base, before)));
        for (Story.Line line : story.lines()) {
            Picture after = picture(story.states().get(line.number()));
            Rule rule = line.step().rule();
            frames.add(frame(line.text(), rule.name(), rule.kind(), before, after));
            before = after;
        }
        return new Run(
                result.name(),
                result.status().word(),
                result.property().statement(),
                result.grounds(),
                story.explanation(),
                story.trace().loop().orElse(-1),
                rows(result.property(), frames, story.states().get(0)),
                stage.filter(it -> result.status() == Status.VIOLATED)
                        .map(it -> it.marks(result.property()))
                        .orElse(List.of()),
                frames);
    }

    private static Frame frame(String text, String rule, Rule.Kind kind, Picture before, Picture after) {
        return new Frame(
                text,
                rule,
                kind == Rule.Kind.EVENT,
                changes(before.values(), after.values()),
                changes(before.scene().elements(), after.scene().elements()),
                after.scene().lockedRoutes());
    }

    private static <T> Map<Integer, T> changes(List<T> before, List<T> after) {
        Map<Integer, T> changes = new LinkedHashMap<>();
        for (int i = 0; i < after.size(); i++) {
            if (!after.get(i).equals(before.get(i))) {
                changes.put(i, after.get(i));
            }
        }
        return changes;
    }

    /** What changes, in order of its first change, and then what the property reads. Where there are relays, only those. */
    private List<Integer> rows(Property property, List<Frame> frames, State initial) {
        Set<Integer> rows = new LinkedHashSet<>();
        frames.stream().skip(1).forEach(frame -> rows.addAll(frame.values().keySet()));
        List<Integer> read = property.claim().formulas().stream()
                .flatMap(formula -> Terms.variables(formula).stream())
                .map(model::indexOf)
                .distinct()
                .sorted()
                .toList();
        read.stream()
                .filter(index -> read.size() <= MOST_STILL_ROWS || (frames.size() == 1 && initial.get(index) != 0))
                .forEach(rows::add);
        return rows.stream().filter(this::isShown).toList();
    }

    private boolean isShown(int index) {
        if (!wiring.relays.isEmpty()) {
            return wiring.relays.containsKey(index);
        }
        return model.variables().get(index).role() != Variable.Role.MONITOR;
    }
}
