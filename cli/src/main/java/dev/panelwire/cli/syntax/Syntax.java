package dev.panelwire.cli.syntax;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A subcommand's operands, options and help. */
public final class Syntax {
    /** As many operands as the user likes. */
    public static final int ANY = Integer.MAX_VALUE;

    /** Ends the details of a subcommand {@link #withYaml}. */
    public static final String PARENTS =
            " --spec and --jar only say where a parent is, and PANELWIRE_SPECS is not read.";

    private final String operands;
    private final int leastOperands;
    private final int mostOperands;
    private final Set<Option> options = EnumSet.of(Option.HELP);
    private boolean readsYaml;
    private String details = "";
    private List<String> examples = List.of();

    public Syntax(String operands, int leastOperands, int mostOperands) {
        this.operands = operands;
        this.leastOperands = leastOperands;
        this.mostOperands = mostOperands;
    }

    public Syntax withDetails(String details) {
        this.details = details;
        return this;
    }

    public Syntax withOptions(Option... more) {
        Collections.addAll(options, more);
        return this;
    }

    /** Adds the options that say what kind of display is meant. */
    public Syntax withDialect() {
        return withOptions(Option.DIALECT, Option.PLATFORM, Option.PROTOCOL, Option.SPEC, Option.JAR);
    }

    /** Adds the options of a subcommand that reads a dialect's YAML itself, where specs and jars hold parents. */
    public Syntax withYaml() {
        readsYaml = true;
        return withOptions(Option.STRICT, Option.SPEC, Option.JAR);
    }

    /** Adds the options for talking to a display. */
    public Syntax withLink() {
        return withDialect()
                .withOptions(Option.ID, Option.GROUP, Option.TIMEOUT, Option.RETRIES, Option.GAP, Option.TRACE)
                .withOptions(Option.PASSWORD_FILE, Option.SECRETS, Option.FINGERPRINT);
    }

    /** Adds the options that choose rows of an inventory. */
    public Syntax withRows() {
        return withOptions(Option.TAG, Option.NAME, Option.WHERE);
    }

    /** Sets command lines that show its use, each without the first two words. */
    public Syntax withExamples(String... examples) {
        this.examples = List.of(examples);
        return this;
    }

    public String operands() {
        return operands;
    }

    public int leastOperands() {
        return leastOperands;
    }

    public int mostOperands() {
        return mostOperands;
    }

    public boolean uses(Option option) {
        return options.contains(option);
    }

    /** Returns whether the specs are to be compiled before it runs. */
    public boolean compilesSpecs() {
        return uses(Option.SPEC) && !readsYaml;
    }

    /** Returns whether an option may be given, be it without effect. */
    public boolean accepts(Option option) {
        return uses(option) || option.isAcceptedEverywhere();
    }

    public String details() {
        return details;
    }

    public List<String> examples() {
        return examples;
    }
}
