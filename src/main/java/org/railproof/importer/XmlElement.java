package org.railproof.importer;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.railproof.input.BadInputException;
import org.railproof.input.Limits;
import org.railproof.input.Position;
import org.railproof.input.Source;

/** An XML element without its text. Names of elements and attributes have no prefix, and match in any letter case. */
record XmlElement(String name, Map<String, String> attributes, List<XmlElement> children, Position position) {

    /** The root. A document type is refused, so no entity is ever expanded or fetched. */
    static XmlElement parse(Source source) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        int doctype = source.text().indexOf("<!DOCTYPE");
        if (doctype >= 0) {
            throw new BadInputException(
                    source.at((int)
                            source.text().substring(0, doctype + 1).lines().count()),
                    "a DOCTYPE is refused, since its entities could read other files; remove it");
        }
        try {
            // The text is decoded already, whatever encoding its declaration names.
            String text = source.text().replaceFirst("\\A(\\s*)<\\?xml\\s[^>\\n]*\\?>", "$1");
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
            return children(reader, source, 0).get(0);
        } catch (XMLStreamException e) {
            Location where = e.getLocation();
            throw new BadInputException(
                    source.at(where == null ? 0 : Math.max(0, where.getLineNumber())),
                    "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", ""));
        }
    }

    private static List<XmlElement> children(XMLStreamReader reader, Source source, int depth)
            throws XMLStreamException {
        List<XmlElement> elements = new ArrayList<>();
        while (reader.hasNext() && reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                Position position = source.at(reader.getLocation().getLineNumber());
                if (depth >= Limits.NESTING) {
                    throw new BadInputException(
                            position, "nested deeper than the limit of " + Limits.NESTING + " levels");
                }
                Map<String, String> attributes = new LinkedHashMap<>();
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    attributes.put(
                            reader.getAttributeLocalName(i).toLowerCase(Locale.ROOT), reader.getAttributeValue(i));
                }
                String name = reader.getLocalName();
                elements.add(new XmlElement(name, attributes, children(reader, source, depth + 1), position));
            }
        }
        return elements;
    }

    boolean is(String wanted) {
        return name.equalsIgnoreCase(wanted);
    }

    List<XmlElement> all(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).toList();
    }

    Optional<String> attribute(String key) {
        return Optional.ofNullable(attributes.get(key.toLowerCase(Locale.ROOT)))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }
}
