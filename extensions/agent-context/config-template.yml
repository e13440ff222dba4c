# The files to keep up to date, relative to the project: a list, or else a single one.
# With neither, each of the project's agents gets the pointer in the file that it reads.
context_files: []
context_file: ""

# The lines around the pointer. Nothing outside them is changed.
context_markers:
  start: "<!-- SPECKIT START -->"
  end: "<!-- SPECKIT END -->"
