package org.railproof.model;

import java.util.List;

/**
 * Advice to simulation: a piece of useful work, such as running a train along one route. Uniform random walks
 * gridlock; errands keep the system moving. Bad advice costs time and never changes a verdict.
 *
 * @param ready when the errand is worth starting
 * @param share the part of the ready runs that should start it, from 0 to 1
 * @param preparation the first stages; a run in which the last of them fails is taken back
 * @param work the other stages, which may be broken off and taken up again from their start until the last is done
 */
public record Errand(Expr ready, double share, List<Stage> preparation, List<Stage> work) {
    public Errand {
        preparation = List.copyOf(preparation);
        work = List.copyOf(work);
    }

    public Errand(Expr ready, double share, List<Stage> work) {
        this(ready, share, List.of(), work);
    }

    /** Fire the named event rules at random, letting the reactions run after each, until {@code done} holds. */
    public record Stage(List<String> rules, Expr done) {
        public Stage {
            rules = List.copyOf(rules);
        }
    }
}
