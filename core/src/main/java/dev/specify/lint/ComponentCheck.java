package dev.specify.lint;

import dev.specify.specs.Document;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that the components of a plan can be built one after another. */
final class ComponentCheck {
  private ComponentCheck() {}

  static void check(Document plan, Findings findings) {
    if (Stream.of(Rule.DUPLICATE_COMPONENT, Rule.UNKNOWN_COMPONENT, Rule.COMPONENT_CYCLE)
        .noneMatch(findings::wants)) {
      return;
    }
    List<Component> components = Component.in(plan);
    Map<String, List<Component>> byKey =
        components.stream().collect(Collectors.groupingBy(it -> Component.key(it.name())));
    for (Component component : components) {
      Component first = byKey.getOrDefault(Component.key(component.name()), components).get(0);
      if (first.line() != component.line()) {
        findings.add(
            Rule.DUPLICATE_COMPONENT,
            plan.path(),
            component.line(),
            "the component " + component.name() + " is already on line " + first.line(),
            "rename one, or merge the rows");
      }
      for (String name : component.dependsOn()) {
        if (!byKey.containsKey(Component.key(name))) {
          findings.add(
              Rule.UNKNOWN_COMPONENT,
              plan.path(),
              component.line(),
              component.name() + " depends on " + name + ", which is not a component here",
              "correct the name or add its row; list a library under Technical Context");
        }
      }
    }
    for (Cycles.Cycle cycle :
        Cycles.among(
            components,
            Component::line,
            Component::name,
            it -> Cycles.named(it.dependsOn().stream().map(Component::key), byKey))) {
      findings.add(
          Rule.COMPONENT_CYCLE,
          plan.path(),
          cycle.line(),
          cycle.first() + " depends on itself: " + cycle.chain(),
          "move what they share into a component of its own");
    }
  }
}
