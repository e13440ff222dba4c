package dev.specify.http;

import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.Json;
import dev.specify.io.UserError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import okhttp3.FormBody;
import okhttp3.HttpUrl;
import okhttp3.Request;

/** Asks for a short-lived Azure DevOps token. */
final class AzureTokens {
  /** The fixed id of Azure DevOps as a resource. */
  private static final String RESOURCE = "499b84ac-1321-427f-aa17-267ca6975798";

  private static final int CLI_SECONDS = 30;

  private AzureTokens() {}

  static String forApplication(
      AuthEntry.AzureAd app, String secret, Transport transport, Limits limits) {
    HttpUrl url =
        HttpUrl.get("https://login.microsoftonline.com")
            .newBuilder()
            .addPathSegment(app.tenant())
            .addPathSegments("oauth2/v2.0/token")
            .build();
    FormBody form =
        new FormBody.Builder()
            .add("grant_type", "client_credentials")
            .add("client_id", app.client())
            .add("client_secret", secret.strip())
            .add("scope", RESOURCE + "/.default")
            .build();
    // No redirect is followed: it would carry the secret along.
    Reply reply =
        Retries.send(transport, new Request.Builder().url(url).post(form).build(), limits);
    if (!reply.isSuccess()) {
      throw new UserError(reply.summary(), null);
    }
    return field(reply.body(), "access_token");
  }

  static String fromCli(Environment environment) {
    Path az =
        environment.program("az").orElseThrow(() -> new UserError("`az` is not on the PATH", null));
    ProcessBuilder builder =
        new ProcessBuilder(
                az.toString(),
                "account",
                "get-access-token",
                "--resource",
                RESOURCE,
                "--output",
                "json")
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().clear();
    builder.environment().putAll(environment.variables());
    try {
      return field(Blob.of(output(builder.start()), "the output of `az`", false), "accessToken");
    } catch (IOException | ExecutionException | TimeoutException cause) {
      throw new UserError("`az` gave no token; run `az login`", null, null, cause);
    } catch (InterruptedException cause) {
      Thread.currentThread().interrupt();
      throw new UserError("interrupted", null, null, cause);
    }
  }

  /** Read on another thread, because reading a pipe cannot time out. */
  private static byte[] output(Process process)
      throws IOException, ExecutionException, TimeoutException, InterruptedException {
    try {
      process.getOutputStream().close();
      FutureTask<byte[]> output = new FutureTask<>(process.getInputStream()::readAllBytes);
      Thread reader = new Thread(output, "az");
      reader.setDaemon(true);
      reader.start();
      if (!process.waitFor(CLI_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
        throw new IOException("`az` failed or did not end");
      }
      return output.get(CLI_SECONDS, TimeUnit.SECONDS);
    } finally {
      process.destroyForcibly();
    }
  }

  private static String field(Blob json, String key) {
    try {
      return Json.parse(json).get(key).textOr("");
    } catch (UserError quotesTheToken) {
      throw new UserError(json.name() + " is not JSON", null);
    }
  }
}
