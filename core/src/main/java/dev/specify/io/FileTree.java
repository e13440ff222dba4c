package dev.specify.io;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;

/** A read-only folder of files, on disk or in memory. Paths are relative and use `/`. */
public interface FileTree {
  Optional<Blob> find(String path);

  /** Every file at any depth, by path. */
  SortedMap<String, Blob> files();

  /** The part of the tree below a folder, which need not exist. */
  FileTree folder(String path);

  /** The names of the files and folders at the top, sorted. */
  SortedSet<String> names();

  static FileTree of(Map<String, Blob> files) {
    return new MemoryTree(new TreeMap<>(files));
  }
}
