package dev.starris.datasets.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.UnreadFormat;
import dev.starris.datasets.npz.NpyFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Tells from its first bytes what a file is that cannot be read, so as to name the cure. */
final class OtherFiles {
  /** A zip whose first entry is a pickle, or the magic number of versions before 1.6. */
  private static final Pattern PYTORCH =
      Pattern.compile("(?s)PK.{28}[^/]*/data\\.pkl|\\x80.{1,10}\\x8a\\x0a\\x6c\\xfc\\x9c\\x46");

  private static final Pattern PICKLE = Pattern.compile("\\x80[\\x02-\\x05]");

  /** The first line is the user's to change, and each variable begins with its name. */
  private static final Pattern OCTAVE_TEXT =
      Pattern.compile("(?s)[#%] Created by Octave|([#%][^\\n]*\\n\\s*){0,20}[#%] name: ");

  /** Five integers in either byte order: type, rows, columns, whether complex, and name length. */
  private static final Pattern MAT_4 =
      Pattern.compile(
          "(?s)(.\\x00{3}.{8}[\\x00\\x01]\\x00{3}[\\x02-\\x40]\\x00{3}"
              + "|\\x00{2}[\\x03\\x04].{9}\\x00{3}[\\x00\\x01]\\x00{3}[\\x02-\\x40])[A-Za-z]");

  private static final Pattern NUMBERS_AS_TEXT =
      Pattern.compile("[-+\\s(]*\\d[-+\\d\\s.,;()eEijNaInf]*");
  private static final String GZIP = "\037\213";
  private static final int UNZIPPED_BYTES = 512;

  private OtherFiles() {}

  static Optional<UnreadFormat> format(String start) {
    if (PYTORCH.matcher(start).lookingAt()) {
      return Optional.of(UnreadFormat.PYTORCH);
    }
    if (PICKLE.matcher(start).lookingAt()) {
      return Optional.of(UnreadFormat.PICKLE);
    }
    if (start.startsWith(GZIP)) {
      String inside = unzipped(start);
      return Optional.of(UnreadFormat.OCTAVE_ZIP)
          .filter(zip -> inside.startsWith("MATLAB 5") || savedByOctave(inside).isPresent());
    }
    return savedByOctave(start);
  }

  static BadInputException refusal(ByteSource file, String start) throws IOException {
    if (start.startsWith("NUMPY", 1)) {
      return NpyFolder.refusalOfOne(file);
    }
    return format(start)
        .map(UnreadFormat::refusal)
        .orElseGet(() -> new BadInputException(fault(start)));
  }

  private static Optional<UnreadFormat> savedByOctave(String start) {
    if (OCTAVE_TEXT.matcher(start).lookingAt()) {
      return Optional.of(UnreadFormat.OCTAVE_TEXT);
    }
    if (MAT_4.matcher(start).lookingAt()) {
      return Optional.of(UnreadFormat.MAT_4);
    }
    return Optional.of(UnreadFormat.OCTAVE_BINARY).filter(format -> start.startsWith("Octave-1-"));
  }

  private static String fault(String start) {
    String cure = "numpy.savez, or with save -v7 in MATLAB or Octave";
    if (start.isEmpty()) {
      return "the file is empty: copy or save it again";
    }
    if (start.startsWith(GZIP)) {
      return "this file is compressed with gzip: unpack it with gunzip";
    }
    if (NUMBERS_AS_TEXT.matcher(start).matches()) {
      return "this is a table of numbers as text, as save -ascii, csvwrite and numpy.savetxt write."
          + " It lacks the arrays' names and shapes: save the arrays again with "
          + cure;
    }
    return "this is not an .npz, .mat (version 5 to 7.3), HDF5 or Parquet file, or it is cut short:"
        + " save it with "
        + cure;
  }

  private static String unzipped(String start) {
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(start.getBytes(ISO_8859_1)))) {
      return new String(in.readNBytes(UNZIPPED_BYTES), ISO_8859_1);
    } catch (IOException notGzipAfterAll) {
      return "";
    }
  }
}
