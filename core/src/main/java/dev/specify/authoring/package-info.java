/** What a package's author does: start one, check it, try it, pack it and list it in a catalog. */
package dev.specify.authoring;
