package dev.specify.search;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Cuts text into terms. Chinese and Japanese have no spaces, so their terms are overlapping pairs
 * of characters, which needs no dictionary.
 */
final class Terms {
  private static final Set<String> FILLERS =
      Set.of(
          "a an and are as at be by do does for how i in is it not of on or that the to we what with"
              .split(" "));

  private enum Kind {
    GAP,
    WORD,
    UNSPACED
  }

  private final String text;
  private final boolean withParts;
  private final Consumer<String> sink;

  private Terms(String text, boolean withParts, Consumer<String> sink) {
    // NFKC makes full-width Latin and half-width kana equal to the usual forms.
    this.text = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    this.withParts = withParts;
    this.sink = sink;
  }

  /** With the parts of its terms too, so that `sha` finds `SHA-256` and one character a pair. */
  static void ofText(String text, Consumer<String> sink) {
    new Terms(text, true, sink).cut();
  }

  /** Without parts, or `FR-003` would find every requirement. */
  static void ofQuery(String text, Consumer<String> sink) {
    new Terms(text, false, sink).cut();
  }

  private void cut() {
    int start = 0;
    while (start < text.length()) {
      Kind kind = kindOf(text.codePointAt(start));
      int end = runEnd(start, kind);
      if (kind == Kind.UNSPACED) {
        pairs(text.substring(start, end).codePoints().toArray());
      } else if (kind == Kind.WORD) {
        end = wordOrId(start, end);
      }
      start = end;
    }
  }

  /** Returns where it ends, which for an id such as `FR-003` is after the number. */
  private int wordOrId(int start, int end) {
    boolean id =
        end + 1 < text.length()
            && text.charAt(end) == '-'
            && Character.isDigit(text.charAt(end + 1));
    if (!id) {
      word(text.substring(start, end));
      return end;
    }
    int idEnd = runEnd(end + 1, Kind.WORD);
    sink.accept(text.substring(start, idEnd));
    if (withParts) {
      word(text.substring(start, end));
      word(text.substring(end + 1, idEnd));
    }
    return idEnd;
  }

  private void word(String word) {
    if (!FILLERS.contains(word)) {
      sink.accept(Stemmer.stem(word));
    }
  }

  private void pairs(int[] characters) {
    for (int i = 0; i < characters.length; i++) {
      if (withParts || characters.length == 1) {
        sink.accept(new String(characters, i, 1));
      }
      if (i + 1 < characters.length) {
        sink.accept(new String(characters, i, 2));
      }
    }
  }

  private int runEnd(int start, Kind kind) {
    int end = start;
    while (end < text.length() && kindOf(text.codePointAt(end)) == kind) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private static Kind kindOf(int character) {
    if (!Character.isAlphabetic(character) && !Character.isDigit(character)) {
      return Kind.GAP;
    }
    if (character < 0x1100) {
      return Kind.WORD;
    }
    return switch (Character.UnicodeScript.of(character)) {
      // Korean has spaces, but joins particles to its words.
      case HAN, HIRAGANA, KATAKANA, HANGUL -> Kind.UNSPACED;
      // The mark of a long vowel belongs to no script.
      default -> character == 'ー' ? Kind.UNSPACED : Kind.WORD;
    };
  }
}
