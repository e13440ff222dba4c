package dev.specify.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.UserError;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The part of a feature's name that follows its number. */
record Slug(String text) {
  private static final Set<String> STOP_WORDS =
      Set.of(
          """
      a add an are at be been being by can could did do does for from get had has have i
      in is may might must my need of on our set shall should that the their these this those to
      want was were will with would your"""
              .split("\\s"));

  /** The longest branch name that GitHub takes. */
  private static final int NAME_BYTES = 244;

  /** The bash script reads no further, because it is slow on long text. */
  private static final int INPUT_BYTES = 4096;

  /** Chinese and Japanese have no spaces, so one word can be a whole sentence. */
  private static final int PHRASE_LENGTH = 20;

  Slug {
    if (text.isEmpty()) {
      throw new UserError(
          "the name of a feature needs a letter or a digit", "give one with --short-name");
    }
  }

  static Slug ofShortName(String name) {
    return join(words(name));
  }

  /** The few words that say most. */
  static Slug ofDescription(String description) {
    List<String> words = words(description).stream().map(Slug::shorten).toList();
    List<String> telling = words.stream().filter(Slug::isTelling).toList();
    if (telling.size() == 4) {
      return join(telling);
    }
    return join((telling.isEmpty() ? words : telling).stream().limit(3).toList());
  }

  String folderName(String number) {
    return cut(number + "-" + text, NAME_BYTES).replaceFirst("-\\z", "");
  }

  private static List<String> words(String text) {
    StringBuilder spaced = new StringBuilder();
    cut(text, INPUT_BYTES)
        .codePoints()
        .map(Letters::narrow)
        .forEach(code -> spaced.appendCodePoint(Letters.isLetterOrDigit(code) ? code : ' '));
    return Stream.of(spaced.toString().split(" ")).filter(word -> !word.isEmpty()).toList();
  }

  private static String shorten(String word) {
    int[] letters = word.codePoints().toArray();
    boolean phrase = false;
    int length = 0;
    while (length < letters.length && !(phrase && length >= PHRASE_LENGTH)) {
      phrase |= Letters.isIdeograph(letters[length++]);
    }
    return new String(letters, 0, length);
  }

  private static boolean isTelling(String word) {
    return !STOP_WORDS.contains(small(word))
        && (word.codePoints().count() >= 3
            || word.codePoints().allMatch(Letters::isCapitalOrDigit)
            || word.codePoints().anyMatch(Letters::isIdeograph));
  }

  private static Slug join(List<String> words) {
    return new Slug(small(String.join("-", words)));
  }

  private static String small(String text) {
    int[] letters = text.codePoints().map(Letters::small).toArray();
    return new String(letters, 0, letters.length);
  }

  /** As many whole characters as fit. */
  private static String cut(String text, int limit) {
    byte[] bytes = text.getBytes(UTF_8);
    int end = Math.min(limit, bytes.length);
    while (end < bytes.length && (bytes[end] & 0xC0) == 0x80) {
      end--;
    }
    return new String(bytes, 0, end, UTF_8);
  }
}
