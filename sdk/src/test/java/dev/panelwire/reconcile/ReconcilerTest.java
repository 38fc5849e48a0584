package dev.panelwire.reconcile;

import static dev.panelwire.reconcile.AwkwardPanel.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Field;
import dev.panelwire.reconcile.Policy.Mode;
import dev.panelwire.reconcile.Step.End;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReconcilerTest {
    private static final Client SAMSUNG =
            Client.offline(Dialects.named("samsung-mdc")).build();
    private static final Client LG =
            Client.offline(Dialects.named("lg-signage")).build();
    private static final long PATIENCE = 10 * SECOND;
    private static final long NO_LIMIT = 3600 * SECOND;

    private AwkwardPanel panel = new AwkwardPanel(new Random(0));
    private Client client = SAMSUNG;

    @Test
    void powerGoesOnFirstAndOffLast() {
        holding("power off", "volume 10");
        panel.bootTime = 20 * SECOND;
        panel.silentWhileBooting = true;

        assertThat(ends(run(Mode.APPLY, "volume 30", "power on"))).containsExactly(End.CHANGED, End.CHANGED);
        assertThat(ends(run(Mode.APPLY, "power off", "volume 5"))).containsExactly(End.CHANGED, End.CHANGED);
        assertThat(panel.sets).containsExactly("power [on]", "volume [30]", "volume [5]", "power [off]");
    }

    @Test
    void whatIsSoAlreadyIsNotSent() {
        holding("power on", "volume 30", "mute on");

        assertThat(ends(run(Mode.APPLY, "power on", "mute on", "volume 30"))).containsOnly(End.ALREADY_SO);
        assertThat(panel.sets).isEmpty();
    }

    @Test
    void aChangeThatWasSeenIsReportedWhateverItsEcho() {
        holding("power on", "volume 10");
        panel.echoesWrongly = true;

        assertThat(ends(run(Mode.APPLY, "power on", "volume 30"))).containsExactly(End.ALREADY_SO, End.CHANGED);
    }

    @Test
    void whatASettingDisturbsGoesAfterItOnceItIsNoLongerBlocked() {
        holding("power on", "volume 10", "mute on");

        assertThat(ends(run(Mode.APPLY, "mute on", "volume 30"))).containsOnly(End.CHANGED);
        assertThat(panel.sets).containsExactly("volume [30]", "mute [on]");
    }

    @Test
    void aValueThatIsAcknowledgedAndNotKeptFailsAfterThePatienceAndIsSentOnce() {
        holding("power on", "volume 20");
        panel.ignored.add("volume");

        Step step = run(Mode.SEND, "volume 30").steps().get(0);

        assertThat(step.end()).isEqualTo(End.FAILED);
        assertThat(step.held().values()).containsExactly(20);
        assertThat(panel.sets).hasSize(1);
        assertThat(panel.now).isBetween(PATIENCE, PATIENCE + SECOND);
    }

    @Test
    void slowSettingsAreWaitedForTogether() {
        holding("power on", "brightness 1", "contrast 1", "sharpness 1");
        panel.lag = 9 * SECOND;

        assertThat(ends(run(Mode.APPLY, "brightness 2", "contrast 2", "sharpness 2")))
                .containsOnly(End.CHANGED);
        assertThat(panel.now).isLessThan(PATIENCE);
    }

    @Test
    void aRefusalIsRepeatedOnlyWhileTheDisplayMayBeBusy() {
        holding("power on", "contrast 1");
        panel.refused.addAll(List.of("contrast", "power"));

        assertThat(ends(run(Mode.SEND, "contrast 2"))).containsExactly(End.FAILED);
        assertThat(panel.sets).hasSize(1);
        assertThat(ends(run(Mode.SEND, "power on"))).containsExactly(End.ALREADY_SO);
        assertThat(panel.sets).hasSize(2);
        assertThat(ends(run(Mode.SEND, "power off"))).containsExactly(End.FAILED);
        assertThat(panel.sets).hasSizeBetween(5, 10);
    }

    @Test
    void aRestartIsSentOnceWhateverComesOfIt() {
        holding("power on");
        panel.refused.add("power");

        assertThat(ends(run(new Policy(Mode.SEND, PATIENCE, PATIENCE, NO_LIMIT), "power 0x02")))
                .containsExactly(End.FAILED);
        assertThat(panel.sets).hasSize(1);
    }

    @Test
    void aLockIsClosedAfterWhatItLocksAndOpenedBeforeIt() {
        client = LG;
        holding("power on", "smart-power off", "backlight 70");

        assertThat(ends(run(Mode.APPLY, "smart-power auto", "backlight 30"))).containsOnly(End.CHANGED);
        assertThat(ends(run(Mode.APPLY, "backlight 40", "smart-power off"))).containsOnly(End.CHANGED);
        assertThat(panel.sets)
                .containsExactly("backlight [30]", "smart-power [auto]", "smart-power [off]", "backlight [40]");
    }

    @Test
    void aLockThatIsToStayIsOpenedForAMomentButOnlyIfItWasAskedFor() {
        client = LG;
        holding("power on", "smart-power auto", "backlight 70");

        Step alone = run(Mode.SEND, "backlight 30").steps().get(0);
        assertThat(alone.end()).isEqualTo(End.FAILED);
        assertThat(alone.reason()).contains("smart-power", "auto");
        assertThat(alone.failure()).isEmpty();

        assertThat(ends(run(Mode.APPLY, "smart-power auto", "backlight 30")))
                .containsExactly(End.ALREADY_SO, End.CHANGED);
        assertThat(panel.valueOf("smart-power") + panel.valueOf("backlight")).isEqualTo("auto30");
    }

    /** {@code -Dseed=N -Dschedules=1} runs one. */
    @Test
    void noScheduleEndsInAFalseSuccessOrOutlastsItsLimit() {
        int first = Integer.getInteger("seed", 0);
        Map<End, Integer> counts = new EnumMap<>(End.class);
        for (int seed = first; seed < first + Integer.getInteger("schedules", 3000); seed++) {
            checkSchedule(seed).forEach(end -> counts.merge(end, 1, Integer::sum));
        }
        assertThat(counts).containsKeys(End.CHANGED, End.ALREADY_SO, End.UNCONFIRMED, End.FAILED);
    }

    @Test
    void aClosingSceneDoesNotFailOnADisplayThatItHasSwitchedOff() {
        client = LG;
        holding("power off", "volume 5");
        panel.unreadable.add("volume");

        assertThat(ends(run(Mode.APPLY, "volume 5", "power off"))).containsExactly(End.UNCONFIRMED, End.ALREADY_SO);
        assertThat(ends(run(Mode.APPLY, "volume 5"))).containsExactly(End.FAILED);
    }

    @Test
    void settingsAreReadAgainIfTheDisplayWouldNotSwitchOff() {
        // In this schedule it restarts while it refuses the power-off, and comes back without its brightness.
        assertThat(checkSchedule(81905)).endsWith(End.FAILED);
    }

    private List<End> checkSchedule(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        panel = new AwkwardPanel(random);
        client = random.nextBoolean() ? SAMSUNG : LG;
        List<String> choices = new ArrayList<>(
                List.of("power on off", "volume 10 30", "mute on off", "contrast 40 50", "brightness 1 2"));
        choices.addAll(client.equals(LG) ? List.of("backlight 20 80", "smart-power off auto") : List.of());
        Collections.shuffle(choices, random);
        UnaryOperator<String> pick = choice -> choice.split(" ")[0] + " " + choice.split(" ")[1 + random.nextInt(2)];
        holding(choices.stream().map(pick).toArray(String[]::new));
        String[] wanted = choices.stream()
                .limit(1 + random.nextInt(choices.size()))
                .map(pick)
                .toArray(String[]::new);
        panel.bootTime = random.nextInt(20) * SECOND;
        panel.silentWhileBooting = random.nextBoolean();
        boolean healthy = random.nextInt(3) == 0;
        panel.lag = random.nextInt(3) == 0 ? random.nextInt(healthy ? 8 : 15) * SECOND : 0;
        if (!healthy) {
            panel.lostAnswers = random.nextInt(3) * 0.2;
            panel.restartAt = random.nextInt(3) == 0 ? (long) (random.nextDouble() * 8 * SECOND) : Long.MAX_VALUE;
            for (Set<String> fault : List.of(panel.ignored, panel.refused, panel.unreadable)) {
                choices.stream()
                        .filter(unused -> random.nextInt(8) == 0)
                        .forEach(choice -> fault.add(choice.split(" ")[0]));
            }
        }
        long limit = healthy || random.nextBoolean() ? NO_LIMIT : (1 + random.nextInt(40)) * SECOND;
        boolean wasOn = panel.valueOf("power").equals("on");
        boolean wasLocked = panel.valueOf("smart-power").equals("auto");
        Reconciler reconciler = run(new Policy(Mode.APPLY, PATIENCE, 0, limit), wanted);

        String what = "seed " + seed + ": " + List.of(wanted) + " sent " + panel.sets + " ends " + ends(reconciler);
        assertThat(panel.now).as(what).isLessThan(Math.min(limit + 3 * AwkwardPanel.TIME_OUT, 300 * SECOND));
        for (int i = 0; i < wanted.length; i++) {
            String[] words = wanted[i].split(" ");
            Step step = reconciler.steps().get(i);
            // A volume that was given up, or cannot be read, may still come and clear the mute.
            boolean undoneLater = words[0].equals("mute")
                    && panel.lag > 0
                    && reconciler.steps().stream()
                            .anyMatch(other -> other.goal().sets("volume") && other.wasTaken() && !other.isConfirmed());
            // So may a lock that was opened, on a display that is slower than the patience. It is then closed again.
            boolean openForNow = words[0].equals("smart-power")
                    && panel.lag >= PATIENCE
                    && panel.sets.contains("smart-power [auto]");
            if (step.isConfirmed() && !undoneLater && !openForNow) {
                assertThat(panel.valueOf(words[0])).as(what).isEqualTo(words[1]);
            }
            boolean possible = (wasOn || List.of(wanted).contains("power on"))
                    && !(words[0].equals("backlight")
                            && wasLocked
                            && Stream.of(wanted).noneMatch(goal -> goal.startsWith("smart-power")));
            // Where the spec does not say what undoes it, a slow display may never be seen to have it.
            boolean hidden = words[0].equals("mute") && client.equals(LG) && panel.lag > 0;
            assertThat(step.isConfirmed() || !healthy || !possible || hidden)
                    .as(what)
                    .isTrue();
        }
        return ends(reconciler);
    }

    private void holding(String... settings) {
        goals(settings).forEach(goal -> panel.state.put(goal.command().name(), goal.outline()));
        panel.store();
    }

    private Reconciler run(Mode mode, String... settings) {
        return run(new Policy(mode, PATIENCE, 0, NO_LIMIT), settings);
    }

    private Reconciler run(Policy policy, String... settings) {
        long start = panel.now;
        Reconciler reconciler = new Reconciler(client, goals(settings), policy, panel, () -> panel.now - start);
        for (OptionalLong pause = reconciler.advance(); pause.isPresent(); pause = reconciler.advance()) {
            panel.now += pause.getAsLong();
        }
        return reconciler;
    }

    /** Each setting is a command and the value of its first field. */
    private List<Goal> goals(String... settings) {
        return Stream.of(settings)
                .map(setting -> setting.split(" "))
                .flatMap(words -> {
                    Field field = client.dialect()
                            .command(words[0])
                            .set()
                            .orElseThrow()
                            .layout()
                            .fields()
                            .get(0);
                    return Goal.ofCommand(client, words[0], Map.of(field.name(), words[1])).stream();
                })
                .toList();
    }

    private static List<End> ends(Reconciler reconciler) {
        return reconciler.steps().stream().map(Step::end).toList();
    }
}
