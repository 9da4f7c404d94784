package org.railproof.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railproof.model.Variable;
import org.railproof.output.Terminal;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;

/** Prints a trace: a line for each event, with the reactions folded under it. */
public final class TextStory {
    private static final String UNDER_EVENT = " ".repeat(10);

    private final Terminal out;
    private final Story story;

    public TextStory(Terminal out, Story story) {
        this.out = out;
        this.story = story;
    }

    /** Where there are more events than the limit, those in the middle are left out. */
    public void printFolded(int eventLimit) {
        List<List<Story.Line>> episodes = story.episodes();
        int omitted = episodes.size() - eventLimit;
        if (omitted <= 1) {
            episodes.forEach(this::episode);
        } else {
            int head = eventLimit / 4;
            episodes.subList(0, head).forEach(this::episode);
            out.line(Style.QUIET, "   ...  " + Text.count(omitted, "event") + " left out; --verbose shows every step");
            episodes.subList(head + omitted, episodes.size()).forEach(this::episode);
        }
        ending();
    }

    /** Each step on its own line, with its rule and inputs. */
    public void printInFull() {
        for (List<Story.Line> episode : story.episodes()) {
            markLoop(episode.get(0));
            for (Story.Line line : episode) {
                String indent = line.number() == episode.get(0).number() ? "" : "  ";
                String rule = line.step().rule().name() + inputs(line.step().inputs());
                out.line(label(line) + indent + line.text() + "  [" + rule + "]");
            }
        }
        ending();
    }

    private void episode(List<Story.Line> episode) {
        Story.Line event = episode.get(0);
        markLoop(event);
        out.paragraph(Style.PLAIN, label(event), event.text());
        if (episode.size() > 1) {
            String reactions = IntStream.range(1, episode.size())
                    .filter(i ->
                            !episode.get(i).text().equals(episode.get(i - 1).text()))
                    .mapToObj(i -> episode.get(i).text())
                    .collect(Collectors.joining("; "));
            out.paragraph(Style.QUIET, UNDER_EVENT, reactions);
        }
    }

    private void markLoop(Story.Line line) {
        if (story.startsLoop(line)) {
            out.line(Style.HEADING, "  The loop starts here:");
        }
    }

    private void ending() {
        story.trace()
                .loop()
                .ifPresent(loop -> out.line(Style.HEADING, "  Then from step " + (loop + 1) + " again, for ever."));
        out.paragraph(Style.HEADING, "  ", story.explanation());
    }

    private static String label(Story.Line line) {
        return "%6s  ".formatted(line.number());
    }

    private static String inputs(Map<Variable, Integer> inputs) {
        return inputs.entrySet().stream()
                .map(entry -> " " + entry.getKey().name() + "="
                        + entry.getKey().type().format(entry.getValue()))
                .sorted()
                .collect(Collectors.joining());
    }
}
