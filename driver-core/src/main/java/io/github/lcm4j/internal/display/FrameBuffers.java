package io.github.lcm4j.internal.display;

import io.github.lcm4j.internal.concurrent.DeadlockDetectingLock;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Three copies of a display's frame: the draft that user code draws on, the last completed one, and
 * the one that is being sent. So a drawing that throws is never sent, and a frame never tears.
 *
 * @param <F> the kind of frame
 */
public final class FrameBuffers<F> {
  private final DeadlockDetectingLock drawingLock = new DeadlockDetectingLock();
  private final Supplier<F> blank;
  private final BiConsumer<F, F> copyFrom;
  private final BiConsumer<F, F> takeDrawing;
  private final F current;
  private final F outgoing;

  /** Null while it is in use. A drawing that overlaps with another gets a new one. */
  private @Nullable F spareDraft;

  private boolean hasPendingFrame;
  private boolean hasPendingDirectCall;

  // The tags of the current frame, of the one being sent, and of the last that was sent in full.
  private @Nullable Object currentTag;
  private @Nullable Object outgoingTag;
  private volatile @Nullable Object sentTag;

  /**
   * Creates blank frames.
   *
   * @param copyFrom copies its second argument into its first
   * @param takeDrawing does the same for a draft, but keeps the lasting settings of its first
   *     argument, which another thread may have changed during the drawing
   */
  public FrameBuffers(Supplier<F> blank, BiConsumer<F, F> copyFrom, BiConsumer<F, F> takeDrawing) {
    this.blank = blank;
    this.copyFrom = copyFrom;
    this.takeDrawing = takeDrawing;
    spareDraft = blank.get();
    current = blank.get();
    outgoing = blank.get();
  }

  /**
   * Applies a change to a draft. Unless it throws, the result becomes the current frame. Direct
   * calls take turns. A deferred call neither waits for another drawing nor holds one up.
   */
  <A> void edit(A argument, BiConsumer<A, F> change, @Nullable Deferral deferral) {
    checkNotDrawing(deferral);
    if (deferral == null) {
      drawingLock.lock();
    } else {
      deferral.isDrawing = true;
    }
    try {
      F draft = takeDraft();
      change.accept(argument, draft);
      commit(draft, deferral);
    } finally {
      if (deferral == null) {
        drawingLock.unlock();
      } else {
        deferral.isDrawing = false;
      }
    }
  }

  /** Changes a lasting setting of the current frame. The change must run no user's code. */
  synchronized void adjust(Consumer<F> change, @Nullable Deferral deferral) {
    checkNotDrawing(deferral);
    change.accept(current);
    markPending(deferral);
  }

  synchronized <T> T inspect(Function<? super F, T> reader) {
    return reader.apply(current);
  }

  /** Whether a frame has been drawn since the last {@link #take()}. */
  synchronized boolean hasPendingFrame() {
    return hasPendingFrame;
  }

  /**
   * Whether a call that was not deferred has drawn since then. Its caller must hear of a failure.
   */
  synchronized boolean hasPendingDirectCall() {
    return hasPendingDirectCall;
  }

  /** Returns a copy of the current frame to send. The caller must hold the bus lock. */
  synchronized F take() {
    hasPendingFrame = false;
    hasPendingDirectCall = false;
    copyFrom.accept(outgoing, current);
    outgoingTag = currentTag;
    return outgoing;
  }

  /** Records that the module has the whole of the frame that was taken last. */
  synchronized void markSent() {
    sentTag = outgoingTag;
  }

  @Nullable Object sentTag() {
    return sentTag;
  }

  void checkNotDrawing(@Nullable Deferral deferral) {
    if (deferral == null ? drawingLock.isHeldByCurrentThread() : deferral.isDrawing) {
      throw new IllegalStateException(
          "A display cannot be changed from inside its own draw or update. Use the argument that"
              + " the call supplied.");
    }
  }

  private synchronized F takeDraft() {
    F draft = spareDraft == null ? blank.get() : spareDraft;
    spareDraft = null;
    copyFrom.accept(draft, current);
    return draft;
  }

  private synchronized void commit(F draft, @Nullable Deferral deferral) {
    takeDrawing.accept(current, draft);
    currentTag = deferral == null ? null : deferral.tag;
    spareDraft = draft;
    markPending(deferral);
  }

  private void markPending(@Nullable Deferral deferral) {
    hasPendingFrame = true;
    hasPendingDirectCall |= deferral == null;
  }
}
