package dev.starris.jobs.study;

import java.util.List;

/** A key of a resolved study, with its values in canonical form. */
public record Setting(String key, List<String> values, Role role) {
  /** The values as a study file would show them to a reader. */
  public String display() {
    return values.size() == 1 && role != Role.LIST ? values.get(0) : values.toString();
  }
}
