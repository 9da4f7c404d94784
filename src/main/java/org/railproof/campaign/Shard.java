package org.railproof.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railproof.certificate.JsonFile;

/**
 * One of several parts of a list of jobs. Jobs are dealt out in turn, so that neighbours, which are alike, spread.
 *
 * @param index counts from 1
 */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);
    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,6})\\s*/\\s*(\\d{1,6})\\s*");

    public Shard {
        if (index < 1 || index > count) {
            throw new IllegalArgumentException(
                    "there is no shard " + index + "/" + count + ": I/N needs I from 1 to N");
        }
    }

    /** Reads {@code I/N}; anything else is an {@link IllegalArgumentException} with a message for the user. */
    public static Shard parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new IllegalArgumentException("'" + text + "' is no shard: write I/N, such as 2/8");
        }
        return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
    }

    /** Whether the job at this place, counted from 0, belongs to the shard. */
    public boolean includes(int place) {
        return place % count == index - 1;
    }

    /** How many of so many jobs belong to the shard. */
    int share(int jobs) {
        return jobs / count + (index <= jobs % count ? 1 : 0);
    }

    /** The shard that a stored report says that it is. */
    static Shard of(JsonFile file) {
        JsonNode shard = file.root().path("shard");
        if (!shard.isObject()) {
            throw file.error("this is no shard: it was not written by 'faults', or by 'verify --shard'");
        }
        try {
            return new Shard(file.integer(shard, "index"), file.integer(shard, "count"));
        } catch (IllegalArgumentException none) {
            throw file.error(String.valueOf(none.getMessage()));
        }
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
