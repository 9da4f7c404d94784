package org.railproof.bench;

import java.util.Locale;
import java.util.function.BiConsumer;

/** A part of the benchmark, with result files of its own. */
public enum Suite {
    STATIONS,
    ACCIDENTS,
    DEEP,
    SOLVERS,
    REVERIFY,
    CHECK,
    AIGER,
    SYSTEMS,
    CAMPAIGNS;

    String title() {
        return switch (this) {
            case STATIONS -> "Correct stations";
            case ACCIDENTS -> "Two accidents in Stenstrup";
            case DEEP -> "Faults in large stations";
            case SOLVERS -> "Our solver beside Sat4j and Z3";
            case REVERIFY -> "Verifying again after a small change";
            case CHECK -> "Reading and checking";
            case AIGER -> "AIGER models";
            case SYSTEMS -> "Other published interlockings";
            case CAMPAIGNS -> "Fault campaigns";
        };
    }

    BiConsumer<Workbench, Results> work() {
        return switch (this) {
            case STATIONS -> StationSuite::run;
            case ACCIDENTS -> FaultSuites::accidents;
            case DEEP -> FaultSuites::deep;
            case SOLVERS -> OwnSuites::solvers;
            case REVERIFY -> OwnSuites::reverify;
            case CHECK -> OwnSuites::check;
            case AIGER -> ForeignSuites::aiger;
            case SYSTEMS -> ForeignSuites::systems;
            case CAMPAIGNS -> FaultSuites::campaigns;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
