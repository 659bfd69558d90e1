package org.towtank.files.table.workbook;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.towtank.files.table.Limits;

/** One XML file inside a workbook, streamed with no entities, and with bounds on all that the parser must hold. */
final class XmlPart implements Closeable {
    private static final int DEEPEST = 64;
    private static final int MOST_NAMES = 2000;

    private final InputStream packed;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private long bytesLeft;
    private int bytesInEvent;
    private int depth;

    /** @param size the unpacked size that the archive declares, to which it is held */
    XmlPart(InputStream packed, long size) throws IOException {
        this.packed = packed;
        bytesLeft = size;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        var text = new PushbackReader(new InputStreamReader(new Bounded(), StandardCharsets.UTF_8));
        int mark = text.read();
        if (mark != '\ufeff' && mark >= 0) {
            text.unread(mark);
        }
        try {
            xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    /** Goes to the next element, at any depth. False at the end. */
    boolean nextElement() throws IOException {
        return nextWithin(0);
    }

    /** Goes to the next element inside the one at this depth. False at that one's end. */
    boolean nextWithin(int outerDepth) throws IOException {
        while (true) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT || depth < outerDepth) {
                return false;
            }
        }
    }

    int depth() {
        return depth;
    }

    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    boolean isSet(String flag) {
        return attribute(flag).equals("1") || attribute(flag).equals("true");
    }

    /** Empty if absent. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** Adds the element's text, and goes to its end. */
    void appendText(StringBuilder text) throws IOException {
        int own = depth;
        while (depth >= own) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
            if (text.length() > Limits.LINE_BYTES) {
                throw new IOException("a cell is longer than the limit of 1 MB");
            }
        }
    }

    /** Adds the runs of a string element, without its phonetic hints. */
    void appendString(StringBuilder text) throws IOException {
        int own = depth;
        while (nextWithin(own)) {
            if (is("t")) {
                appendText(text);
            } else if (is("rPh")) {
                appendText(new StringBuilder());
            }
        }
    }

    @Override
    public void close() throws IOException {
        packed.close();
    }

    private int next() throws IOException {
        try {
            bytesInEvent = 0;
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                // The parser keeps every name that it has seen.
                names.add(xml.getLocalName());
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    names.add(xml.getAttributeLocalName(i));
                }
                if (++depth > DEEPEST || names.size() > MOST_NAMES) {
                    throw new IOException("its XML is not that of a workbook");
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.DTD) {
                throw new IOException("its XML declares a document type, which no workbook does");
            }
            return event;
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    private static IOException damaged(XMLStreamException e) {
        return e.getNestedException() instanceof IOException cause ? cause : new IOException("its XML is damaged", e);
    }

    private final class Bounded extends FilterInputStream {
        Bounded() {
            super(packed);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            bytesLeft -= Math.max(0, count);
            bytesInEvent += Math.max(0, count);
            if (bytesLeft < 0) {
                throw new IOException("it unpacks to more than it declares");
            }
            if (bytesInEvent > Limits.LINE_BYTES) {
                throw new IOException("an XML tag is longer than the limit of 1 MB");
            }
            return count;
        }
    }
}
