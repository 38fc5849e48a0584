package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Login;
import java.util.ArrayList;
import java.util.List;

/** A login as a dialogue. Each cell is Markdown. */
record LoginView(Login login) {
    record Line(String step, String who, String text, String then) {}

    record Dialogue(String lead, List<Line> lines) {}

    List<Dialogue> dialogues() {
        List<Dialogue> dialogues = new ArrayList<>();
        dialogues.add(new Dialogue(
                Markdown.join(
                        "Each TCP connection starts with this dialogue. A serial line has none.",
                        login.optional() ? "Nor has a display that does not greet." : "",
                        login.takesEmpty() ? "Where no account is set, the user and the password are empty." : ""),
                lines(login.steps())));
        if (!login.otherwise().isEmpty()) {
            dialogues.add(new Dialogue(
                    "If it breaks off before the password is used, a new connection starts with this one.",
                    lines(login.otherwise())));
        }
        if (!login.refusals().isEmpty()) {
            dialogues.add(new Dialogue(
                    "This may come in place of the first reply.",
                    lines(List.of(new Login.Step("expect", login.refusals())))));
        }
        return dialogues;
    }

    private static List<Line> lines(List<Login.Step> steps) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Login.Step step = steps.get(i);
            String number = String.valueOf(i + 1);
            if (step.branches().isEmpty()) {
                lines.add(new Line(number, "Controller", "Starts TLS on the same connection.", ""));
            }
            for (Login.Branch branch : step.branches()) {
                lines.add(new Line(
                        number,
                        step.kind().equals("expect") ? "Display" : "Controller",
                        Markdown.literal(branch.text().replace(' ', '␣')),
                        step.kind().equals("prefix") ? "The first request follows at once." : outcome(branch)));
                number = "or";
            }
        }
        return lines;
    }

    private static String outcome(Login.Branch branch) {
        return switch (branch.outcome()) {
            case "ready" -> "It takes requests.";
            case "wrong-password" -> "The password is wrong.";
            case "blocked" -> "The login is blocked.";
            default -> Markdown.text(branch.sentence());
        };
    }
}
