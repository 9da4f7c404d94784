package org.railproof.input;

import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    private static final int LONGEST_NAME = 100;

    private Suggestions() {}

    /** The end of a message: {@code "; did you mean 'stem'?"}, or nothing when no name is near. */
    public static String didYouMean(String word, Iterable<String> names) {
        return nearest(word, names)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }

    /** The end of a message about a missing key, where one of the written keys may be a misspelling of it. */
    public static String didYouMeanItBy(String missing, Iterable<String> written) {
        return nearest(missing, written)
                .map(name -> "; did you mean it by '" + name + "'?")
                .orElse("");
    }

    /** The first of the names that need the fewest edits, if these are few. Letter case counts for nothing. */
    public static Optional<String> nearest(String word, Iterable<String> names) {
        if (word.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String folded = word.toLowerCase(Locale.ROOT);
        int bound = Math.min(3, (word.length() + 2) / 3) + 1;
        Optional<String> best = Optional.empty();
        for (String name : names) {
            if (Math.abs(name.length() - word.length()) < bound && !name.equals(word)) {
                int edits = distance(folded, name.toLowerCase(Locale.ROOT));
                if (edits < bound && edits < Math.max(word.length(), name.length())) {
                    bound = edits;
                    best = Optional.of(name);
                }
            }
        }
        return best;
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
