package dev.starris.datasets;

/** The sizes that all realizations of a source share. */
public record ChannelShape(int elements, int antennas, int transmissionUsers, int reflectionUsers) {
  public int users() {
    return transmissionUsers + reflectionUsers;
  }
}
