package dev.specify.http;

import dev.specify.io.Text;
import dev.specify.io.UserError;
import java.io.EOFException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.regex.Pattern;
import javax.net.ssl.SSLPeerUnverifiedException;

/** Puts network exceptions into words. */
final class Failures {
  /** Neither Java nor OkHttp has an exception type for these. */
  private static final Pattern DROPPED =
      Pattern.compile("(?i)unexpected end of stream|connection reset|broken pipe|abort");

  private Failures() {}

  static boolean isDropped(IOException failure) {
    return causedBy(failure, EOFException.class) || DROPPED.matcher(message(failure)).find();
  }

  /** The peer is the host, and the proxy if there is one. */
  static UserError explain(IOException cause, String peer) {
    String connection = "check the URL, the network and the proxy variables";
    String message = message(cause);
    if (isDropped(cause)) {
      return error("the connection to " + peer + " was cut before the end", "try again", cause);
    }
    if (cause instanceof UnknownHostException) {
      return error("cannot find the address of " + peer, connection, cause);
    }
    if (cause instanceof ConnectException) {
      return error(
          "cannot connect to " + peer, "check that the server is running; " + connection, cause);
    }
    if (cause instanceof SSLPeerUnverifiedException) {
      return error("the certificate of " + peer + " is for another name", "check the URL", cause);
    }
    if (causedBy(cause, CertificateException.class)) {
      return error(
          "the certificate of " + peer + " is not trusted, or has expired",
          "if a company CA signed it, set SSL_CERT_FILE to that CA's PEM file",
          cause);
    }
    if (message.contains("authenticate with proxy")) {
      return error(
          "the proxy refused to let us reach " + peer + " (HTTP 407)",
          "check the credentials in the proxy variable, as in http://user:password@host:port",
          cause);
    }
    if (cause instanceof ProtocolException) {
      // Without the cause: it quotes what the server sent.
      return new UserError("the answer of " + peer + " is not valid HTTP", connection);
    }
    return new UserError("the exchange with " + peer + " failed", message, connection, cause);
  }

  private static UserError error(String problem, String hint, IOException cause) {
    return new UserError(problem, null, hint, cause);
  }

  private static String message(IOException failure) {
    String message = failure.getMessage();
    return message == null ? failure.getClass().getSimpleName() : Text.oneLine(message);
  }

  private static boolean causedBy(Throwable failure, Class<?> type) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (type.isInstance(cause)) {
        return true;
      }
    }
    return false;
  }
}
