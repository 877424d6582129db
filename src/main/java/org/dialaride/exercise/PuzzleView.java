package org.dialaride.exercise;

import static org.dialaride.view.StepView.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dialaride.proof.Proof;
import org.dialaride.scene.Text;
import org.dialaride.view.Stage;
import org.dialaride.view.StepView;

/** One attempt at a puzzle as HTML. exercises.js only sends the moves, and shows what comes back. */
record PuzzleView(Puzzle puzzle, int seed, boolean narrow) {
    static String whole(Puzzle puzzle) {
        Brief brief = puzzle.brief;
        String hints = "";
        for (int i = brief.hints().size() - 1; i >= 0; i--) {
            hints = "<details><summary>" + (i == 0 ? "Hint" : "Another hint") + "</summary>"
                    + text(brief.hints().get(i)) + hints + "</details>";
        }
        return "<div class='dar-exercise tex2jax_ignore mathjax_ignore' role='group' tabindex='-1'"
                + " data-state='open' id='" + brief.id()
                + "' data-kind='" + puzzle.kind + "' aria-label='" + text(brief.title())
                + "'><p class='dar-statement'><strong>Your turn: "
                + text(brief.title()) + (brief.title().endsWith("?") ? "" : ".") + "</strong> "
                + text(brief.statement()) + "</p><div class='dar-board'>"
                + new PuzzleView(puzzle, 0, false).answer("play", List.of()).get(0)
                + "</div><p class='dar-note' role='status'></p>" + hints + "</div>";
    }

    List<String> answer(String mode, List<String> moves) {
        if (mode.equals("play")) return List.of(play(moves), "open");
        if (!mode.equals("check")) return List.of(model(Integer.parseInt(mode)), "open");
        Board board = puzzle.board(seed, moves);
        Verdict verdict = board.judge().get();
        String said = verdict(
                verdict.headline(), verdict.message() + (verdict.passed() ? " " + puzzle.brief.solution() : ""));
        Optional<Proof> picture =
                isBuilt(board) ? board.picture() : verdict.picture().or(board::picture);
        String next = verdict.passed()
                ? button("again", "Do it again")
                : button("retry", "Try again") + takeBack(board, moves);
        return List.of(
                shown(board, picture, board.faultyLine()) + said + row(next, button("model", "Model answer")),
                verdict.passed() ? "solved" : "failed");
    }

    private String takeBack(Board board, List<String> moves) {
        return isTyped() || isBuilt(board) || moves.isEmpty() ? "" : button("back", "Take back");
    }

    private String play(List<String> moves) {
        Board board = puzzle.board(seed, moves);
        StringBuilder cards = new StringBuilder("<div class='dar-cards'>");
        board.cards()
                .forEach((move, words) -> cards.append(
                        "<button type='button' data-move='" + text(move) + "'>" + text(words) + "</button>"));
        boolean typed = isTyped();
        return shown(board, board.picture(), Board.NO_LINE) + cards + "</div>"
                + row(
                        typed ? "<input type='text' size='7' aria-label='Your number' autocomplete='off'>" : "",
                        button("check", "Check"),
                        takeBack(board, moves),
                        button("model", "Model answer"));
    }

    private String model(int shown) {
        List<String> model = puzzle.board(seed, List.of()).model().get();
        Board board = puzzle.board(seed, model.subList(0, Math.min(shown, model.size())));
        boolean done = shown >= model.size();
        return shown(
                        board,
                        done && !isBuilt(board) ? board.judge().get().picture().or(board::picture) : board.picture(),
                        Board.NO_LINE)
                + verdict(
                        Text.fill("Model answer, step %s of %s.", shown, model.size()),
                        done ? puzzle.brief.solution() : "")
                + row(done ? "" : button("model", "Next step"), button("fresh", "My turn"));
    }

    private String shown(Board board, Optional<Proof> picture, int marked) {
        return (board.prompt().isEmpty() ? "" : "<p class='dar-prompt'>" + text(board.prompt()) + "</p>")
                + picture.map(proof -> StepView.player(proof, new Stage(narrow, List.of())))
                        .orElse("")
                + answerSoFar(board.lines(), marked);
    }

    /** A typed number stands alone, since "1. 3" in a list would read as another number. */
    private String answerSoFar(List<String> lines, int marked) {
        if (lines.isEmpty()) return "";
        if (isTyped()) return "<p>Answer: " + text(String.join(" ", lines)) + "</p>";
        return IntStream.range(0, lines.size())
                .mapToObj(i -> i == marked ? "<mark>✗ " + text(lines.get(i)) + "</mark>" : text(lines.get(i)))
                .map(line -> "<li>" + line + "</li>")
                .collect(Collectors.joining("", "<ol class='dar-lines'>", "</ol>"));
    }

    private boolean isTyped() {
        return List.of("bound", "predict").contains(puzzle.kind);
    }

    /** Whether the answer is an instance, whose live player stays in sight. */
    private static boolean isBuilt(Board board) {
        return board.picture().flatMap(Proof::recipe).filter(Puzzle::isBuilding).isPresent();
    }

    private static String verdict(String headline, String message) {
        return "<p class='dar-verdict' tabindex='-1'><strong>" + text(headline) + "</strong> " + text(message) + "</p>";
    }

    private static String row(String... controls) {
        return "<div class='dar-row'>" + String.join("", controls) + "</div>";
    }

    private static String button(String action, String label) {
        return "<button type='button' data-do='" + action + "'>" + label + "</button>";
    }
}
