package org.concavefusion.nodes.tests.released;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** What an XPath finds in a file. */
final class Xml {
  private Xml() {}

  static List<Node> nodes(Path file, String path) {
    try {
      var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
      var found =
          (NodeList)
              XPathFactory.newInstance()
                  .newXPath()
                  .evaluate(path, document, XPathConstants.NODESET);
      return IntStream.range(0, found.getLength()).mapToObj(found::item).toList();
    } catch (Exception e) {
      throw new AssertionError("Cannot read " + file, e);
    }
  }

  static List<String> values(Path file, String path) {
    return nodes(file, path).stream().map(Node::getNodeValue).toList();
  }
}
