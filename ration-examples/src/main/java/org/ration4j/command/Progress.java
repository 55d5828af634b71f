package org.ration4j.command;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** In a terminal, a line that counts the seconds of work that takes more than one, and is wiped when it is done. */
final class Progress {
    private final PrintWriter terminal;
    private final boolean visible;

    Progress(PrintWriter terminal, boolean visible) {
        this.terminal = terminal;
        this.visible = visible;
    }

    <T> T show(String what, Callable<T> work) throws Exception {
        if (!visible) {
            return work.call();
        }
        CountDownLatch done = new CountDownLatch(1);
        Thread counter = new Thread(() -> count(what, done));
        counter.start();
        try {
            return work.call();
        } finally {
            done.countDown();
            counter.join();
        }
    }

    private void count(String what, CountDownLatch done) {
        String line = "";
        try {
            for (int seconds = 1; !done.await(1, TimeUnit.SECONDS); seconds++) {
                line = what + "... " + seconds + " s";
                terminal.append('\r').append(line).flush();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        terminal.append(line.isEmpty() ? "" : "\r" + " ".repeat(line.length()) + "\r")
                .flush();
    }
}
