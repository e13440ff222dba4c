package dev.specify.http;

import java.util.List;

/**
 * One checked entry of auth.json.
 *
 * @param name how messages refer to it
 * @param hosts in lower case
 */
record AuthEntry(String name, List<String> hosts, boolean github, Source source) {
  /** Where the token comes from. */
  sealed interface Source {}

  /** Written in the file, or else held by a variable. */
  record Stored(String token, String variable, boolean basic) implements Source {
    @Override
    public String toString() {
      return "a stored token";
    }
  }

  record AzureCli() implements Source {}

  record AzureAd(String tenant, String client, String secretVariable) implements Source {}

  boolean covers(String host) {
    return hosts.stream()
        .anyMatch(
            listed ->
                listed.startsWith("*.") ? host.endsWith(listed.substring(1)) : host.equals(listed));
  }
}
