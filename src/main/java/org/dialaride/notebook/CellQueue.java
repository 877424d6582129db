package org.dialaride.notebook;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellHandler;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.channels.StdinChannel;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.zeromq.ZMQ;

/** Runs a cell and those that wait behind it, as after Run All. An error or the stop button aborts the rest. */
final class CellQueue implements ShellHandler<ExecuteRequest> {
    private static final int STRAGGLER_MILLIS = 50;

    /**
     * Every reply to a cell needs a count. JupyterLab shows it beside the cell, so the kernel's own count would make a
     * skipped cell look as if it had run. For 0 it shows none.
     */
    private static final Map<String, Object> ABORTED = Map.of("status", "aborted", "execution_count", 0);

    private final JupyterConnection connection;
    private final StdinChannel stdin;
    private final ShellHandler<ExecuteRequest> runner;
    private final StopButton stopButton;
    private final Queue<Message<?>> waiting = new ArrayDeque<>();
    private boolean aborting;

    CellQueue(
            JupyterConnection connection,
            StdinChannel stdin,
            ShellHandler<ExecuteRequest> runner,
            StopButton stopButton) {
        this.connection = connection;
        this.stdin = stdin;
        this.runner = runner;
        this.stopButton = stopButton;
    }

    @Override
    public void handle(ShellReplyEnvironment first, Message<ExecuteRequest> request) {
        stopButton.release(); // a press while nothing ran means nothing
        aborting = false;
        waiting.add(request);
        while (!waiting.isEmpty()) {
            Message<?> next = waiting.remove();
            Replies replies = new Replies(connection.prepareReplyEnv((ShellChannel) first.getShell(), next), stdin);
            try {
                answer(replies, next);
            } catch (RuntimeException e) { // the others still need their replies
                Logger.getGlobal().log(Level.SEVERE, "A request failed", e);
            } finally {
                replies.resolveDeferrals();
            }
            if (replies.isMarkedForShutdown()) first.markForShutdown();
        }
    }

    @SuppressWarnings("unchecked") // a message's type fixes its content
    private <T> void answer(Replies replies, Message<T> request) {
        if (!(request.getContent() instanceof ExecuteRequest cell)) {
            ShellHandler<T> handler = connection.getHandler(request.getHeader().getType());
            if (handler != null) handler.handle(replies, request);
        } else if (aborting) {
            replies.setBusyDeferIdle();
            replies.reply(MessageType.EXECUTE_REPLY, ABORTED);
        } else {
            runner.handle(replies, (Message<ExecuteRequest>) request);
            aborting = (stopButton.release() || replies.showedError()) && cell.shouldStopOnError();
            collect((ShellChannel) replies.getShell());
        }
    }

    /** Comes before a cell's reply, so a cell that is sent after that reply is never aborted for it. */
    private void collect(ShellChannel shell) {
        int known;
        do {
            known = waiting.size();
            if (aborting) Lifetime.pause(STRAGGLER_MILLIS); // the end of a Run All may still be on its way
            while (hasMessage(shell)) waiting.add(shell.readMessage());
        } while (waiting.size() > known);
    }

    private static boolean hasMessage(ShellChannel shell) {
        int events = shell.getEvents(); // -1 once the kernel shuts down
        return events > 0 && (events & ZMQ.Poller.POLLIN) != 0;
    }
}
