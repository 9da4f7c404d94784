package org.railproof.station;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;
import org.railproof.station.Place.Kind;

/** Reads the sections and machines of a station file. A relay that is not named is left empty. */
final class SectionReader {
    static final List<String> MACHINE_KEYS = List.of("plus_relay", "minus_relay", "normal", "free");
    static final List<String> PASSAGE_KEYS = List.of("from", "to", "points");
    /** Passages are compared in pairs, and real track work has a dozen at most. */
    static final int MOST_PASSAGES = 200;

    private final Places places;
    private final Map<String, Machine> declared = new LinkedHashMap<>();
    private final Map<String, Machine> machines = new LinkedHashMap<>();
    private final Map<String, String> firstUser = new LinkedHashMap<>();

    /** The ways to write a section, told apart by the keys that give its neighbours. */
    enum Form {
        PLAIN(List.of("ends"), List.of()),
        POINTS(
                List.of("stem", "plus", "minus"),
                Stream.concat(Stream.of("machine"), MACHINE_KEYS.stream()).toList()),
        CROSSING(List.of("crossing"), List.of()),
        SINGLE_SLIP(List.of("single_slip"), List.of("machines")),
        DOUBLE_SLIP(List.of("double_slip"), List.of("machines")),
        COMPOUND(List.of("passages"), List.of());

        @SuppressWarnings("ImmutableEnumChecker") // Both lists are unmodifiable.
        private final List<String> marks;

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> options;

        Form(List<String> marks, List<String> options) {
            this.marks = marks;
            this.options = options;
        }

        List<String> keys() {
            return Stream.of(marks, List.of("relay"), options)
                    .flatMap(List::stream)
                    .toList();
        }
    }

    SectionReader(Places places, List<YamlNode.Entry> machineEntries) {
        this.places = places;
        for (YamlNode.Entry entry : machineEntries) {
            declared.put(
                    entry.key(),
                    machine(entry.key(), places.fields(Kind.MACHINE.of(entry.key()), entry, MACHINE_KEYS)));
        }
    }

    /** Those of the sections read so far, in order of first use; then any that nothing uses. */
    List<Machine> machines() {
        Map<String, Machine> all = new LinkedHashMap<>(machines);
        declared.forEach(all::putIfAbsent);
        return List.copyOf(all.values());
    }

    Section read(YamlNode.Entry entry) {
        Place place = Kind.SECTION.of(entry.key());
        Optional<Form> form = Stream.of(Form.values())
                .filter(each -> each.marks.stream()
                        .anyMatch(key -> entry.value().peek(key).isPresent()))
                .findFirst();
        if (form.isEmpty()) {
            places.fields(
                    place,
                    entry,
                    Stream.of(Form.values())
                            .flatMap(each -> each.keys().stream())
                            .distinct()
                            .toList());
            entry.value()
                    .error(place + " gives no neighbours: it needs ends; or stem, plus and minus; or crossing,"
                            + " single_slip, double_slip or passages");
            return unreadable(place, "");
        }
        YamlFields fields = places.fields(place, entry, form.get().keys());
        YamlNode shape = fields.required(form.get().marks.get(0));
        places.note(place.at("neighbours"), shape.position());
        String relay = StationReader.optionalText(fields, "relay");
        Section section =
                switch (form.get()) {
                    case PLAIN -> plain(place, relay, shape);
                    case POINTS -> points(place, relay, fields);
                    case CROSSING, SINGLE_SLIP, DOUBLE_SLIP -> crossing(place, relay, form.get(), shape, fields);
                    case COMPOUND -> compound(place, relay, shape);
                };
        if (section.neighbours().contains("")) {
            places.markUnreadable(place.at("neighbours"));
        }
        section.machines()
                .forEach(machine ->
                        use(machine, section, fields.optional("machine").orElse(shape), fields));
        return section;
    }

    private Section plain(Place place, String relay, YamlNode shape) {
        List<String> ends = shape.texts();
        if (!shape.isList() && !shape.isEmpty()) {
            return unreadable(place, relay);
        }
        return switch (ends.size()) {
            case 1 -> Section.bufferStop(place.id(), relay, ends.get(0));
            case 2 -> Section.plain(place.id(), relay, ends.get(0), ends.get(1));
            default -> new Section(place.id(), relay, Section.Kind.PLAIN, ends, List.of(), List.of());
        };
    }

    private static Section points(Place place, String relay, YamlFields fields) {
        return Section.points(
                place.id(),
                relay,
                fields.required("stem").text(),
                fields.required("plus").text(),
                fields.required("minus").text(),
                fields.optional("machine").map(YamlNode::text).orElse(place.id()));
    }

    private Section crossing(Place place, String relay, Form form, YamlNode shape, YamlFields fields) {
        List<YamlNode> tracks = shape.isList() ? shape.list() : List.of();
        if (tracks.size() != 2
                || tracks.stream()
                        .anyMatch(track -> !track.isList() || track.list().size() != 2)) {
            shape.error(place + " needs its two straight tracks, each as a pair of neighbours: [[a, b], [c, d]]");
            return unreadable(place, relay);
        }
        List<String> near = tracks.stream().map(track -> track.texts().get(0)).toList();
        List<String> far = tracks.stream().map(track -> track.texts().get(1)).toList();
        if (form == Form.CROSSING) {
            return Section.crossing(place.id(), relay, near, far);
        }
        List<String> thrownBy =
                fields.optional("machines").map(StationReader::oneOrMore).orElse(List.of(place.id()));
        if (thrownBy.isEmpty() || thrownBy.size() > 2 || Set.copyOf(thrownBy).size() < thrownBy.size()) {
            fields.required("machines")
                    .error(place + " has the machines " + thrownBy + "; a slip has one, or two different ones");
            thrownBy = List.of(place.id());
        }
        return form == Form.SINGLE_SLIP
                ? Section.singleSlip(place.id(), relay, near, far, thrownBy)
                : Section.doubleSlip(place.id(), relay, near, far, thrownBy);
    }

    private Section compound(Place place, String relay, YamlNode shape) {
        if (shape.list().size() > MOST_PASSAGES) {
            shape.error(place + " has more than the limit of " + MOST_PASSAGES + " passages");
            return unreadable(place, relay);
        }
        List<Passage> passages = new ArrayList<>();
        for (YamlNode node : shape.list()) {
            YamlFields fields = node.fields("a passage of " + place, PASSAGE_KEYS.toArray(String[]::new));
            passages.add(new Passage(
                    fields.required("from").text(), fields.required("to").text(), StationReader.positions(fields)));
        }
        return Section.compound(place.id(), relay, passages);
    }

    private Section unreadable(Place place, String relay) {
        places.markUnreadable(place.at("neighbours"));
        return new Section(place.id(), relay, Section.Kind.PLAIN, List.of(), List.of(), List.of());
    }

    private void use(String id, Section section, YamlNode named, YamlFields fields) {
        Machine known = declared.get(id);
        String other = firstUser.putIfAbsent(id, section.id());
        if (known != null) {
            MACHINE_KEYS.forEach(key -> fields.optional(key)
                    .ifPresent(value -> value.error("section " + section.id() + " gives " + key + ", but its machine "
                            + id + " is declared under 'machines'; give it there")));
            machines.putIfAbsent(id, known);
        } else if (other != null) {
            named.error("sections " + other + " and " + section.id() + " both use machine " + id
                    + "; give each its own, or declare it under 'machines' if it does throw both");
        } else {
            Place place = Kind.MACHINE.of(id);
            places.note(place, named.position());
            MACHINE_KEYS.forEach(
                    key -> fields.optional(key).ifPresent(value -> places.note(place.at(key), value.position())));
            machines.put(id, machine(id, fields));
        }
    }

    private static Machine machine(String id, YamlFields fields) {
        return new Machine(
                id,
                StationReader.optionalText(fields, "plus_relay"),
                StationReader.optionalText(fields, "minus_relay"),
                fields.optional("normal").flatMap(StationReader::position).orElse(EndPosition.PLUS),
                fields.optional("free").map(YamlNode::text));
    }
}
