package dev.sortie.internal.formats.airspace;

import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.input.Encodings;
import java.io.EOFException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The dBASE table that holds a shapefile's properties. */
final class DbfTable {
  private static final int FIELD_BYTES = 32;
  private static final byte END_OF_FIELDS = 0x0d;

  private record Field(String name, boolean isNumber, int bytes) {}

  private DbfTable() {}

  /** Each row's values by name; nothing for a row that was deleted. */
  static List<Optional<Map<String, Object>>> read(DataFile file, String codePage) {
    Function<byte[], String> decoder = decoder(codePage.strip());
    ByteBuffer bytes = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    return file.read(
        open -> {
          int first = Short.toUnsignedInt(bytes.getShort(8));
          int rowBytes = Short.toUnsignedInt(bytes.getShort(10));
          List<Field> fields = new ArrayList<>();
          for (int at = FIELD_BYTES; bytes.get(at) != END_OF_FIELDS; at += FIELD_BYTES) {
            String name = decoder.apply(text(bytes, at, 11)).toLowerCase(Locale.ROOT);
            boolean isNumber = bytes.get(at + 11) == 'N' || bytes.get(at + 11) == 'F';
            fields.add(new Field(name, isNumber, Byte.toUnsignedInt(bytes.get(at + 16))));
          }
          if (1 + fields.stream().mapToInt(Field::bytes).sum() != rowBytes) {
            throw new EOFException();
          }
          List<Optional<Map<String, Object>>> rows = new ArrayList<>();
          for (int i = 0; i < bytes.getInt(4); i++) {
            ByteBuffer row = bytes.slice(first + i * rowBytes, rowBytes);
            rows.add(
                row.get(0) == '*' ? Optional.empty() : Optional.of(values(row, fields, decoder)));
          }
          return rows;
        });
  }

  private static Map<String, Object> values(
      ByteBuffer row, List<Field> fields, Function<byte[], String> decoder) {
    Map<String, Object> values = new HashMap<>();
    int at = 1;
    for (Field field : fields) {
      String text = decoder.apply(text(row, at, field.bytes)).strip();
      at += field.bytes;
      // A number that is missing is all stars.
      if (!text.isEmpty() && !(field.isNumber && text.startsWith("*"))) {
        values.put(field.name, field.isNumber ? (Object) Decimals.parse(text) : text);
      }
    }
    return values;
  }

  private static byte[] text(ByteBuffer bytes, int at, int most) {
    int length = 0;
    while (length < most && bytes.get(at + length) != 0) {
      length++;
    }
    byte[] text = new byte[length];
    bytes.get(at, text);
    return text;
  }

  /** Only names depend on the code page, so one that is not known is guessed. */
  private static Function<byte[], String> decoder(String codePage) {
    String name = codePage.matches("\\d{3,4}") ? "cp" + codePage : codePage;
    return name.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(name)
        ? bytes -> new String(bytes, Charset.forName(name))
        : Encodings::decode;
  }
}
