package dev.starris.datasets;

/**
 * Ways of saving channels that starris knows but does not read, and the line that converts each.
 */
public enum UnreadFormat {
  PYTORCH(
      "a PyTorch file",
      "Python",
      "numpy.savez('channels.npz', **{k: v.numpy(force=True) for k, v in torch.load(FILE).items()})"),
  PICKLE(
      "a Python pickle", "Python", "numpy.savez('channels.npz', **pickle.load(open(FILE, 'rb')))"),
  PICKLE_IN_NPY(
      "a pickled Python object, such as a dict",
      "Python",
      "numpy.savez('channels.npz', **numpy.load(FILE, allow_pickle=True).item())"),
  PICKLE_IN_NPZ(
      "an .npz file with a pickled Python object, such as a dict, in place of arrays",
      "Python",
      "numpy.savez('channels.npz', **{k: v for x in numpy.load(FILE, allow_pickle=True).values()"
          + " if x.size == 1 and isinstance(x.item(), dict) for k, v in x.item().items()})"),
  OCTAVE_TEXT("Octave's text format, which save writes without -v7"),
  OCTAVE_BINARY("Octave's save -binary format"),
  OCTAVE_HDF5("Octave's save -hdf5 format"),
  OCTAVE_ZIP("Octave's save -zip format"),
  MAT_4(
      "a .mat file of version 4, as save -v4 writes", "MATLAB or Octave", UnreadFormat.SAVE_AS_V7),
  HDF5_FILTER(
      "HDF5 with a compression other than gzip, LZF or LZ4",
      "a shell",
      "h5repack -f NONE FILE channels.h5"),
  PARQUET_CODEC(
      "Parquet compressed with Brotli or LZO",
      "Python",
      "pandas.read_parquet(FILE).to_parquet('channels.parquet', compression='zstd')");

  private static final String SAVE_AS_V7 =
      "s = load(FILE); save('channels.mat', '-v7', '-struct', 's')";

  private final String description;
  private final String tool;
  private final String conversion;

  UnreadFormat(String octaveFormat) {
    this(octaveFormat, "Octave", SAVE_AS_V7);
  }

  UnreadFormat(String description, String tool, String conversion) {
    this.description = description;
    this.tool = tool;
    this.conversion = conversion;
  }

  public BadInputException refusal() {
    return new BadInputException(
        "this is %s. To convert it, run this in %s, with its path for FILE:\n  %s"
            .formatted(description, tool, conversion));
  }
}
