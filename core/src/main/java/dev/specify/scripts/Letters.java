package dev.specify.scripts;

/**
 * What counts as a letter in a feature's name.
 *
 * <p>Not {@link Character#isLetter}: bash has no Unicode tables, and a description must give the
 * same name there. The ranges are those of `create-new-feature.sh`.
 */
final class Letters {
  /** First and last code points of the punctuation, symbols and emoji beyond ASCII. */
  private static final int[] SEPARATORS = {
    0x80, 0xBF, 0xD7, 0xD7, 0xF7, 0xF7, 0x37E, 0x37E, 0x387, 0x387, 0x55A, 0x55F, 0x589, 0x58A,
    0x5BE, 0x5BE, 0x5F3, 0x5F4, 0x600, 0x60F, 0x61B, 0x61F, 0x66A, 0x66D, 0x6D4, 0x6D4, 0x964,
    0x965, 0xE3F, 0xE3F, 0xE4F, 0xE4F, 0xE5A, 0xE5B, 0xF04, 0xF14, 0x104A, 0x104F, 0x1360, 0x1368,
    0x1680, 0x1680, 0x17D4, 0x17DB, 0x1800, 0x180E, 0x2000, 0x2BFF, 0x2E00, 0x2E7F, 0x3000, 0x3004,
    0x3008, 0x3020, 0x3030, 0x3030, 0x303D, 0x303D, 0x30A0, 0x30A0, 0x30FB, 0x30FB, 0x3200, 0x33FF,
    0xD800, 0xF8FF, 0xFD3E, 0xFD3F, 0xFE00, 0xFE6F, 0xFEFF, 0xFF65, 0xFFE0, 0xFFFF, 0x1F000,
    0x1FBFF, 0xE0000, 0x10FFFF
  };

  /** The Latin, Greek and Cyrillic ranges whose capitals are made small. */
  private static final int[] CASED = {
    'A', 'Z', 0xC0, 0x17D, 0x1A0, 0x1A0, 0x1AF, 0x1AF, 0x218, 0x21A, 0x386, 0x3AB, 0x400, 0x42F,
    0x490, 0x4BE, 0x1EA0, 0x1EFE
  };

  private Letters() {}

  /** Turns the full-width forms of ASCII into ASCII. */
  static int narrow(int code) {
    return code >= 0xFF01 && code <= 0xFF5E ? code - 0xFEE0 : code;
  }

  static boolean isLetterOrDigit(int code) {
    return code < 0x80 ? Character.isLetterOrDigit(code) : !within(SEPARATORS, code);
  }

  /** Or a syllable: two of those are a whole word. */
  static boolean isIdeograph(int letter) {
    return letter >= 0x2E80;
  }

  static boolean isCapitalOrDigit(int letter) {
    return small(letter) != letter || (letter >= '0' && letter <= '9');
  }

  static int small(int letter) {
    return within(CASED, letter) ? Character.toLowerCase(letter) : letter;
  }

  private static boolean within(int[] ranges, int code) {
    for (int i = 0; i < ranges.length; i += 2) {
      if (code >= ranges[i] && code <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }
}
