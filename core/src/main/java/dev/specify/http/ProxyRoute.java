package dev.specify.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Environment;
import dev.specify.io.UserError;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;

/** The proxy that the environment names for a URL. Its text never shows the credentials. */
final class ProxyRoute {
  /** Only https leaves this machine, so http_proxy can serve only as the last resort for it. */
  private static final List<String> VARIABLES =
      List.of("https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY", "http_proxy", "HTTP_PROXY");

  private static final Pattern IPV4 = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}");

  private final String variable;
  private final HttpUrl address;
  private final boolean socks;

  private ProxyRoute(String variable, String value) {
    int mark = value.indexOf("://");
    String scheme = mark < 0 ? "http" : value.substring(0, mark).toLowerCase(Locale.ROOT);
    HttpUrl parsed = HttpUrl.parse("http://" + value.substring(mark < 0 ? 0 : mark + 3));
    socks = scheme.equals("socks5") || scheme.equals("socks5h");
    boolean supported = scheme.equals("http") || (socks && !value.contains("@"));
    // With a path, the "host" may be the first half of credentials that hold a slash.
    if (!supported || parsed == null || !parsed.toString().equals(root(parsed))) {
      throw new UserError(
          variable + " does not name a proxy that specify can use",
          "write it as http://[user:password@]host:port, with special characters percent-encoded, or as socks5://host:port");
    }
    this.variable = variable;
    this.address = parsed;
  }

  static Optional<ProxyRoute> of(Environment environment, HttpUrl url) {
    String exempt =
        environment.variable("no_proxy").or(() -> environment.variable("NO_PROXY")).orElse("");
    if (Redirects.isThisMachine(url)
        || Arrays.stream(exempt.toLowerCase(Locale.ROOT).split("[,\\s]+"))
            .anyMatch(rule -> exempts(rule, url))) {
      return Optional.empty();
    }
    for (String name : VARIABLES) {
      Optional<String> value = environment.variable(name);
      if (value.isPresent()) {
        return Optional.of(new ProxyRoute(name, value.get().strip()));
      }
    }
    return Optional.empty();
  }

  OkHttpClient applyTo(OkHttpClient client) {
    InetSocketAddress socket = InetSocketAddress.createUnresolved(address.host(), address.port());
    return client
        .newBuilder()
        .proxy(new Proxy(socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, socket))
        .proxyAuthenticator((route, challenge) -> signed(challenge.request()))
        .build();
  }

  /** Null gives up: there are no credentials, or the proxy has refused them. */
  private @Nullable Request signed(Request connect) {
    if (address.username().isEmpty() || connect.header("Proxy-Authorization") != null) {
      return null;
    }
    String basic = Credentials.basic(address.username(), address.password(), UTF_8);
    return connect.newBuilder().header("Proxy-Authorization", basic).build();
  }

  private static String root(HttpUrl url) {
    return url.newBuilder().encodedPath("/").query(null).fragment(null).toString();
  }

  private static boolean exempts(String rule, HttpUrl url) {
    String host = url.host();
    if (rule.contains("/")) {
      return inRange(host, rule.split("/", 2));
    }
    String name = rule.replaceFirst(":" + url.port() + "$", "").replaceAll("^\\*?\\.|[\\[\\]]", "");
    return name.equals("*") || host.equals(name) || (!name.isEmpty() && host.endsWith("." + name));
  }

  private static boolean inRange(String host, String[] range) {
    return IPV4.matcher(host).matches()
        && IPV4.matcher(range[0]).matches()
        && range[1].matches("[12]?\\d|3[0-2]")
        && (bits(host) ^ bits(range[0])) >> (32 - Integer.parseInt(range[1])) == 0;
  }

  private static long bits(String ipv4) {
    long bits = 0;
    for (String part : ipv4.split("\\.")) {
      bits = bits * 256 + Integer.parseInt(part);
    }
    return bits;
  }

  @Override
  public String toString() {
    return "the proxy " + address.host() + ":" + address.port() + " (" + variable + ")";
  }
}
