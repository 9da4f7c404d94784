package org.railproof.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Notices text that was saved in an encoding that its bytes do not reveal, and so was read as Windows-1252. */
public final class Garbling {
    /** UTF-8's pairs of bytes, a byte that has no letter, or a word of another script. */
    private static final Pattern SIGN = Pattern.compile("[\\xC2\\xC3][\\xA1-\\xBF]|\\x{FFFD}|[\\xA1-\\xFF]{4,40}");

    /** Such runs do occur in western text. */
    private static final Pattern HARMLESS = Pattern.compile("[ÆØÅÄÖÜæøåäöüßé]+|(.)\\1+");

    private Garbling() {}

    public static void warnOf(Source source, Diagnostics diagnostics) {
        Matcher sign = SIGN.matcher(source.text());
        while (sign.find()) {
            if (!HARMLESS.matcher(sign.group()).matches()) {
                int line = (int) source.text().substring(0, sign.end()).lines().count();
                diagnostics.warning(
                        source.at(line),
                        "'" + sign.group() + "' looks like text in an unknown encoding; save the file as UTF-8");
                return;
            }
        }
    }
}
