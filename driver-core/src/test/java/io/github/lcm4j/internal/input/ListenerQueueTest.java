package io.github.lcm4j.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;

class ListenerQueueTest {
  @Test
  void deliversOnceThreadsCanBeStartedAgain() {
    Executor failing =
        task -> {
          throw new OutOfMemoryError("unable to create native thread");
        };
    Iterator<Executor> executors = List.<Executor>of(failing, Runnable::run).iterator();
    List<Integer> values = new ArrayList<>();
    ListenerQueue queue = new ListenerQueue(values::add, task -> executors.next().execute(task));
    queue.add(1);
    assertThatThrownBy(queue::startDelivery).isInstanceOf(OutOfMemoryError.class);
    queue.add(0);
    queue.startDelivery();
    assertThat(values).containsExactly(1, 0);
  }
}
