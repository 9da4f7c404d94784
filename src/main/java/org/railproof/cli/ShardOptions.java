package org.railproof.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.railproof.campaign.Shard;
import org.railproof.input.BadInputException;
import org.railproof.input.InputFiles;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The share of a batch of files that this machine takes. */
final class ShardOptions {
    @Option(
            names = "--shard",
            paramLabel = "I/N",
            converter = Parser.class,
            description = "Verify only part I of N of the files; merge joins the parts' JSON reports.")
    @Nullable
    Shard shard;

    List<Path> share(List<Path> files) {
        return IntStream.range(0, files.size())
                .filter(orWhole()::includes)
                .mapToObj(files::get)
                .toList();
    }

    /** Writes the keys by which {@code merge} tells whether shards belong together. */
    void writeFields(JsonGenerator json, List<Path> files) throws IOException {
        json.writeObjectFieldStart("shard");
        json.writeNumberField("index", orWhole().index());
        json.writeNumberField("count", orWhole().count());
        json.writeEndObject();
        json.writeArrayFieldStart("batch");
        for (Path file : files) {
            json.writeStartObject();
            json.writeStringField("file", file.toString());
            json.writeStringField("sha256", digest(file));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private Shard orWhole() {
        return shard == null ? Shard.WHOLE : shard;
    }

    /** The shard that has an unreadable file reports it. */
    private static String digest(Path file) {
        try {
            return InputFiles.sha256(file);
        } catch (BadInputException unreadable) {
            return "";
        }
    }

    static final class Parser implements ITypeConverter<Shard> {
        @Override
        public Shard convert(String text) {
            try {
                return Shard.parse(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
