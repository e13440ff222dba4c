package dev.specify.http;

import dev.specify.io.Text;
import dev.specify.io.UserError;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules for URLs. They work on text, so that a command that stays offline loads no client. */
public final class Urls {
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(\\[[0-9a-fA-F:.]+]|[\\p{L}\\p{N}._-]+)(?::(\\d{0,5}))?");
  private static final Pattern SECRET_NAME =
      Pattern.compile(
          "x-amz-.*|x-goog-.*|.*(token|secret|passw|signature|credential|authorization).*"
              + "|.*(api|access|private|auth)key.*|(.*[-_.])?(sig|key|auth|pass|pwd|pat|jwt|code|hmac)");

  /** Wider than what plain http may reach: also 127.0.0.2, 0.0.0.0, 2130706433 and a.localhost. */
  private static final Pattern THIS_MACHINE =
      Pattern.compile("(.*\\.)?localhost\\.?|::1?|(0*127|0+)(\\.\\d+){1,3}\\.?|\\d+");

  private Urls() {}

  /** Whether the text starts with http:// or https://, in any case. */
  public static boolean isWeb(String text) {
    return startsWith(text, "https://") || startsWith(text, "http://");
  }

  /** Accepts https, and http to this machine, with a host and without a user or password. */
  public static void requireAllowed(String url) {
    if (!isWeb(url)) {
      throw refused(url, "it is not an https URL", "give a URL that starts with https://");
    }
    if (hostStart(url) != authorityStart(url)) {
      throw refused(
          url,
          "it holds a user name or password",
          "take that out of the URL, and put a token in ~/.specify/auth.json");
    }
    if (host(url).isEmpty()) {
      throw refused(url, "it has no valid host and port", "write it as https://host/path");
    }
    if (url.chars().anyMatch(Character::isISOControl)) {
      throw refused(url, "it holds a control character", "write it on one line");
    }
    if (!startsWith(url, "https://") && !isLoopback(url)) {
      throw refused(
          url,
          "plain http is allowed only to localhost, 127.0.0.1 and ::1",
          "use https, so that nobody on the way can change the download");
    }
  }

  /** Whether this is a web URL whose host is localhost, 127.0.0.1 or ::1. */
  public static boolean isLoopback(String url) {
    return isWeb(url) && List.of("localhost", "127.0.0.1", "[::1]").contains(host(url));
  }

  /** Whether a web URL has this machine for its host, in any of the usual spellings. */
  public static boolean leadsToThisMachine(String url) {
    return namesThisMachine(host(url).replace("[", "").replace("]", ""));
  }

  static boolean namesThisMachine(String host) {
    return THIS_MACHINE.matcher(host).matches();
  }

  /**
   * The URL without its user, password, fragment and the query parameters that look like secrets:
   * safe to print and to commit.
   */
  public static String redacted(String url) {
    if (!url.contains("://")) {
      return Text.oneLine(url);
    }
    String bare = url.substring(0, authorityStart(url)) + url.substring(hostStart(url));
    String[] pathAndQuery = bare.split("#", 2)[0].split("\\?", 2);
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    if (pathAndQuery.length == 2) {
      for (String parameter : pathAndQuery[1].split("&")) {
        String name = parameter.split("=", 2)[0].toLowerCase(Locale.ROOT);
        if (!SECRET_NAME.matcher(name).matches()) {
          query.add(parameter);
        }
      }
    }
    return Text.oneLine(pathAndQuery[0] + query);
  }

  /** In lower case; empty if the host or the port is not valid. */
  private static String host(String url) {
    int start = hostStart(url);
    Matcher parts = HOST_AND_PORT.matcher(url).region(start, authorityEnd(url, start));
    if (!parts.matches()) {
      return "";
    }
    String port = parts.group(2);
    boolean inRange = port == null || port.isEmpty() || Integer.parseInt(port) <= 65_535;
    return inRange ? parts.group(1).toLowerCase(Locale.ROOT) : "";
  }

  private static int hostStart(String url) {
    int start = authorityStart(url);
    int end = authorityEnd(url, start);
    if (HOST_AND_PORT.matcher(url).region(start, end).matches()) {
      return start;
    }
    // A password with an unescaped slash in it runs on past the place where the host should end.
    int at = url.lastIndexOf('@', end);
    return Math.max(start, (at < start ? url.indexOf('@', end) : at) + 1);
  }

  private static int authorityStart(String url) {
    return url.indexOf("://") + 3;
  }

  private static int authorityEnd(String url, int start) {
    int end = start;
    while (end < url.length() && "/?#".indexOf(url.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private static boolean startsWith(String text, String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  private static UserError refused(String url, String reason, String hint) {
    return new UserError("cannot use the URL `" + redacted(url) + "`", reason, hint);
  }
}
