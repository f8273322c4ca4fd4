package dev.starris.datasets.file;

import static dev.starris.datasets.file.Numbered.assertHolds;
import static dev.starris.datasets.file.Numbered.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Channels;
import dev.starris.datasets.fading.Link;
import dev.starris.datasets.fading.Position;
import dev.starris.datasets.fading.RicianModel;
import dev.starris.datasets.fading.Scene;
import dev.starris.datasets.mapping.HopMapping;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.datasets.mapping.UserSide;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Channels whose users all stand on one side of the surface. */
class OneSidedFilesTest {
  private static final Mapping STANDARD = Mapping.STANDARD;

  @TempDir Path folder;

  private final SavedLinks links = new SavedLinks(5, 8, 3, 2, true, false);

  @ParameterizedTest
  @CsvSource({
    "a.npz, G=SMN v_r=SUM d_r=SUN, R",
    "a.npz, G=SMN v_t=SUM d_t=SUN, T",
    "a.mat, G=MNS v_r=MUS d_r=NUS, R",
    "a.mat, G=MNS v_t=MUS d_t=NUS, T"
  })
  void theNameGivesTheSide(String name, String variables, UserSide side) throws IOException {
    ChannelFile file = read(links.save(folder.resolve(name), variables));

    assertHolds(file, 5, s -> only(side, links.channels.get((int) s)));
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"empty-side.npz", "empty-side.mat"})
  void anEmptyArrayIsASideWithoutUsers(String name) {
    ChannelFile file = read(Numbered.SAVED.resolve(name));

    assertHolds(file, Numbered.REALIZATIONS, s -> only(UserSide.R, Numbered.channel(s)));
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void theSidesMayLeaveOutAWholeSide() throws IOException {
    Path path = links.save(folder.resolve("a.npz"), "G=SMN v_t=SUM v_r=SUM d_t=SUN d_r=SUN");
    ChannelFile file = read(path, sides(UserSide.NONE, UserSide.NONE, UserSide.R, UserSide.R));

    assertHolds(file, 5, s -> only(UserSide.R, links.channels.get((int) s)));
  }

  @Test
  void oneCascadedVariableGivesTheSameProducts() throws IOException {
    Mapping mapping =
        new Mapping(
            STANDARD.g(),
            STANDARD.v(),
            STANDARD.d(),
            new HopMapping(List.of("H_r"), "", false, 0),
            List.of(UserSide.R, UserSide.R));
    ChannelFile file = read(links.save(folder.resolve("a.npz"), "H_r=SUMN d_r=SUN"), mapping);
    Channel expected = only(UserSide.R, links.channels.get(4));
    Channel actual = file.open().realization(4);

    assertThat(file.shape()).isEqualTo(new ChannelShape(8, 3, 0, 2));
    assertThat(actual.d().orElseThrow().data).isEqualTo(expected.d().orElseThrow().data);
    for (int i = 0; i < 2 * 8 * 3; i++) {
      assertThat(
              SavedLinks.cascaded(actual, i / 24, i / 3 % 8, i % 3)
                  .minus(SavedLinks.cascaded(expected, i / 24, i / 3 % 8, i % 3))
                  .getMagnitude())
          .isLessThan(1e-14);
    }
  }

  @ParameterizedTest
  @CsvSource({"v_refl=SUM, v_refl", "v2=MS, v2", "vr=SU, vr"})
  void aMisnamedSideGetsAWarningUntilTheSidesAreStated(String variable, String name)
      throws IOException {
    Path path = links.save(folder.resolve("a.npz"), "G=SMN v_t=SUM d_t=SUN " + variable);

    assertThat(read(path).warnings())
        .singleElement()
        .asString()
        .startsWith(name + " could hold the users of the other side")
        .contains("rename yours to v_r");
    assertThat(read(path, sides(UserSide.T, UserSide.T)).warnings()).isEmpty();
  }

  @Test
  void directLinksOfAMissingSideAreRefused() throws IOException {
    Path path = links.save(folder.resolve("a.npz"), "G=SMN v_t=SUM d_r=SUN");

    assertThatThrownBy(() -> read(path)).hasMessageContaining("it has d_r but no users in v_r");
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void whatIsWrittenIsReadBack(Format format) throws IOException {
    Random random = new Random(3);
    for (int trial = 0; trial < 40; trial++) {
      int users = 1 + random.nextInt(3);
      int transmitted = random.nextBoolean() ? users : 0;
      var shape =
          new ChannelShape(
              1 + random.nextInt(4), 1 + random.nextInt(3), transmitted, users - transmitted);
      ChannelSource source = model(shape, random.nextBoolean());
      int count = 1 + random.nextInt(3);
      Path path = folder.resolve("trial" + trial);
      new ChannelExport(source, count, format).writeTo(Files.newOutputStream(path));
      ChannelFile file = read(path);

      assertThat(file.shape()).isEqualTo(shape);
      assertHolds(file, count, source);
      assertThat(file.warnings()).as("%d of %s", count, shape).isEmpty();
    }
  }

  @Test
  void theFadingModelGivesASideTheSameUsersWithOrWithoutTheOther() {
    ChannelSource both = model(new ChannelShape(7, 3, 2, 3), true);
    ChannelSource reflected = model(new ChannelShape(7, 3, 0, 3), true);
    ChannelSource transmitted = model(new ChannelShape(7, 3, 2, 0), true);
    for (int s = 0; s < 5; s++) {
      assertThat(reflected.realization(s))
          .usingRecursiveComparison()
          .isEqualTo(only(UserSide.R, both.realization(s)));
      assertThat(transmitted.realization(s))
          .usingRecursiveComparison()
          .isEqualTo(only(UserSide.T, both.realization(s)));
    }
  }

  @Test
  void aPublishedFileNeedsNoMapping() {
    Path path = Path.of("../../shared/outside/one-sided-m100-n4.npz");
    assumeTrue(Files.exists(path), path + " is absent");
    ChannelFile file = read(path);

    assertThat(file.shape()).isEqualTo(new ChannelShape(100, 4, 0, 4));
    assertThat(file.size()).isEqualTo(100);
    // With S = M and U = N its sizes fit other orders too, which is said but does not stop it.
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .containsSubsequence(
            "The first was taken", "axes = SMN, channels.v.axes = SUM, channels.d.axes = SUN");
  }

  private static Mapping sides(UserSide... sides) {
    return new Mapping(STANDARD.g(), STANDARD.v(), STANDARD.d(), List.of(sides));
  }

  private static ChannelSource model(ChannelShape shape, boolean direct) {
    Link link = new Link(1e-3, 2.2, 2);
    return new RicianModel(
        new Scene(
            shape,
            new Position(0, 0, 0),
            new Position(0, 50, 0),
            Collections.nCopies(shape.users(), 3.0),
            link,
            link,
            Optional.of(link).filter(unused -> direct)),
        1);
  }

  /** The channel without the users of the other side. */
  private static Channel only(UserSide side, Channel both) {
    int split = both.transmissionUsers();
    int from = side == UserSide.T ? 0 : split;
    int to = side == UserSide.T ? split : both.users();
    ZMatrixRMaj d = both.d().orElseThrow();
    return Channel.of(
            both.g(), Channels.rows(both.v(), from, split), Channels.rows(both.v(), split, to))
        .withDirectLinks(Channels.rows(d, from, split), Channels.rows(d, split, to));
  }
}
