package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    @Test
    void optionsMayStandAnywhereWithOrWithoutAnEqualsSign() {
        CliArguments arguments = parse("--id 3 host --tag=a=b volume --json --tag c speaker=4 --group=");

        assertThat(arguments.operandsFrom(0)).containsExactly("host", "volume", "speaker=4");
        assertThat(arguments.all(Option.ID)).containsExactly("3");
        assertThat(arguments.all(Option.TAG)).containsExactly("a=b", "c");
        assertThat(arguments.all(Option.GROUP)).containsExactly("");
        assertThat(arguments.has(Option.JSON)).isTrue();
    }

    @Test
    void negativeNumbersAndALoneDashAreOperands() {
        assertThat(parse("-5 -5% -.5 -0x1F -").operandsFrom(0)).containsExactly("-5", "-5%", "-.5", "-0x1F", "-");
    }

    @Test
    void twoDashesEndTheOptions() {
        CliArguments arguments = parse("host -- --json -x --");

        assertThat(arguments.operandsFrom(0)).containsExactly("host", "--json", "-x", "--");
        assertThat(arguments.has(Option.JSON)).isFalse();
    }

    @Test
    void helpNeedsNoOperands() {
        assertThat(parse("-h").has(Option.HELP)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --yes=false   | '--yes' takes no value
            --id 1 --id 2 | '--id' should be specified only once
            --tag --json  | for option '--tag' but found '--json'
            --tag --id=2  | for option '--tag' but found '--id=2'
            --tag --      | for option '--tag' but found '--'
            -x            | Unknown option '-x'
            --columns 2   | Unknown option '--columns'
            """)
    void aMisusedOptionIsNamed(String options, String cause) {
        assertThat(Run.of("set 127.0.0.1 power on " + options).failedWith(2)).contains(cause, "Usage: panelwire set");
    }

    private static CliArguments parse(String line) {
        return new Parser("set", Catalog.SET.create().syntax()).parse(List.of(line.split(" ")));
    }
}
