package org.railproof.station;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.input.Position;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;

/** Where in its files each part of a plan was written. */
public final class Places {
    private final Position file;
    private final Map<Place, Position> positions = new HashMap<>();
    private final Set<Place> unreadable = new HashSet<>();

    /** With nothing noted, every place is the file as a whole. */
    public Places(Position file) {
        this.file = file;
    }

    /** The line of the key, or else of the object. */
    public Position of(Place place) {
        return positions.getOrDefault(place, positions.getOrDefault(place.at(""), file));
    }

    void note(Place place, Position position) {
        positions.putIfAbsent(place, position);
    }

    /** Reads an object's fields, and notes the line of each. */
    YamlFields fields(Place place, YamlNode.Entry entry, List<String> keys) {
        note(place, entry.position());
        YamlFields fields = entry.value().fields(place.toString(), keys.toArray(String[]::new));
        keys.forEach(key -> fields.optional(key).ifPresent(value -> note(place.at(key), value.position())));
        return fields;
    }

    /** The text of a key that must be there. */
    String required(Place place, YamlFields fields, String key) {
        String text = fields.required(key).text();
        if (text.isBlank()) {
            markUnreadable(place.at(key));
        }
        return text;
    }

    /** The reader has reported this place, so a breach there would only say it again. */
    void markUnreadable(Place place) {
        unreadable.add(place);
    }

    boolean isUnreadable(Place place) {
        return unreadable.contains(place);
    }
}
