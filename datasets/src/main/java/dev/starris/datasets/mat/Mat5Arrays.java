package dev.starris.datasets.mat;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.IoSupplier;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Item;
import dev.starris.datasets.arrays.NestedArrays;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.Mat5Reader.EntryHeader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** The arrays, structs and cells in a file of version 5, 6 or 7. */
public final class Mat5Arrays {
  private Mat5Arrays() {}

  public static ArrayFile open(ByteSource source) throws IOException {
    Mat5Scanner file = new Mat5Scanner(source);
    Map<String, Supplier<Item>> variables = new LinkedHashMap<>();
    for (EntryHeader header : file.headers()) {
      String name = header.getName();
      IoSupplier<Array> loaded = () -> file.load(name);
      variables.put(
          name,
          () ->
              Mat5Scanner.isContainer(header)
                  ? item(file.outline(name), loaded)
                  : plainItem(header.getType(), header.getDimensions(), loaded));
    }
    file.objects().forEach(name -> variables.put(name, Item.Other::new));
    return new NestedArrays(new Item.Fields(variables), () -> {});
  }

  /** The outline tells what the item is; only {@code loaded} has its entries. */
  private static Item item(Array outline, IoSupplier<Array> loaded) {
    return switch (outline.getType()) {
      case Cell ->
          new Item.Cells(
              shape(outline.getDimensions()),
              i -> item(((Cell) outline).get(i), () -> ((Cell) loaded.get()).get(i)));
      case Structure ->
          outline.getNumElements() == 1
              ? fields((Struct) outline, 0, loaded)
              : new Item.Cells(
                  shape(outline.getDimensions()), i -> fields((Struct) outline, i, loaded));
      default -> plainItem(outline.getType(), outline.getDimensions(), loaded);
    };
  }

  private static Item fields(Struct outline, int index, IoSupplier<Array> loaded) {
    Map<String, Supplier<Item>> fields = new LinkedHashMap<>();
    for (String name : outline.getFieldNames()) {
      fields.put(
          name,
          () -> item(outline.get(name, index), () -> ((Struct) loaded.get()).get(name, index)));
    }
    return new Item.Fields(fields);
  }

  private static Item plainItem(MatlabType type, int[] lengths, IoSupplier<Array> loaded) {
    return switch (type) {
      case Double, Single, Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64 ->
          new Item.Numbers(shape(lengths), () -> entries((Matrix) loaded.get(), shape(lengths)));
      case Character ->
          lengths[0] == 1
              ? new Item.Text(() -> ((Char) loaded.get()).getString())
              : new Item.Other();
      default -> new Item.Other();
    };
  }

  private static List<Integer> shape(int[] lengths) {
    if (IntStream.of(lengths).anyMatch(length -> length < 0)) {
      throw new IllegalArgumentException("a negative length");
    }
    return IntStream.of(lengths).boxed().toList();
  }

  private static ComplexArray entries(Matrix matrix, List<Integer> shape) {
    if (!shape(matrix.getDimensions()).equals(shape)) {
      throw new BadInputException("it has changed while it was read: try again");
    }
    double[] parts = new double[2 * matrix.getNumElements()];
    for (int i = 0; i < parts.length / 2; i++) {
      parts[2 * i] = matrix.getDouble(i);
      parts[2 * i + 1] = matrix.isComplex() ? matrix.getImaginaryDouble(i) : 0;
    }
    return new ComplexArray(true, parts);
  }
}
