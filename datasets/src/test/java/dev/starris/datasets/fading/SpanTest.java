package dev.starris.datasets.fading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.ChannelShape;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class SpanTest {
  private final Random random = new Random(1);

  @Test
  void itsLeastLengthIsTheLeastDistanceAmongManyDrawnPlaces() {
    Link link = new Link(1, 2, 1);
    for (int trial = 0; trial < 30; trial++) {
      UserArea ring = new UserArea.HalfCircle(0.5 + 3 * random.nextDouble());
      UserArea disc = new UserArea.Disc(place(), 2 * random.nextDouble(), 2);
      Scene scene =
          new Scene(
              new ChannelShape(1, 1, 1, 2),
              place(),
              place(),
              SurfaceGrid.STANDARD,
              List.of(ring, ring, disc),
              link,
              link,
              Optional.of(link));
      for (int user = 0; user < 3; user++) {
        UniformRandomProvider draws = new RandomStreams(trial).of(0, user);
        double toSurface = Double.POSITIVE_INFINITY;
        double toBase = Double.POSITIVE_INFINITY;
        for (int draw = 0; draw < 5000; draw++) {
          UserPlace drawn = UserPlace.draw(scene, user, draws);
          toSurface = Math.min(toSurface, drawn.metres());
          toBase = Math.min(toBase, drawn.position().distanceTo(scene.baseStation()));
        }

        assertThat(toSurface - Span.fromSurfaces(scene).get(user).leastMetres())
            .isBetween(-1e-9, 0.06);
        assertThat(toBase - Span.direct(scene).get(user).leastMetres()).isBetween(-1e-9, 0.06);
      }
    }
  }

  private Position place() {
    return new Position(random.nextDouble(-3, 3), random.nextDouble(-3, 3), random.nextDouble());
  }
}
