package fairdecide.io.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.util.XMLHelper;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** The sheets of a workbook of any kind. */
interface Book {
    /** Each sheet's name, in order, and whether it is visible. */
    Map<String, Boolean> sheets();

    void read(String sheet, SheetCells into) throws IOException;

    /** Parses XML with external entities off. */
    static void parse(InputStream xml, ContentHandler handler) throws IOException {
        try (InputStream in = xml) {
            XMLReader parser = XMLHelper.newXMLReader();
            parser.setContentHandler(handler);
            parser.setErrorHandler(new DefaultHandler());
            parser.parse(new InputSource(in));
        } catch (SAXException | ParserConfigurationException malformed) {
            throw new IOException(malformed);
        }
    }
}
