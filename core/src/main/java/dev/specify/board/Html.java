package dev.specify.board;

/** Markup. The only way to put a string into it escapes that string. */
final class Html {
  private final StringBuilder markup = new StringBuilder();

  /**
   * @param attributes names and values in turn
   */
  Html open(String tag, String... attributes) {
    markup.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      markup.append(' ').append(attributes[i]).append("=\"");
      text(attributes[i + 1]).markup.append('"');
    }
    markup.append('>');
    return this;
  }

  Html close(String tag) {
    markup.append("</").append(tag).append('>');
    return this;
  }

  Html element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  Html text(String text) {
    markup.append(
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
    return this;
  }

  Html add(Html other) {
    markup.append(other.markup).append('\n');
    return this;
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
