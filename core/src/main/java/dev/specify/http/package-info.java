/** Downloads: limits, redirects, retries, proxies, certificates and credentials. */
package dev.specify.http;
