package org.railproof.station;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.railproof.input.Suggestions;
import org.railproof.station.Place.Kind;
import org.railproof.station.PlanBreach.Severity;

/** Where the checks of a plan report, and look up the ids that it declares. */
final class Findings {
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,18}([.,][0-9]{1,18})?");

    private final Consumer<PlanBreach> sink;
    private final Map<Kind, Set<String>> ids = new EnumMap<>(Kind.class);

    Findings(Consumer<PlanBreach> sink) {
        this.sink = sink;
    }

    void error(Place place, String message) {
        sink.accept(new PlanBreach(place, Severity.ERROR, message));
    }

    void unsafe(Place place, String message) {
        sink.accept(new PlanBreach(place, Severity.UNSAFE, message));
    }

    void warning(Place place, String message) {
        sink.accept(new PlanBreach(place, Severity.WARNING, message));
    }

    void declare(Kind kind, List<String> declared) {
        for (String id : declared) {
            if (id.isBlank()) {
                error(kind.of(id), "a " + kind + " has an empty id");
            } else if (!ids(kind).add(id)) {
                error(kind.of(id), kind.of(id) + " is declared twice");
            }
        }
    }

    /** Whether an object of one of these kinds has the id; if not, that is reported. */
    boolean exists(Place user, String id, Kind... kinds) {
        for (Kind kind : kinds) {
            if (ids(kind).contains(id)) {
                return true;
            }
        }
        Set<String> candidates = new LinkedHashSet<>();
        List.of(kinds).forEach(kind -> candidates.addAll(ids(kind)));
        String wanted =
                String.join(" or ", List.of(kinds).stream().map(Kind::toString).toList());
        error(
                user,
                user + " names '" + id + "' in " + user.key() + ", but there is no such " + wanted
                        + hint(id, candidates));
        return false;
    }

    /** As {@link #exists}, reporting every id that is missing. */
    boolean allExist(Place user, Collection<String> named, Kind... kinds) {
        boolean all = true;
        for (String id : new LinkedHashSet<>(named)) {
            all &= exists(user, id, kinds);
        }
        return all;
    }

    /** The end of a message about an unknown id. */
    static String hint(String id, Collection<String> candidates) {
        return sameNumber(id, candidates)
                .map(twin -> "; did you mean '" + twin + "'? Ids are text, but a spreadsheet turns "
                        + (twin.length() > id.length() ? twin + " into " + id : id + " into " + twin)
                        + " unless the cell is formatted as text")
                .orElseGet(() -> Suggestions.didYouMean(id, candidates));
    }

    /** Another id that a spreadsheet would read as the same number. */
    static Optional<String> sameNumber(String id, Collection<String> candidates) {
        return number(id)
                .flatMap(value -> candidates.stream()
                        .filter(other -> !other.equals(id) && number(other).equals(Optional.of(value)))
                        .findFirst());
    }

    static Optional<BigDecimal> number(String id) {
        return NUMBER.matcher(id).matches()
                ? Optional.of(new BigDecimal(id.replace(',', '.')).stripTrailingZeros())
                : Optional.empty();
    }

    private Set<String> ids(Kind kind) {
        return ids.computeIfAbsent(kind, absent -> new LinkedHashSet<>());
    }
}
