package dev.specify.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.FileTree;
import dev.specify.io.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import net.lingala.zip4j.ZipFile;
import net.lingala.zip4j.model.FileHeader;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/** Unpacks a ZIP or a tar.gz into memory, telling them apart by their first bytes. */
final class Archives {
  private static final byte[] ZIP = {'P', 'K'};
  private static final byte[] GZIP = {0x1f, (byte) 0x8b};

  private Archives() {}

  static boolean isArchive(Path file, String name) {
    byte[] magic = magic(file, name);
    return Arrays.equals(magic, ZIP) || Arrays.equals(magic, GZIP);
  }

  private static byte[] magic(Path file, String name) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(2);
    } catch (IOException cause) {
      throw UserError.of("cannot read `" + name + "`", cause);
    }
  }

  static FileTree unpack(Path archive, String name, Consumer<String> warnings) {
    Intake intake = new Intake(name, ":", warnings);
    byte[] magic = magic(archive, name);
    try {
      if (Arrays.equals(magic, ZIP)) {
        Zip.unpack(archive, intake);
      } else if (Arrays.equals(magic, GZIP)) {
        Tar.unpack(archive, intake);
      } else {
        throw new UserError(
            "`" + name + "` is not a ZIP or tar.gz archive",
            "give the package's archive or its folder; a download may have saved a web page instead");
      }
      return intake.finish();
    } catch (UserError refusal) {
      throw refusal;
    } catch (IOException | RuntimeException cause) {
      // Both libraries meet some kinds of damage with an unchecked exception.
      throw new UserError(
          "cannot unpack `" + name + "`",
          cause.getMessage() == null ? "it ends too early" : cause.getMessage(),
          "the archive is damaged or protected; get a fresh copy",
          cause);
    }
  }

  private static final class Zip {
    private static final int TYPE_MASK = 0170000;
    private static final Set<Integer> PLAIN_TYPES = Set.of(0, 0100000);

    static void unpack(Path archive, Intake intake) throws IOException {
      try (ZipFile zip = new ZipFile(archive.toFile())) {
        // Most tools write UTF-8 names without saying so, and the format's default is a DOS code
        // page.
        zip.setCharset(UTF_8);
        List<Map.Entry<String, FileHeader>> files = new ArrayList<>();
        long declared = 0;
        for (FileHeader header : zip.getFileHeaders()) {
          Optional<String> path = intake.admit(header.getFileName());
          declared += Math.min(header.getUncompressedSize(), Intake.MAX_BYTES + 1);
          intake.expect(declared);
          if (path.isPresent() && !header.isDirectory()) {
            files.add(Map.entry(path.get(), header));
          }
        }
        for (Map.Entry<String, FileHeader> file : files) {
          int mode = unixMode(file.getValue());
          if (PLAIN_TYPES.contains(mode & TYPE_MASK)) {
            try (InputStream content = zip.getInputStream(file.getValue())) {
              intake.add(file.getKey(), content, (mode & 0100) != 0);
            }
          } else {
            intake.skipLink(file.getKey());
          }
        }
      }
    }

    private static int unixMode(FileHeader header) {
      byte[] attributes = header.getExternalFileAttributes();
      return (attributes[2] & 0xff) | ((attributes[3] & 0xff) << 8);
    }
  }

  private static final class Tar {
    static void unpack(Path archive, Intake intake) throws IOException {
      try (InputStream file = Files.newInputStream(archive);
          TarArchiveInputStream tar = new TarArchiveInputStream(bounded(file), "UTF-8")) {
        for (TarArchiveEntry entry = tar.getNextEntry();
            entry != null;
            entry = tar.getNextEntry()) {
          Optional<String> path = intake.admit(entry.getName());
          intake.expect(entry.getRealSize());
          if (path.isEmpty() || entry.isDirectory()) {
            continue;
          }
          if (isPlainFile(entry)) {
            intake.add(path.get(), tar, (entry.getMode() & 0100) != 0);
          } else {
            intake.skipLink(path.get());
          }
        }
      }
    }

    /** Headers and skipped entries unpack too, and no entry's size covers them. */
    private static InputStream bounded(InputStream file) throws IOException {
      return BoundedInputStream.builder()
          .setInputStream(new GZIPInputStream(file, 1 << 16))
          .setMaxCount(Intake.MAX_BYTES + 4096L * Intake.MAX_ENTRIES)
          .setOnMaxCount(
              (max, count) -> {
                throw new IOException("it unpacks to more than 200 MiB");
              })
          .get();
    }

    private static boolean isPlainFile(TarArchiveEntry entry) {
      return !entry.isSymbolicLink()
          && !entry.isLink()
          && !entry.isFIFO()
          && !entry.isBlockDevice()
          && !entry.isCharacterDevice();
    }
  }
}
