package org.lincompex.hal.mock;

/** A sound card's ring of stereo frames. */
final class FrameQueue {
  private final int[] line;
  private final int[] radio;
  private int head;
  private int size;

  FrameQueue(int capacityFrames) {
    line = new int[capacityFrames];
    radio = new int[capacityFrames];
  }

  int size() {
    return size;
  }

  int room() {
    return line.length - size;
  }

  /** Frames that do not fit are lost. */
  void put(int[] fromLine, int[] fromRadio, int frames) {
    int count = Math.min(frames, room());
    int tail = (head + size) % line.length;
    int first = Math.min(count, line.length - tail);
    System.arraycopy(fromLine, 0, line, tail, first);
    System.arraycopy(fromLine, first, line, 0, count - first);
    System.arraycopy(fromRadio, 0, radio, tail, first);
    System.arraycopy(fromRadio, first, radio, 0, count - first);
    size += count;
  }

  /** Returns how many frames there were to take. */
  int take(int[] toLine, int[] toRadio, int frames) {
    int count = Math.min(frames, size);
    int first = Math.min(count, line.length - head);
    System.arraycopy(line, head, toLine, 0, first);
    System.arraycopy(line, 0, toLine, first, count - first);
    System.arraycopy(radio, head, toRadio, 0, first);
    System.arraycopy(radio, 0, toRadio, first, count - first);
    skip(count);
    return count;
  }

  /** A negative count brings back frames that were just taken. */
  void skip(int frames) {
    int count = Math.max(-room(), Math.min(frames, size));
    head = Math.floorMod(head + count, line.length);
    size -= count;
  }
}
