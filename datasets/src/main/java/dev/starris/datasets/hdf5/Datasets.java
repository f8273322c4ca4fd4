package dev.starris.datasets.hdf5;

import dev.starris.datasets.UnreadFormat;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Item;
import io.jhdf.api.Dataset;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Reads datasets of numbers. A complex one is a compound of a real and an imaginary part. */
final class Datasets {
  static final Item EMPTY =
      new Item.Numbers(List.of(0, 0), () -> new ComplexArray(true, new double[0]));

  /** MATLAB's names for the two parts, h5py's, and those of other writers. */
  private static final List<String> PART_NAMES = List.of("real imag", "r i", "re im");

  private Datasets() {}

  static boolean holdsNumbers(Dataset dataset) {
    if (dataset.isCompound()) {
      return PART_NAMES.contains(String.join(" ", memberNames(dataset)).toLowerCase(Locale.ROOT));
    }
    return dataset.getDataType() instanceof FloatingPoint
        || dataset.getDataType() instanceof FixedPoint;
  }

  static ComplexArray entries(Dataset dataset, boolean columnMajor) {
    requireKnownFilters(dataset);
    double[] parts = new double[2 * (int) dataset.getSize()];
    Object data = dataset.getData();
    if (data instanceof Map<?, ?> members) {
      List<String> partNames = memberNames(dataset);
      copy(Objects.requireNonNull(members.get(partNames.get(0))), parts, 0);
      copy(Objects.requireNonNull(members.get(partNames.get(1))), parts, 1);
    } else {
      copy(data, parts, 0);
    }
    return new ComplexArray(columnMajor, parts);
  }

  /** MATLAB stores text as the numbers of its UTF-16 characters. */
  static String characters(Dataset dataset) {
    int[] codes = (int[]) dataset.getDataFlat();
    return new String(codes, 0, codes.length);
  }

  private static void requireKnownFilters(Dataset dataset) {
    try {
      dataset.getFilters();
    } catch (HdfFilterException unknown) {
      throw UnreadFormat.HDF5_FILTER.refusal();
    }
  }

  private static List<String> memberNames(Dataset compound) {
    return ((CompoundDataType) compound.getDataType())
        .getMembers().stream().map(CompoundDataType.CompoundDataMember::getName).toList();
  }

  /** Copies nested arrays to every second place from {@code start}, and gives the next place. */
  private static int copy(Object data, double[] parts, int start) {
    if (data instanceof Number number) {
      parts[start] = number.doubleValue();
      return start + 2;
    }
    int next = start;
    for (int i = 0; i < Array.getLength(data); i++) {
      next = copy(Array.get(data, i), parts, next);
    }
    return next;
  }
}
