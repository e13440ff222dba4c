package dev.specify.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Node;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a search looks at, for one entry: a line of tab-separated, lower-case fields.
 *
 * <p>The text holds one char for each UTF-8 byte, so that megabytes of it need no decoding.
 *
 * @param tags each between commas
 * @param offset of the entry's JSON in the snapshot's last part
 */
record IndexLine(
    String id,
    String name,
    String tags,
    String author,
    String description,
    boolean verified,
    int offset,
    int length) {
  static final Set<String> FIELDS = Set.of("name", "tags", "author", "description", "verified");

  /** The line for an entry, with its line end. */
  static byte[] write(String id, Node entry, int offset, int length) {
    StringBuilder line = new StringBuilder(256).append(id);
    String tags = "," + String.join(",", entry.get("tags").textItems()) + ",";
    for (String field :
        List.of(
            entry.get("name").textOr(""),
            tags,
            entry.get("author").textOr(""),
            entry.get("description").textOr(""))) {
      line.append('\t').append(plain(field));
    }
    line.append(entry.get("verified").boolOr(false) ? "\t1\t" : "\t0\t")
        .append(offset)
        .append('\t')
        .append(length)
        .append('\n');
    return line.toString().getBytes(UTF_8);
  }

  static IndexLine parse(String line) {
    String[] fields = line.split("\t");
    return new IndexLine(
        fields[0],
        fields[1],
        fields[2],
        fields[3],
        fields[4],
        fields[5].equals("1"),
        Integer.parseInt(fields[6]),
        Integer.parseInt(fields[7]));
  }

  /** Text in the form that the fields have. */
  static String fold(String text) {
    return new String(plain(text).getBytes(UTF_8), StandardCharsets.ISO_8859_1);
  }

  private static String plain(String text) {
    String plain = text.replace('\t', ' ').replace('\n', ' ').strip().toLowerCase(Locale.ROOT);
    // An accent may be typed as a character of its own. ASCII is spared loading the tables.
    boolean ascii = plain.getBytes(UTF_8).length == plain.length();
    return ascii ? plain : Normalizer.normalize(plain, Normalizer.Form.NFC);
  }

  /** How well the entry answers one folded word; 0 if not at all. */
  int relevance(String word) {
    return weigh(id, word, 20)
        + weigh(name, word, 10)
        + weigh(tags, word, 6)
        + weigh(description, word, 2);
  }

  /** The whole field counts for more than a word in it, and a word for more than a part of one. */
  private static int weigh(String field, String word, int weight) {
    int at = field.indexOf(word);
    if (at < 0) {
      return 0;
    }
    int end = at + word.length();
    boolean starts = at == 0 || !Character.isLetterOrDigit(field.charAt(at - 1));
    boolean ends = end == field.length() || !Character.isLetterOrDigit(field.charAt(end));
    return field.length() == word.length()
        ? 8 * weight
        : starts ? (ends ? 3 : 2) * weight : weight / 2;
  }
}
