package dev.specify.http;

import dev.specify.io.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** Trusts the certificates in a file as well as the JDK's own. */
final class CompanyCa {
  private CompanyCa() {}

  static void trust(Path file, OkHttpClient.Builder client) {
    String problem = "cannot use `" + file + "`, which SSL_CERT_FILE names";
    try (InputStream in = Files.newInputStream(file)) {
      List<Certificate> trusted =
          new ArrayList<>(CertificateFactory.getInstance("X.509").generateCertificates(in));
      if (trusted.isEmpty()) {
        throw new CertificateException("the file is empty");
      }
      Collections.addAll(trusted, manager(null).getAcceptedIssuers());
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate certificate : trusted) {
        store.setCertificateEntry("ca" + store.size(), certificate);
      }
      X509TrustManager manager = manager(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, new TrustManager[] {manager}, null);
      client.sslSocketFactory(context.getSocketFactory(), manager);
    } catch (IOException cause) {
      throw UserError.of(problem, cause);
    } catch (GeneralSecurityException cause) {
      throw new UserError(
          problem,
          "it holds no readable certificate",
          "point SSL_CERT_FILE to a PEM file, or unset it",
          cause);
    }
  }

  /** No store means the JDK's own. */
  private static X509TrustManager manager(@Nullable KeyStore store)
      throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return (X509TrustManager) factory.getTrustManagers()[0];
  }
}
