package dev.specify.expression;

import dev.specify.io.ChildProcess;
import dev.specify.io.Environment;
import dev.specify.io.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A script whose values are not in its text. They are in variables, which the text refers to, so no
 * value can become code, even where the script's quoting has been misread.
 */
public record ShellScript(String text, Map<String, String> variables) {
  private static final String PREFIX = "SPECIFY_VALUE_";

  static ShellScript of(List<Template.Part> parts, Node scope) {
    StringBuilder marked = new StringBuilder();
    Map<String, String> variables = new LinkedHashMap<>();
    for (Template.Part part : parts) {
      String value = Values.text(part.value(scope));
      if (value.indexOf(ShellQuoting.MARK) >= 0) {
        throw new Fault(
                "it holds a NUL character, which no shell can take", "pass such data in a file")
            .in(part.text());
      }
      if (part.isBlock() && !part.with(ShellScript::isRaw)) {
        variables.put(PREFIX + (variables.size() + 1), value);
        marked.append(ShellQuoting.MARK);
      } else {
        marked.append(value);
      }
    }
    String script = marked.toString();
    if (Environment.WINDOWS) {
      for (String name : variables.keySet()) {
        script = script.replaceFirst(String.valueOf(ShellQuoting.MARK), "!" + name + "!");
      }
    } else if (!variables.isEmpty()) {
      script = new ShellQuoting(script, variables).fill();
    }
    return new ShellScript(script, variables);
  }

  public List<String> commandLine() {
    List<String> line = new ArrayList<>(ChildProcess.shell(text));
    if (Environment.WINDOWS && !variables.isEmpty()) {
      // Delayed expansion comes after cmd.exe has parsed the line.
      line.add(1, "/v:on");
    }
    return line;
  }

  private static boolean isRaw(Expression expression) {
    return expression instanceof Expression.Filtered last && last.filter() == Filter.RAW;
  }
}
