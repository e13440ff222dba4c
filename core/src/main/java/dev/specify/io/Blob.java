package dev.specify.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The content of one file, read at most once and only when it is needed. */
public final class Blob {
  private final String name;
  private final Supplier<byte[]> source;
  private final Supplier<Boolean> executable;
  private byte @Nullable [] bytes;

  private Blob(String name, Supplier<byte[]> source, Supplier<Boolean> executable) {
    this.name = name;
    this.source = source;
    this.executable = executable;
  }

  public static Blob of(String text) {
    return of(text.getBytes(UTF_8), "generated text", false);
  }

  public static Blob of(byte[] bytes, String name, boolean executable) {
    return new Blob(name, () -> bytes, () -> executable);
  }

  public static Blob of(Path file, String name) {
    return new Blob(name, () -> read(file, name), () -> hasExecuteBit(file));
  }

  static Blob lazy(String name, Supplier<byte[]> source) {
    return new Blob(name, source, () -> false);
  }

  /** How messages refer to the file. */
  public String name() {
    return name;
  }

  public byte[] bytes() {
    if (bytes == null) {
      bytes = source.get();
    }
    return bytes;
  }

  public String text() {
    return Text.decode(bytes(), name);
  }

  public boolean isText() {
    try {
      text();
      return true;
    } catch (UserError undecodable) {
      return false;
    }
  }

  public boolean isExecutable() {
    return executable.get();
  }

  /** Whether it starts with `#!`, and so names the program that runs it. */
  public boolean hasShebang() {
    byte[] content = bytes();
    return content.length >= 2 && content[0] == '#' && content[1] == '!';
  }

  public Blob asExecutable() {
    return new Blob(name, this::bytes, () -> true);
  }

  /** A hash that git's conversion of line ends does not change. */
  public String hash() {
    return Sha256.of(Text.withUnixLineEnds(bytes()));
  }

  /** Whether a recorded hash is of this content. Spec Kit hashes the bytes as they are. */
  public boolean hasHash(String recorded) {
    return hash().equals(recorded) || Sha256.of(bytes()).equals(recorded);
  }

  /** Whether the two differ in nothing but their line ends. */
  public boolean isSameAs(Blob other) {
    return Arrays.equals(bytes(), other.bytes())
        || Arrays.equals(Text.withUnixLineEnds(bytes()), Text.withUnixLineEnds(other.bytes()));
  }

  private static byte[] read(Path file, String name) {
    try (InputStream in = open(file)) {
      return in.readAllBytes();
    } catch (IOException cause) {
      throw UserError.of("cannot read `" + name + "`", cause);
    }
  }

  /** The older stream takes half the time for a small file; the newer one can say why it fails. */
  private static InputStream open(Path path) throws IOException {
    File file = path.toFile();
    return file.isFile() && file.canRead() ? new FileInputStream(file) : Files.newInputStream(path);
  }

  private static boolean hasExecuteBit(Path file) {
    return !Environment.WINDOWS && Files.isExecutable(file);
  }
}
