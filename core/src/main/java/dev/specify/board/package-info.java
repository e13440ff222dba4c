/** The features as one self-contained HTML page. */
package dev.specify.board;
