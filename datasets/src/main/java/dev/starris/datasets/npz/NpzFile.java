package dev.starris.datasets.npz;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.SeekableFile;
import dev.starris.datasets.UnreadFormat;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A zip archive of {@code .npy} arrays, as {@code numpy.savez} and {@code savez_compressed} write.
 */
public final class NpzFile implements ArrayFile {
  static final String SUFFIX = ".npy";

  private final ZipFile zip;

  private NpzFile(ZipFile zip) {
    this.zip = zip;
  }

  public static NpzFile open(ByteSource source) throws IOException {
    try {
      return new NpzFile(SeekableFile.open(source, file -> new ZipFile(file.toFile())));
    } catch (ZipException | EOFException e) {
      throw new BadInputException(
          "this is not an .npz file, or it is cut short: save it with numpy.savez", e);
    }
  }

  @Override
  public List<String> names() {
    try {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(SUFFIX))
          .map(name -> name.substring(0, name.length() - SUFFIX.length()))
          .toList();
    } catch (IllegalArgumentException e) {
      throw new BadInputException("its list of variables is damaged: save the file again", e);
    }
  }

  @Override
  public List<Integer> shape(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name + SUFFIX);
    try (DataInputStream in = new DataInputStream(zip.getInputStream(entry))) {
      return NpyHeader.read(name, in).shapeWithin(entry.getSize());
    } catch (ZipException | EOFException e) {
      throw BadInputException.damaged(name, e);
    }
  }

  @Override
  public ComplexArray read(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name + SUFFIX);
    CRC32 checksum = new CRC32();
    try (DataInputStream in =
        new DataInputStream(new CheckedInputStream(zip.getInputStream(entry), checksum))) {
      ComplexArray array = NpyEntries.read(NpyHeader.read(name, in), in);
      if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
      return array;
    } catch (ZipException | EOFException e) {
      throw BadInputException.damaged(name, e);
    }
  }

  @Override
  public Optional<String> text(String name) throws IOException {
    try (DataInputStream in =
        new DataInputStream(zip.getInputStream(zip.getEntry(name + SUFFIX)))) {
      return NpyHeader.readString(name, in);
    } catch (ZipException | EOFException e) {
      throw BadInputException.damaged(name, e);
    }
  }

  @Override
  public Optional<UnreadFormat> unreadPart() throws IOException {
    for (String name : names()) {
      try (DataInputStream in =
          new DataInputStream(zip.getInputStream(zip.getEntry(name + SUFFIX)))) {
        if (NpyHeader.isPickledObject(in)) {
          return Optional.of(UnreadFormat.PICKLE_IN_NPZ);
        }
      } catch (ZipException e) {
        throw BadInputException.damaged(name, e);
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
