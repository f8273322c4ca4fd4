package dev.starris.jobs.designer;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.jobs.row.Submission;
import dev.starris.jobs.row.Submissions;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.UserDesigner;
import dev.starris.model.Channel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The users' designers of one study, in one process. A program starts when it is first asked. */
public final class Designers implements Submissions, AutoCloseable {
  private final List<Source> sources = new ArrayList<>();
  private final Map<String, Submissions> byName = new HashMap<>();
  private final List<Program> programs = new ArrayList<>();
  private final Consumer<String> notes;
  private Study study;
  private @Nullable Thread signalHook;

  private Designers(Study study, Consumer<String> notes) {
    this.notes = notes;
    this.study = study;
  }

  /**
   * Adds designers to a study that has none, and reads their files.
   *
   * @param forEachMethod the names of those that a folder holds {@link UserDesigner#forEachMethod}
   * @param errorOutput gets what the programs write to their standard error, in pieces
   * @param notes gets lines on how the files were read, and at the end warnings about the programs
   */
  public static Designers open(
      List<Source> sources,
      Set<String> forEachMethod,
      Study study,
      Function<String, ByteSource> files,
      Consumer<String> errorOutput,
      Consumer<String> notes) {
    if (sources.isEmpty()) {
      return new Designers(study.requirePoints(), notes);
    }
    requireDistinctNames(sources);
    Designers opened =
        new Designers(
            study.withDesigners(
                sources.stream()
                    .map(
                        it ->
                            new UserDesigner(
                                it.name(), "", Set.of(), forEachMethod.contains(it.name())))
                    .toList()),
            notes);
    List<UserDesigner> described = new ArrayList<>();
    for (Source source : sources) {
      described.add(
          switch (source.kind()) {
            case FILE -> opened.addFile(source, files);
            case PROGRAM -> {
              opened.addProgram(source, errorOutput);
              yield opened.designer(source).known(new Command(source).fingerprint(), Set.of());
            }
          });
    }
    opened.study = study.withDesigners(described);
    sources.stream().filter(it -> it.kind() == Source.Kind.FILE).forEach(opened::audit);
    return opened;
  }

  /** The same designers in another process, from their {@link #sources} and {@link #study}. */
  public static Designers reopen(
      List<Source> sources,
      Study study,
      Function<String, ByteSource> files,
      Consumer<String> errorOutput) {
    Designers opened = new Designers(study, note -> {});
    for (Source source : sources) {
      if (source.kind() == Source.Kind.PROGRAM) {
        opened.addProgram(source, errorOutput);
      } else if (!study.designers().contains(opened.addFile(source, files))) {
        throw new BadInputException(
            source.text() + " has changed since the run began, or differs between machines");
      }
    }
    return opened;
  }

  /** The study with these designers' points. */
  public Study study() {
    return study;
  }

  public List<Source> sources() {
    return List.copyOf(sources);
  }

  @Override
  public Submission at(Point point, long realization, Channel channel) {
    String name = point.designer().orElseThrow().name();
    return Objects.requireNonNull(byName.get(name), name).at(point, realization, channel);
  }

  /**
   * The warnings about rows that a program's surplus line has put in doubt. Ask after the close.
   */
  public List<String> suspects() {
    return programs.stream().flatMap(program -> program.suspects().stream()).toList();
  }

  /** Has Ctrl-C end the programs before it ends this process, and not a moment after. */
  public void closeOnSignal() {
    if (!programs.isEmpty()) {
      signalHook = new Thread(() -> programs.forEach(Program::close));
      Runtime.getRuntime().addShutdownHook(signalHook);
    }
  }

  /** Ends the programs, with all that they have started. */
  @Override
  public void close() {
    programs.forEach(Program::close);
    programs.forEach(program -> program.takeWarnings().forEach(this::warn));
    if (signalHook != null) {
      try {
        Runtime.getRuntime().removeShutdownHook(signalHook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, and has nothing left to do.
      }
    }
  }

  private void addProgram(Source source, Consumer<String> errorOutput) {
    Program program = new Program(source, study.designerTimeout(source.name()), errorOutput);
    programs.add(program);
    byName.put(source.name(), program);
    sources.add(source);
  }

  private void audit(Source source) {
    new Audit(source.name()).ofStored(this, pointsOf(source)).ifPresent(this::warn);
  }

  private void warn(String warning) {
    notes.accept("warning: " + warning);
  }

  private List<Point> pointsOf(Source source) {
    return study.points().stream()
        .filter(point -> point.designer().filter(it -> it.name().equals(source.name())).isPresent())
        .toList();
  }

  private UserDesigner addFile(Source source, Function<String, ByteSource> files) {
    ByteSource file = files.apply(source.text());
    StoredDesigns designs = new StoredDesigns(file, pointsOf(source), notes);
    byName.put(source.name(), designs);
    sources.add(source.withText(file.location()));
    return designer(source).known(designs.fingerprint(), designs.pointIds());
  }

  private UserDesigner designer(Source source) {
    return study.designers().stream()
        .filter(it -> it.name().equals(source.name()))
        .findAny()
        .orElseThrow();
  }

  private static void requireDistinctNames(List<Source> sources) {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Source source : sources) {
      if (!names.add(source.name())) {
        throw new BadInputException(
            "two designers are called "
                + source.name()
                + ": give each its own name, or put one designer's files in a folder");
      }
    }
  }
}
