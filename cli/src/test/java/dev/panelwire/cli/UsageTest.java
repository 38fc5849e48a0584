package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Syntax;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UsageTest {
    @Test
    void helpListsEverySubcommand() {
        assertThat(Run.of("--help").out()).contains("  demo", "  restore", "  completion", "Exit status");
        assertThat(Run.of("").failedWith(2)).contains("Usage: panelwire");
    }

    @ParameterizedTest
    @EnumSource(Catalog.class)
    void eachSubcommandHasHelpWhoseExamplesParse(Catalog entry) {
        assertThat(Run.of(entry.word() + " --help").succeeded()).contains("Examples:");
        Syntax syntax = entry.create().syntax();
        for (String example : syntax.examples()) {
            Parser parser = new Parser(entry.word(), syntax);
            CliArguments arguments = parser.parse(List.of(Run.words(example.replaceFirst("[<>] .*", ""))));
            assertThat(parser.withoutEffect(arguments)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gte                                                 | Did you mean 'get'?
            --dialect sicp-1.88 commands                        | Options go after the subcommand
            commands --dialcet sicp-1.88                        | Did you mean '--dialect'?
            commands --dialect                                  | Missing required parameter
            commands --dialect sicp-1.89                        | There is no dialect 'sicp-1.89'
            commands a b                                        | 'b' is one too many
            get 127.0.0.1                                       | An argument is missing
            encode get power                                    | iiyama-prolite, lg-signage, nec, neovo-nsd
            decode --reply 06                                   | no whole frame in any dialect
            commands power                                      | Name the dialect with --dialect
            simulate                                            | Name the dialect with --dialect
            decode 06 --request --reply                         | not both
            encode get power --dialect sicp-1.88 --id 256       | --id is '256', but takes a whole number in 0..255
            get 127.0.0.1 power --dialect sicp-1.88 --timeout 5 | a time with its unit
            simulate --dialect sicp-1.88 --fault noize          | Did you mean 'noise'?
            simulate --dialect sicp-1.88 --ids 4-0              | 1..255
            """)
    void badUsageNamesItsCause(String line, String cause) {
        assertThat(Run.of(line).failedWith(2)).contains(cause);
    }

    @Test
    void aCommonOptionWithoutEffectIsAcceptedWithANote() {
        Run run = Run.of("encode get power --dialect sicp-1.88 --timeout 1s");
        assertThat(run.succeeded()).containsExactly("05 01 00 19 1D");
        assertThat(run.err()).contains("--timeout has no effect on encode");
    }

    @Test
    void whatTheUserTypedCannotSteerTheTerminal() {
        assertThat(Run.of("commands {} --dialect sicp-1.88", "a\u001B[2J\n\u202E")
                        .failedWith(2))
                .contains("a\\u001B[2J\\u000A\\u202E")
                .hasLineCount(1);
    }

    @Test
    void aClosedPipeEndsTheCommandQuietly() {
        assertThat(Run.into(failing("Broken pipe"), "commands --dialect sicp-1.88"))
                .isEqualTo(new Run(0, "", ""));
    }

    @Test
    void aFullDiskIsAnError() {
        assertThat(Run.into(failing("No space left on device"), "commands").failedWith(2))
                .contains("No space left");
    }

    @Test
    void completionKnowsSubcommandsOptionsAndDialects() {
        assertThat(Run.of("completion").out())
                .contains("complete -F", "restore", "--dry-run", "\"planar-ps5580\"")
                .doesNotContain("\\u00");
    }

    private static OutputStream failing(String message) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(message);
            }
        };
    }
}
