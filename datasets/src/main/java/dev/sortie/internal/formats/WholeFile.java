package dev.sortie.internal.formats;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.InputFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The door for a file that every process parses for itself, such as a map or a table. One that is
 * packed travels unpacked, so only the driver needs a disk and the libraries that unpack.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record WholeFile(String name, byte[] bytes, Format format, Account account) {
  /**
   * Parses the file that a section names, and blames its key for what the parser throws.
   *
   * @param layer what the account calls it
   * @param formats those that the parser reads. It also gets text of no known format
   */
  public static <T> T parse(
      InputFiles files,
      Settings keys,
      String layer,
      Use use,
      Set<Format> formats,
      Function<WholeFile, T> parser) {
    String name = keys.text("file");
    boolean isPacked =
        files.isOnDisk()
            ? files.peek(keys, "file", file -> Format.of(file).isPacked()).orElse(false)
            : files.holdsLayer(layer, keys, List.of());
    byte[] bytes =
        isPacked
            ? files.layer(
                layer, keys, List.of(), all -> Door.openOne(all, use).bytes(), same -> same)
            : files.read(keys, "file");
    Account account = files.beginAccount(layer, keys, List.of());
    if (isPacked) {
      account.fact("packed", "yes");
    }
    return InputFiles.blaming(
        keys,
        "file",
        () ->
            parser.apply(of(new DataFile(name, Path.of(name)).with(account), bytes, use, formats)));
  }

  /** A file's bytes, if they are in one of some formats, or are text. */
  public static WholeFile of(DataFile file, byte[] bytes, Use use, Set<Format> formats) {
    Format format = Format.of(bytes, file.name());
    if (format != Format.TEXT && !formats.contains(format)) {
      throw format.refusal(file, use);
    }
    return new WholeFile(file.name(), bytes, format, file.account());
  }

  /** An error about this file. */
  public InputException error(String problem) {
    return new InputException(name, problem);
  }
}
