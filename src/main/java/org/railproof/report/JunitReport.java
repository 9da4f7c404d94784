package org.railproof.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.railproof.output.Terminal;
import org.railproof.output.Text;

/** The report for CI servers: a suite for each file, and a test case for each property. */
public final class JunitReport {
    private static final String PASSED = "";
    private static final String FAILURE = "failure";
    private static final String ERROR = "error";
    private static final String SKIPPED = "skipped";

    private final XMLStreamWriter xml;
    private final Vacuity.Policy policy;

    /** A test case; {@code element} is the child that marks how it ended. */
    private record Case(String group, String name, String element, String message, String body) {}

    private JunitReport(XMLStreamWriter xml, Vacuity.Policy policy) {
        this.xml = xml;
        this.policy = policy;
    }

    public static void write(Writer out, Batch batch, Vacuity.Policy policy) throws IOException {
        try {
            new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out), policy).write(batch);
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private void write(Batch batch) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(0, "testsuites");
        for (Report report : batch.reports()) {
            List<Case> cases = new ArrayList<>();
            report.all().results().forEach(result -> cases.add(property(report, result)));
            cases.addAll(vacuity(report.vacuity()));
            suite(report.model().name(), report.audit().elapsed().toMillis(), cases, remarks(report));
        }
        for (Batch.Refusal refusal : batch.refusals()) {
            Case bad = new Case("input", "well-formed", ERROR, "bad input", refusal.message());
            suite(refusal.file().toString(), 0, List.of(bad), "");
        }
        close(0);
        xml.writeCharacters("\n");
        xml.flush();
    }

    private static Case property(Report report, Result result) {
        String element =
                switch (result.status()) {
                    case PROVED, REACHABLE -> PASSED;
                    case VIOLATED -> FAILURE;
                    case UNKNOWN -> ERROR;
                    case UNREACHABLE -> SKIPPED;
                };
        StringWriter body = new StringWriter();
        if (result.status() == Status.VIOLATED) {
            Story story =
                    Story.of(report.subject(), result.property(), result.trace().orElseThrow());
            new TextStory(new Terminal(new PrintWriter(body), Terminal.Colour.OFF), story)
                    .printFolded(Integer.MAX_VALUE);
        }
        String message = result.status().word() + " (" + result.grounds() + "): "
                + result.property().statement();
        return new Case(result.property().group(), result.name(), element, message, body.toString());
    }

    private List<Case> vacuity(Vacuity vacuity) {
        boolean strict = policy == Vacuity.Policy.FAIL;
        List<Case> cases = new ArrayList<>();
        for (Vacuity.Dead dead : vacuity.dead()) {
            String body = dead.impossible().stream()
                    .map(result -> "Impossible: " + result.property().statement())
                    .collect(Collectors.joining("\n"));
            cases.add(
                    new Case("vacuity", dead.subject(), strict ? FAILURE : SKIPPED, dead.subject() + " is dead", body));
        }
        for (Result open : vacuity.activities().with(Status.UNKNOWN)) {
            cases.add(new Case("vacuity", open.name(), strict ? ERROR : SKIPPED, "unknown: " + open.grounds(), ""));
        }
        return cases;
    }

    private static String remarks(Report report) {
        List<String> lines = new ArrayList<>(report.subject().findings());
        report.subject().warnings().forEach(warning -> lines.add("Warning: " + warning));
        report.subject().assumptions().forEach(assumption -> lines.add("Assumption: " + assumption));
        report.outcome().notes().forEach(note -> lines.add("Note: " + note));
        return String.join("\n", lines);
    }

    private void suite(String name, long millis, List<Case> cases, String remarks) throws XMLStreamException {
        open(1, "testsuite");
        attribute("name", name);
        attribute("tests", Integer.toString(cases.size()));
        attribute("failures", count(cases, FAILURE));
        attribute("errors", count(cases, ERROR));
        attribute("skipped", count(cases, SKIPPED));
        attribute("time", Double.toString(millis / 1000.0));
        for (Case each : cases) {
            open(2, "testcase");
            attribute("classname", name + "." + each.group());
            attribute("name", each.name());
            if (!each.element().equals(PASSED)) {
                xml.writeStartElement(each.element());
                attribute("message", each.message());
                endWith(each.body());
            }
            xml.writeEndElement();
        }
        open(2, "system-out");
        endWith(remarks);
        close(1);
    }

    private static String count(List<Case> cases, String element) {
        return Long.toString(
                cases.stream().filter(each -> each.element().equals(element)).count());
    }

    private void open(int depth, String element) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
    }

    private void close(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }

    /** XML cannot hold control characters, even as references. */
    private void attribute(String name, String value) throws XMLStreamException {
        xml.writeAttribute(name, Text.printable(value));
    }

    private void endWith(String text) throws XMLStreamException {
        xml.writeCharacters(text.lines().map(Text::printable).collect(Collectors.joining("\n")));
        xml.writeEndElement();
    }
}
