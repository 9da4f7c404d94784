package org.railproof.drawing.layout;

import java.util.ArrayList;
import java.util.List;
import org.railproof.station.Passage;
import org.railproof.station.Section;

/** One detection section may hold tracks that never join, as where a line crosses two others. Each is a piece. */
final class Pieces {
    private Pieces() {}

    /** The passages of each piece. */
    static List<List<Passage>> of(Section section) {
        List<List<Passage>> pieces = new ArrayList<>();
        List<Passage> left = new ArrayList<>(section.passages());
        while (!left.isEmpty()) {
            List<Passage> piece = new ArrayList<>(List.of(left.remove(0)));
            for (int done = 0; done < piece.size(); done++) {
                Passage passage = piece.get(done);
                List<Passage> joined = left.stream()
                        .filter(other -> other.touches(passage.from()) || other.touches(passage.to()))
                        .toList();
                left.removeAll(joined);
                piece.addAll(joined);
            }
            pieces.add(section.passages().stream().filter(piece::contains).toList());
        }
        return pieces;
    }
}
