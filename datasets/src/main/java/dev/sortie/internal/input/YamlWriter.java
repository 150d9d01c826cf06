package dev.sortie.internal.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Prints maps and lists as YAML that reads back to the same values, to the last bit. */
public final class YamlWriter {
  private static final DumpSettings STYLE =
      DumpSettings.builder()
          .setSplitLines(false)
          .setIndicatorIndent(2)
          .setIndentWithIndicator(true)
          .build();

  private YamlWriter() {}

  /** A document, laid out for editing. */
  public static String write(Object tree) {
    return present(node(tree, false, true));
  }

  /** A value on one line. */
  public static String inline(Object tree) {
    return present(node(tree, true, true)).replaceFirst("\n(\\.\\.\\.\n)?\\z", "");
  }

  private static String present(Node node) {
    return new Present(STYLE).emitToString(new Serialize(STYLE).serializeOne(node).iterator());
  }

  private static Node node(Object value, boolean inline, boolean root) {
    boolean flat = !root && Trees.children(value).stream().allMatch(YamlWriter::isScalar);
    FlowStyle style = inline || flat ? FlowStyle.FLOW : FlowStyle.BLOCK;
    if (value instanceof Map<?, ?> map) {
      List<NodeTuple> entries = new ArrayList<>();
      map.forEach(
          (key, item) -> entries.add(new NodeTuple(scalar(key), node(item, inline, false))));
      return new MappingNode(Tag.MAP, entries, style);
    } else if (value instanceof List<?> list) {
      return new SequenceNode(
          Tag.SEQ, list.stream().map(item -> node(item, inline, false)).toList(), style);
    }
    return scalar(value);
  }

  private static boolean isScalar(Object value) {
    return !(value instanceof Map || value instanceof List);
  }

  private static Node scalar(Object value) {
    if (value instanceof Number) {
      String digits = new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
      return new ScalarNode(digits.contains(".") ? Tag.FLOAT : Tag.INT, digits, ScalarStyle.PLAIN);
    } else if (value instanceof Boolean) {
      return new ScalarNode(Tag.BOOL, value.toString(), ScalarStyle.PLAIN);
    }
    String text = value.toString();
    boolean staysText = text.equals(YamlReader.plainScalar(text));
    return new ScalarNode(Tag.STR, text, staysText ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
  }
}
