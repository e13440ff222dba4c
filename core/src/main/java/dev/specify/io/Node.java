package dev.specify.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable YAML or JSON value, with the line that it came from.
 *
 * <p>A scalar keeps its spelling, so an unquoted version `1.10` is never the number 1.1. Asking for
 * what is not there gives a null node or an empty result; it never throws.
 */
public final class Node {
  /** The kinds of value. */
  public enum Kind {
    NULL,
    BOOLEAN,
    NUMBER,
    STRING,
    LIST,
    MAPPING
  }

  public static final Node NULL = scalar(Kind.NULL, "", 0);

  private final Kind kind;
  private final String text;
  private final List<Node> items;
  private final Map<String, Node> entries;
  private final int line;

  private Node(Kind kind, String text, List<Node> items, Map<String, Node> entries, int line) {
    this.kind = kind;
    this.text = text;
    this.items = items;
    this.entries = entries;
    this.line = line;
  }

  static Node scalar(Kind kind, String text, int line) {
    return new Node(kind, text, List.of(), Map.of(), line);
  }

  public static Node of(@Nullable String text) {
    return text == null ? NULL : scalar(Kind.STRING, text, 0);
  }

  public static Node of(boolean value) {
    return scalar(Kind.BOOLEAN, Boolean.toString(value), 0);
  }

  public static Node of(long value) {
    return scalar(Kind.NUMBER, Long.toString(value), 0);
  }

  /** A whole value is spelled as an integer. */
  public static Node of(BigDecimal value) {
    return scalar(Kind.NUMBER, value.stripTrailingZeros().toPlainString(), 0);
  }

  public static Node list(Collection<Node> items) {
    return list(items, 0);
  }

  static Node list(Collection<Node> items, int line) {
    return new Node(Kind.LIST, "", List.copyOf(items), Map.of(), line);
  }

  public static Node texts(Collection<String> texts) {
    List<Node> items = new ArrayList<>();
    texts.forEach(text -> items.add(of(text)));
    return list(items);
  }

  public static Node mapping() {
    return mapping(Map.of());
  }

  public static Node mapping(Map<String, Node> entries) {
    return mapping(new LinkedHashMap<>(entries), 0);
  }

  /** Takes the map over, without a copy. */
  static Node mapping(Map<String, Node> entries, int line) {
    return new Node(Kind.MAPPING, "", List.of(), Collections.unmodifiableMap(entries), line);
  }

  public Kind kind() {
    return kind;
  }

  /** Counted from 1; 0 for a value that came from no file. */
  public int line() {
    return line;
  }

  /** True for a missing value too. */
  public boolean isNull() {
    return kind == Kind.NULL;
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  public boolean isMapping() {
    return kind == Kind.MAPPING;
  }

  public Node get(String key) {
    return entries.getOrDefault(key, NULL);
  }

  public boolean has(String key) {
    return !get(key).isNull();
  }

  public List<Node> items() {
    return items;
  }

  /** The items of a list, or any other value as a list of one. */
  public List<Node> oneOrMany() {
    return isList() || isNull() ? items : List.of(this);
  }

  /** The scalars among {@link #oneOrMany}. */
  public List<String> textItems() {
    List<String> texts = new ArrayList<>();
    oneOrMany().forEach(item -> item.text().ifPresent(texts::add));
    return texts;
  }

  public Map<String, Node> entries() {
    return entries;
  }

  /** Any scalar but null, as it was written. */
  public Optional<String> text() {
    return isNull() || isList() || isMapping() ? Optional.empty() : Optional.of(text);
  }

  public String textOr(String fallback) {
    return text().orElse(fallback);
  }

  /** Takes every YAML 1.1 spelling, quoted or not. */
  public Optional<Boolean> bool() {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> Optional.of(true);
      case "false", "no", "off" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  public boolean boolOr(boolean fallback) {
    return bool().orElse(fallback);
  }

  public int integerOr(int fallback) {
    try {
      return text.isEmpty() ? fallback : Integer.parseInt(text.strip());
    } catch (NumberFormatException notAnInteger) {
      return fallback;
    }
  }

  /** A number, or a text that spells one in decimals. */
  public Optional<BigDecimal> decimal() {
    try {
      // The limits keep `1e999999999` from filling the memory when it is written out.
      return text.length() > 400
          ? Optional.empty()
          : Optional.of(new BigDecimal(text.strip()))
              .filter(it -> Math.abs((long) it.scale()) <= 400);
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }

  /** A mapping with one entry set; an existing key keeps its place. */
  public Node with(String key, Node value) {
    Map<String, Node> changed = new LinkedHashMap<>(entries);
    changed.put(key, value);
    return mapping(changed, line);
  }

  public Node with(String key, @Nullable String value) {
    return with(key, of(value));
  }

  public Node with(String key, boolean value) {
    return with(key, of(value));
  }

  public Node with(String key, long value) {
    return with(key, of(value));
  }

  public Node without(String... keys) {
    Map<String, Node> changed = new LinkedHashMap<>(entries);
    changed.keySet().removeAll(List.of(keys));
    return mapping(changed, line);
  }

  /** This value laid over another: mappings merge at every depth, anything else replaces. */
  public Node over(Node lower) {
    if (!isMapping() || !lower.isMapping()) {
      return this;
    }
    Map<String, Node> merged = new LinkedHashMap<>(lower.entries);
    entries.forEach((key, value) -> merged.put(key, value.over(lower.get(key))));
    return mapping(merged, line);
  }

  /** Equal in meaning: lines, the order of keys and the spelling of booleans do not count. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node that
        && kind == that.kind
        && (kind == Kind.BOOLEAN ? bool().equals(that.bool()) : text.equals(that.text))
        && items.equals(that.items)
        && entries.equals(that.entries);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, items, entries);
  }

  @Override
  public String toString() {
    return Json.writeLine(this);
  }

  /** What tells an item of a list from the others, as its other values change: its first two. */
  List<Node> identity() {
    return isMapping() ? entries.values().stream().limit(2).toList() : List.of(this);
  }
}
