package dev.specify.io;

import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** A tree whose list of files is held in memory. */
final class MemoryTree implements FileTree {
  private final SortedMap<String, Blob> files;

  MemoryTree(SortedMap<String, Blob> files) {
    this.files = Collections.unmodifiableSortedMap(files);
  }

  @Override
  public Optional<Blob> find(String path) {
    return Optional.ofNullable(files.get(path));
  }

  @Override
  public SortedMap<String, Blob> files() {
    return files;
  }

  @Override
  public FileTree folder(String path) {
    SortedMap<String, Blob> below = new TreeMap<>();
    // '0' is the character after '/', so the range is everything that starts with "path/".
    files
        .subMap(path + "/", path + "0")
        .forEach((name, blob) -> below.put(name.substring(path.length() + 1), blob));
    return new MemoryTree(below);
  }

  @Override
  public SortedSet<String> names() {
    SortedSet<String> names = new TreeSet<>();
    for (String path : files.keySet()) {
      int slash = path.indexOf('/');
      names.add(slash < 0 ? path : path.substring(0, slash));
    }
    return names;
  }
}
