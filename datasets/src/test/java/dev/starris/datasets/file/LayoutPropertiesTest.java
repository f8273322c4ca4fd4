package dev.starris.datasets.file;

import static dev.starris.datasets.file.Numbered.read;
import static dev.starris.datasets.file.SavedLinks.withAxes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.mapping.AxisOrder;
import dev.starris.datasets.mapping.Hop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random layouts, with sizes so small that they often coincide or are 1. */
class LayoutPropertiesTest {
  private static final int TRIALS = 1500;

  @TempDir Path folder;

  private final Random random = new Random(9);

  private record Trial(SavedLinks links, Path file, Map<Hop, String> axes, String description) {}

  /**
   * G keeps the standard order here. A file whose hops all trade the same two axes is, to the byte,
   * a standard file of other channels.
   */
  @Test
  void aFileIsReadRightlyOrNotInSilence() throws IOException {
    int silent = 0;
    for (int i = 0; i < TRIALS; i++) {
      Trial trial = trial(false);
      try {
        ChannelFile file = read(trial.file);
        if (file.warnings().isEmpty()) {
          assertThat(trial.links.areIn(file)).as(trial.description).isTrue();
          silent++;
        } else {
          assertThat(file.warnings().get(0)).as(trial.description).contains(".axes = ");
        }
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage().lines().limit(2))
            .as(trial.description)
            .anyMatch(line -> line.contains(".axes"));
      }
    }
    assertThat(silent).isGreaterThan(TRIALS / 10);
  }

  @Test
  void theAxesKeysSettleAnyLayout() throws IOException {
    for (int i = 0; i < TRIALS; i++) {
      Trial trial = trial(true);

      ChannelFile file = read(trial.file, withAxes(trial.axes));

      assertThat(trial.links.areIn(file)).as(trial.description).isTrue();
      assertThat(file.warnings()).as(trial.description).isEmpty();
    }
  }

  private Trial trial(boolean reorderG) throws IOException {
    boolean direct = random.nextBoolean();
    boolean oneG = random.nextInt(5) == 0;
    int[] sizes = {
      1 + random.nextInt(5), 2 + random.nextInt(5), 1 + random.nextInt(4), 1 + random.nextInt(3)
    };
    SavedLinks links = new SavedLinks(sizes[0], sizes[1], sizes[2], sizes[3], direct, oneG);
    AxisOrder order = random.nextBoolean() ? AxisOrder.MATLAB : AxisOrder.NUMPY;
    Map<Hop, String> keys = new EnumMap<>(Hop.class);
    List<String> variables = new ArrayList<>();
    for (Hop hop : direct ? List.of(Hop.G, Hop.V, Hop.D) : List.of(Hop.G, Hop.V)) {
      String standard = order.axes(hop).replace(oneG && hop == Hop.G ? "S" : " ", "");
      String axes = varied(standard, links, reorderG || hop != Hop.G);
      keys.put(hop, without1s(axes, links));
      hop.standardNames().forEach(name -> variables.add(name + "=" + axes));
    }
    String name = order == AxisOrder.MATLAB ? "trial.mat" : "trial.npz";
    String layout = String.join(" ", variables);
    return new Trial(
        links,
        links.save(folder.resolve(name), layout),
        keys,
        "%s %s with S, M, N, U = %s".formatted(name, layout, Arrays.toString(sizes)));
  }

  /** The axes, perhaps without those of length 1, reordered, or with C or an axis of 1 added. */
  private String varied(String standard, SavedLinks links, boolean reorder) {
    String kept = random.nextBoolean() ? standard : without1s(standard, links);
    List<String> axes = new ArrayList<>(kept.chars().mapToObj(Character::toString).toList());
    if (reorder && random.nextInt(3) == 0) {
      Collections.shuffle(axes, random);
    }
    for (String extra : List.of("C", "1")) {
      if (random.nextInt(8) == 0 && (reorder || extra.equals("C"))) {
        axes.add(random.nextInt(axes.size() + 1), extra);
      }
    }
    return String.join("", axes);
  }

  private static String without1s(String axes, SavedLinks links) {
    return axes.chars()
        .filter(axis -> links.length(axis) > 1)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
