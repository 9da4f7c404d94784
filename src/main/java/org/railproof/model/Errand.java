package org.railproof.model;

import java.util.List;

/**
 * Advice to simulation: a piece of useful work, such as running a train along one route. Uniform random walks
 * gridlock; errands keep the system moving. Bad advice costs time and never changes a verdict.
 *
 * @param ready when the errand is worth starting
 * @param share the part of the ready runs that should start it, from 0 to 1
 * @param stages taken in order, whether or not the one before got done; the errand succeeds if the last one does
 */
public record Errand(Expr ready, double share, List<Stage> stages) {
    public Errand {
        stages = List.copyOf(stages);
    }

    /** Fire the named event rules at random, letting the reactions run after each, until {@code done} holds. */
    public record Stage(List<String> rules, Expr done) {
        public Stage {
            rules = List.copyOf(rules);
        }
    }
}
