/** Offers command lines to agents as the tools of a Model Context Protocol server. */
package dev.specify.mcp;
