package dev.specify.search;

/** Takes the commonest English endings off. A stem need not be a word, only the same each time. */
final class Stemmer {
  private Stemmer() {}

  static String stem(String word) {
    if (word.length() < 3 || !Character.isLetter(word.charAt(word.length() - 1))) {
      return word;
    }
    String stem = withoutEnding(singular(word));
    int last = stem.length() - 1;
    // So that `cache` meets `cach(ing)`, and `log` meets `logg(ed)`.
    boolean spare =
        (last > 1 && stem.charAt(last) == 'e')
            || (last > 2 && stem.charAt(last) == stem.charAt(last - 1));
    return spare ? stem.substring(0, last) : stem;
  }

  private static String singular(String word) {
    if (word.length() > 4 && (word.endsWith("ies") || word.endsWith("ied"))) {
      return cut(word, 3) + "y";
    }
    if (word.endsWith("sses")) {
      return cut(word, 2);
    }
    boolean plural = word.endsWith("s") && !word.endsWith("ss") && !word.endsWith("us");
    return plural && word.length() > 3 ? cut(word, 1) : word;
  }

  private static String withoutEnding(String word) {
    String stem = word;
    if (word.endsWith("ing") || (word.length() > 7 && word.endsWith("tion"))) {
      stem = cut(word, 3);
    } else if (word.endsWith("ed") && !word.endsWith("eed")) {
      stem = cut(word, 2);
    }
    // `string` and `red` only look inflected.
    return stem.chars().anyMatch(letter -> "aeiouy".indexOf(letter) >= 0) ? stem : word;
  }

  private static String cut(String word, int letters) {
    return word.substring(0, word.length() - letters);
  }
}
