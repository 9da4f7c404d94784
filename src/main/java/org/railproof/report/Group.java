package org.railproof.report;

import java.util.List;

/** Results under one heading, in the model's order. */
public record Group(String name, List<Result> results) {

    public List<Result> with(Status status) {
        return results.stream().filter(result -> result.status() == status).toList();
    }

    public int count(Status status) {
        return with(status).size();
    }
}
