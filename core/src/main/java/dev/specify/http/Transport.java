package dev.specify.http;

import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.UserError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.time.Duration;
import java.util.List;
import okhttp3.Call;
import okhttp3.ConnectionSpec;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;
import org.jspecify.annotations.Nullable;

/** Sends one request and reads its answer, within the limits. */
final class Transport {
  /** Where a reply has its Retry-After header; see {@link #hideRetryAfter}. */
  static final String RETRY_AFTER = "Specify-Retry-After";

  private final Environment environment;
  private final OkHttpClient plain;
  private @Nullable OkHttpClient secure;

  Transport(Environment environment) {
    this.environment = environment;
    plain =
        new OkHttpClient.Builder()
            // With no TLS among the specs, OkHttp reads no trust store and makes no TLS context.
            .connectionSpecs(List.of(ConnectionSpec.CLEARTEXT))
            .protocols(List.of(Protocol.HTTP_1_1))
            .proxy(Proxy.NO_PROXY)
            // These are the jobs of Redirects, Retries and Watchdog.
            .followRedirects(false)
            .retryOnConnectionFailure(false)
            .connectTimeout(Duration.ZERO)
            .readTimeout(Duration.ZERO)
            .writeTimeout(Duration.ZERO)
            .addNetworkInterceptor(Transport::hideRetryAfter)
            .build();
  }

  /** A broken limit is a {@link UserError}; an IOException may be worth another try. */
  Reply send(Request request, Limits limits) throws IOException {
    HttpUrl url = request.url();
    OkHttpClient base = url.isHttps() ? secure() : plain;
    OkHttpClient client =
        ProxyRoute.of(environment, url).map(proxy -> proxy.applyTo(base)).orElse(base);
    Call call =
        client.newCall(
            request
                .newBuilder()
                .header("User-Agent", "specify")
                // A kept connection that the server has closed would use up an attempt.
                .header("Connection", "close")
                .build());
    Watchdog watchdog = new Watchdog(call, limits.timeout());
    try (watchdog;
        Response response = call.execute()) {
      watchdog.restart();
      byte[] body =
          Reply.isSuccess(response.code()) ? read(response.body(), limits, watchdog) : new byte[0];
      return new Reply(
          url,
          response.code(),
          response.headers(),
          Blob.of(body, "the answer of " + url.host(), false));
    } catch (IOException cause) {
      if (watchdog.fired()) {
        String seconds =
            String.valueOf(limits.timeout().toMillis() / 1000.0).replaceFirst("\\.0$", "");
        throw new UserError(
            "timed out",
            peer(url) + " sent nothing, or next to nothing, for " + seconds + " s",
            "try again, or allow more seconds with SPECIFY_HTTP_TIMEOUT",
            cause);
      }
      throw cause;
    }
  }

  /** The other end as a message names it. */
  String peer(HttpUrl url) {
    return url.host()
        + ProxyRoute.of(environment, url).map(proxy -> " through " + proxy).orElse("");
  }

  private synchronized OkHttpClient secure() {
    if (secure == null) {
      OkHttpClient.Builder builder =
          plain.newBuilder().connectionSpecs(List.of(ConnectionSpec.MODERN_TLS));
      environment
          .variable("SSL_CERT_FILE")
          .ifPresent(file -> CompanyCa.trust(environment.path(file), builder));
      secure = builder.build();
    }
    return secure;
  }

  private static byte[] read(ResponseBody body, Limits limits, Watchdog watchdog)
      throws IOException {
    long total = body.contentLength();
    requireWithin(total, limits.maxBytes());
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    InputStream in = body.byteStream();
    byte[] chunk = new byte[8192];
    limits.progress().update(0, total);
    for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
      requireWithin((long) content.size() + count, limits.maxBytes());
      content.write(chunk, 0, count);
      watchdog.count(count);
      limits.progress().update(content.size(), total);
    }
    return content.toByteArray();
  }

  private static void requireWithin(long size, long most) {
    if (size > most) {
      throw new UserError(
          "it is larger than the limit of "
              + (most % (1 << 20) == 0 ? (most >> 20) + " MiB" : most + " bytes"),
          "check that the URL names the right file, or ask its owner for a smaller one");
    }
  }

  /** On a 503, OkHttp would act on this header by itself, and repeat the request uncounted. */
  private static Response hideRetryAfter(Interceptor.Chain chain) throws IOException {
    Response response = chain.proceed(chain.request());
    String value = response.header("Retry-After");
    return value == null
        ? response
        : response.newBuilder().removeHeader("Retry-After").header(RETRY_AFTER, value).build();
  }
}
