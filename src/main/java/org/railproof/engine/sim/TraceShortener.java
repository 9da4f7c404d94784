package org.railproof.engine.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.railproof.bits.BitModel;
import org.railproof.engine.net.Machine;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Rule;
import org.railproof.model.Trace;

/** Shortens traces of a model without inputs. It has a machine of its own, so it can work beside the search. */
public final class TraceShortener {
    private final BitModel bits;
    private final List<Rule> rules;
    private final Runnable checkpoint;
    private final IdentityHashMap<Rule, Integer> moveOf = new IdentityHashMap<>();
    private final List<int[]> shortRuns = new ArrayList<>();
    private @Nullable Workshop workshop;

    private record Workshop(Machine machine, Shortener shortener) {}

    public TraceShortener(BitModel bits, Runnable checkpoint) {
        this.bits = bits;
        this.checkpoint = checkpoint;
        rules = bits.original().rules();
    }

    /** Steps, no more than the given ones, that also end where a formula of the Boolean model holds. */
    public List<Trace.Step> shorten(List<Trace.Step> steps, Expr target) {
        Workshop tools = workshop();
        int[] cube = tools.machine.net().conjuncts(tools.machine.literal(target));
        int[] start = steps.stream().mapToInt(this::indexOf).toArray();
        // One fault breaks many properties, often along the same run.
        for (int[] earlier : shortRuns) {
            start = tools.shortener
                    .reach(earlier, cube)
                    .filter(run -> run.length < steps.size())
                    .orElse(start);
        }
        int[] run = tools.shortener.shorten(start, cube);
        shortRuns.add(run);
        return new ArrayList<>(Arrays.stream(run)
                .mapToObj(move -> new Trace.Step(rules.get(move)))
                .toList());
    }

    /** As {@link #shorten}, for steps of which the last satisfies a formula over current and next values. */
    public List<Trace.Step> shortenBeforeLast(List<Trace.Step> steps, Expr target) {
        Trace.Step last = steps.get(steps.size() - 1);
        Rule rule = workshop().machine.moves().get(indexOf(last)).rule();
        List<Trace.Step> shortened =
                shorten(steps.subList(0, steps.size() - 1), Exprs.and(rule.guard(), rule.resolve(target)));
        shortened.add(last);
        return shortened;
    }

    private Workshop workshop() {
        if (workshop == null) {
            rules.forEach(rule -> moveOf.put(rule, moveOf.size()));
            Machine machine = new Machine(bits.model());
            workshop = new Workshop(machine, new Shortener(machine, checkpoint));
        }
        return workshop;
    }

    private int indexOf(Trace.Step step) {
        return Objects.requireNonNull(moveOf.get(step.rule()));
    }
}
