package dev.specify.run;

import dev.specify.io.Environment;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** What a run needs from the front that started it. */
public interface Host {
  /** Where the output of steps is shown. */
  OutputStream shown();

  void progress(String text);

  void warn(String text);

  /** One of the options, or nothing if there is nobody to ask. */
  Optional<String> ask(Question question);

  /** Runs `specify` in this process, and returns its exit code. */
  int specify(List<String> arguments, Environment environment);
}
