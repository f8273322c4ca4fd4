package dev.starris.internal.optim;


public final class Tune {
  public static long count, count2, count3;
  public static double d(String name, double value) { return Double.parseDouble(System.getProperty(name, "" + value)); }
  public static int i(String name, int value) { return Integer.getInteger(name, value); }
}
