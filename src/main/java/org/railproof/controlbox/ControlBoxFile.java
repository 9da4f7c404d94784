package org.railproof.controlbox;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.input.Source;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;
import org.railproof.subject.Subject;
import org.railproof.subject.SystemFile;

/** Reads a file with {@code system: control-boxes}. */
public final class ControlBoxFile {
    private static final int MOST_STATIONS = 500;
    private static final int MOST_PARTS = 100_000;

    private ControlBoxFile() {}

    /** The system, or a {@link org.railproof.input.BadInputException} that lists all that is wrong with the file. */
    public static Subject load(Source source) {
        SystemFile file = SystemFile.open(
                source, "control-boxes", "flaws", "model", "line", "boxes", "neighbours", "border", "trains");
        String name = file.name();
        Protocol protocol =
                file.fields().required("model").keyword(Protocol.class).orElse(Protocol.M3);
        Set<Flaw> flaws = file.flaws(Flaw.class);
        Network network = file.fields().has("line") ? line(file) : described(file);
        file.limit(size(network, protocol), MOST_PARTS, "requests and meetings of trains");
        file.diagnostics().throwIfErrors();
        return new ControlBoxSystem(name, network, protocol, flaws).toSubject(List.of(source.path()), file.warnings());
    }

    private static Network line(SystemFile file) {
        file.exclude("line", "boxes", "neighbours", "border", "trains");
        YamlNode node = file.fields().required("line");
        YamlFields line = node.fields("the line", "stations", "trains");
        int stations = line.required("stations").integer(1, MOST_STATIONS);
        int trains = line.optional("trains").map(count -> count.integer(2, 3)).orElse(2);
        file.diagnostics().throwIfErrors();
        if (trains == 3 && stations == 1) {
            node.error("a line with three trains needs at least two stations");
        }
        return LineFamily.of(stations, trains);
    }

    private static Network described(SystemFile file) {
        Layout layout = Layout.read(file.fields().required("boxes"), file.diagnostics());
        LayoutCheck.check(layout, file.fields(), file.diagnostics());
        return new Network(
                layout.boxes(), TrainReader.read(file.fields().required("trains"), layout, file.diagnostics()));
    }

    private static long size(Network network, Protocol protocol) {
        Map<String, Integer> users = new HashMap<>();
        long size = 0;
        for (Train train : network.trains()) {
            long length = train.route().size();
            size += length * (protocol == Protocol.M2 ? length + 1 : 3);
            for (String segment : train.route()) {
                size += users.merge(segment, 1, Integer::sum) - 1;
            }
        }
        return size;
    }
}
