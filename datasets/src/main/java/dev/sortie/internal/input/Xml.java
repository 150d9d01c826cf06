package dev.sortie.internal.input;

import dev.sortie.api.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of an XML file. Names ignore their prefix and letter case. A document type is refused,
 * so no entity is expanded and nothing outside the file is opened.
 */
public record Xml(Element element) {
  private static final String MAX_DEPTH = "200";

  /** The root of a file. */
  public static Xml read(DataFile file) {
    String text = file.text().stripLeading();
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
      DocumentBuilder builder = factory.newDocumentBuilder();
      // The default handler prints each error as well as throwing it.
      builder.setErrorHandler(new DefaultHandler());
      return new Xml(builder.parse(new InputSource(new StringReader(text))).getDocumentElement());
    } catch (SAXException | IOException e) {
      String line = e instanceof SAXParseException at ? ":" + at.getLineNumber() : "";
      throw new InputException(
          file.name() + line,
          String.valueOf(e.getMessage()).contains("DOCTYPE")
              ? "has a DOCTYPE, whose entities are not read; remove it"
              : "not valid XML: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The name, without its prefix. */
  public String name() {
    String name = element.getTagName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** Whether it has this name. */
  public boolean is(String name) {
    return name().equalsIgnoreCase(name);
  }

  /** The elements directly inside. */
  public List<Xml> children() {
    List<Xml> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(new Xml(child));
      }
    }
    return children;
  }

  /** The elements of one name directly inside. */
  public List<Xml> children(String name) {
    return children().stream().filter(child -> child.is(name)).toList();
  }

  /** The first element of a name directly inside. */
  public Optional<Xml> child(String name) {
    return children(name).stream().findFirst();
  }

  /** The elements of one name at any depth, in the file's order. */
  public List<Xml> descendants(String name) {
    List<Xml> found = new ArrayList<>();
    for (Xml child : children()) {
      if (child.is(name)) {
        found.add(child);
      }
      found.addAll(child.descendants(name));
    }
    return found;
  }

  /** All the text inside, without the space around it. */
  public String text() {
    return element.getTextContent().strip();
  }

  /** The text of a child; empty if there is none. */
  public String text(String child) {
    return child(child).map(Xml::text).orElse("");
  }

  /** An attribute; empty if there is none. */
  public String attribute(String name) {
    return element.getAttribute(name).strip();
  }
}
