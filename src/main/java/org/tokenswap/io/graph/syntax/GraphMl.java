package org.tokenswap.io.graph.syntax;

import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Cursor;
import org.tokenswap.io.text.Located;
import org.tokenswap.io.text.Table;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;

/** GraphML, by node id. JGraphT's importer refuses yEd's keys, and takes an edge to an undeclared node. */
public final class GraphMl extends GraphFormat {
    private static final Pattern START = Pattern.compile("<[?!a-zA-Z]");

    public GraphMl() {
        super("graphml", text -> text.startsWith(START));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        // Entities can only be declared there, so without it the parser has nothing to resolve.
        if (text.record().text().contains("<!DOCTYPE")) {
            throw text.fault("XML with a DOCTYPE is not read; remove that declaration");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer JDKs count each &amp; against limits that are meant for declared entities.
        for (String limit : List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit", "maxElementDepth")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        try {
            XMLStreamReader xml =
                    factory.createXMLStreamReader(new StringReader(text.record().text()));
            new Walk(xml, text.record(), draft).document();
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            throw new InvalidInputException(
                    text.record().file() + ":" + (text.record().line() + line - 1) + ": cannot read this GraphML: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    private static final class Walk implements Located {
        private final XMLStreamReader xml;
        private final TextRecord record;
        private final GraphDraft draft;
        private final Map<String, String> attributeNames = new HashMap<>();
        private final Map<String, String> edgePresets = new LinkedHashMap<>();
        private final Map<String, String> nodePresets = new LinkedHashMap<>();
        private int depth;
        private int nodes;
        private int groups;
        private int edges;

        Walk(XMLStreamReader xml, TextRecord record, GraphDraft draft) {
            this.xml = xml;
            this.record = record;
            this.draft = draft;
        }

        void document() throws XMLStreamException {
            int graphs = 0;
            boolean graphMl = nextChild() && is("graphml");
            while (graphMl && nextChild()) {
                if (is("key")) {
                    key();
                } else if (!is("graph")) {
                    content();
                } else if (++graphs > 1) {
                    throw secondGraph(this);
                } else {
                    graph();
                }
            }
            if (graphs == 0 || (nodes == 0 && edges > 0)) {
                throw fault(
                        graphs == 0 ? "this XML is not a GraphML graph" : "there are edges, but no node is declared");
            } else if (groups > 0) {
                draft.warn("nodes that hold a graph are taken for groups, not for vertices: " + groups + " of them");
            }
            while (xml.hasNext()) {
                xml.next();
            }
        }

        private void key() throws XMLStreamException {
            String id = attribute("id");
            String name = Objects.requireNonNullElse(xml.getAttributeValue(null, "attr.name"), id);
            String owner = Objects.requireNonNullElse(xml.getAttributeValue(null, "for"), "all");
            String preset = content();
            attributeNames.put(id, name);
            if (!preset.isBlank() && Set.of("edge", "all").contains(owner)) {
                edgePresets.put(name, preset);
            }
            if (!preset.isBlank() && Set.of("node", "all").contains(owner)) {
                nodePresets.put(name, preset);
            }
        }

        private String dataName() {
            String key = is("data") ? attribute("key") : "";
            return attributeNames.getOrDefault(key, key);
        }

        private void graph() throws XMLStreamException {
            while (nextChild()) {
                if (is("node")) {
                    node();
                } else if (is("edge")) {
                    edge();
                } else if (is("hyperedge") || is("locator")) {
                    throw fault("only plain edges within the file are read, and no " + xml.getLocalName());
                } else {
                    content();
                }
            }
        }

        private void node() throws XMLStreamException {
            Object name = Table.name(attribute("id"));
            boolean group = false;
            Map<String, String> own = new LinkedHashMap<>();
            while (nextChild()) {
                if (is("graph")) {
                    group = true;
                    graph();
                } else {
                    own.put(dataName(), content());
                }
            }
            if (group) {
                groups++;
            } else {
                nodes++;
                locating(() -> draft.listVertex(
                        name, EdgeData.of(EdgeData.overridden(nodePresets, own)).dead()));
            }
        }

        private void edge() throws XMLStreamException {
            Object from = Table.name(attribute("source"));
            Object to = Table.name(attribute("target"));
            Map<String, String> own = new LinkedHashMap<>();
            while (nextChild()) {
                if (is("graph")) {
                    throw fault("a graph inside an edge is not read");
                }
                own.put(dataName(), content());
            }
            edges++;
            draft.addEdge(from, to, EdgeData.of(EdgeData.overridden(edgePresets, own)));
        }

        private boolean is(String element) {
            String name = xml.getLocalName();
            return name.substring(name.indexOf(':') + 1).equals(element);
        }

        private String attribute(String name) {
            String value = xml.getAttributeValue(null, name);
            if (value == null) {
                throw fault("this " + xml.getLocalName() + " lacks '" + name + "'");
            }
            return value;
        }

        private int next() throws XMLStreamException {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > Cursor.MAX_NESTING) {
                throw fault("nesting past the limit of " + Cursor.MAX_NESTING);
            }
            return event;
        }

        /** Moves to the next child of the open element, or else to its end. */
        private boolean nextChild() throws XMLStreamException {
            int event = next();
            while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
                event = next();
            }
            return event == XMLStreamConstants.START_ELEMENT;
        }

        /** Moves to the end of the open element, and returns all text in it. */
        private String content() throws XMLStreamException {
            StringBuilder text = new StringBuilder();
            for (int open = depth; depth >= open; ) {
                if (next() == XMLStreamConstants.CHARACTERS) {
                    text.append(xml.getText());
                }
            }
            return text.toString();
        }

        @Override
        public String place() {
            return record.file() + ":" + (record.line() + xml.getLocation().getLineNumber() - 1);
        }
    }
}
