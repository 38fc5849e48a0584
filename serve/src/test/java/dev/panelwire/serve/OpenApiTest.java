package dev.panelwire.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.serve.describe.OpenApi;
import dev.panelwire.site.text.Json;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Holds the document to a parser of OpenAPI, and the server's real replies to the document. */
class OpenApiTest {
    private final Set<String> tried = new TreeSet<>();
    private TestSite site;
    private JsonNode document;

    @BeforeEach
    void makeSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void theDocumentOfEveryDialectIsValidAndHasTheManualsRanges() {
        String text = Json.write(OpenApi.of(DialectSet.load().all(), "1"));

        SwaggerParseResult parsed = new OpenAPIV3Parser().readContents(text, null, null);

        assertThat(parsed.getMessages()).isEmpty();
        assertThat(parsed.getOpenAPI()
                        .getPaths()
                        .get("/api/displays/{name}/commands/volume")
                        .getPost()
                        .getTags())
                .contains("samsung-mdc", "lg-signage");
        JsonNode level =
                JsonMapper.shared().readTree(text).at("/components/schemas/samsung-mdc.volume.set/properties/speaker");
        assertThat(List.of(level.get("minimum").asInt(), level.get("maximum").asInt()))
                .containsExactly(0, 100);
    }

    @Test
    void everyRouteAnswersAsTheDocumentSays() {
        site.add("a", "sicp-1.88", "x");
        site.add("b", "samsung-mdc", "x").display().presetHealth("fan");
        site.add("c", "pjlink", "");
        site.add("dead", "sicp-1.88", "").display().unplug();
        site.start("alerts: {grace: 0s}\nscenes: {s: {power: on}}\nschedule: [{at: '9:00', scene: s, tag: x}]");
        site.await("dead", "alerts", List.of("lost"));
        site.await("b", "model", "QM55B");
        document = JsonMapper.shared().readTree(site.get("/api/openapi.json").text());

        for (String path : List.of("site", "displays", "scenes", "alerts", "schedule", "openapi.json")) {
            check("get", "/api/" + path, "/api/" + path, "", 200);
        }
        check("get", "/api/displays/{name}", "/api/displays/b", "", 200);
        check("get", "/api/displays/{name}", "/api/displays/none", "", 404);
        check("patch", "/api/displays/{name}", "/api/displays/a", "{'power': 'on', 'volume': 10}", 200);
        check("patch", "/api/displays/{name}", "/api/displays/dead", "{'volume': 10}", 504);
        check("patch", "/api/displays", "/api/displays?tag=x", "{'mute': true}", 200, 502);
        check("patch", "/api/displays", "/api/displays", "{'volume': 5}", 502);
        check("post", "/api/scenes/{scene}", "/api/scenes/s?tag=x", "", 200);
        check("get", "/api/displays/{name}/commands/{command}", "/api/displays/b/commands/brightness", "", 200);
        check("post", "/api/displays/{name}/commands/{command}", "/api/displays/a/commands/factory-reset", "", 409);
        check("post", "/api/displays/{name}/commands/volume", "/api/displays/b/commands/volume", "{'speaker': 7}", 200);
        String job = "/api/jobs/"
                + check("post", "/api/displays/{name}/read", "/api/displays/a/read?job", "", 202)
                        .json()
                        .get("job");
        TestSite.eventually(() ->
                assertThat(check("get", "/api/jobs/{id}", job, "", 200).json()).containsEntry("state", "done"));
        check("post", "/api/displays/{name}/read", "/api/displays/c/read", "", 200);
        check("delete", "/api/jobs/{id}", job, "", 200);
        check("get", "/api/jobs", "/api/jobs", "", 200);
        check("get", "/api/history", "/api/history?limit=1000", "", 200);
        check("get", "/api/displays/{name}/usage", "/api/displays/a/usage", "", 200);
        check("get", "/api/reports/{month}", "/api/reports/2027-03", "", 200);
        check("post", "/api/command-line", "/api/command-line", "{'words': ['status']}", 200);
        for (String display : List.of("a", "c")) {
            check("get", "/api/displays/{name}/commands", "/api/displays/" + display + "/commands", "", 200)
                    .list()
                    .stream()
                    .filter(command -> command.containsKey("get"))
                    .forEach(command -> check(
                            "get",
                            "/api/displays/{name}/commands/" + command.get("name"),
                            "/api/displays/" + display + "/commands/" + command.get("name"),
                            "",
                            200,
                            400,
                            502));
        }

        assertThat(document.get("paths").propertyNames())
                .filteredOn(path -> !path.matches(".*/commands/[a-z].*|/api/events|/metrics"))
                .isSubsetOf(tried);
    }

    private Answer check(String method, String route, String path, String body, Integer... statuses) {
        Answer answer = site.send(method.toUpperCase(Locale.ROOT), path, body);
        assertThat(answer.status()).as("%s: %s", path, answer.text()).isIn((Object[]) statuses);
        JsonNode responses = document.get("paths").get(route).get(method).get("responses");
        JsonNode response = responses.has(String.valueOf(answer.status()))
                ? responses.get(String.valueOf(answer.status()))
                : responses.get("default");
        response = response.has("$ref")
                ? document.at(response.get("$ref").asString().substring(1))
                : response;
        ObjectNode schema =
                (ObjectNode) response.at("/content/application~1json/schema").deepCopy();
        ObjectNode components = (ObjectNode) document.get("components").deepCopy();
        // A key that the document does not have is a fault too, where it means to have all.
        for (String closed : answer.text().contains("\"done\":")
                ? List.of("Job")
                : List.of("Display", "Site", "Job", "Alert", "Planned", "Hour", "ReportLine", "Command")) {
            ((ObjectNode) components.get("schemas").get(closed)).put("additionalProperties", false);
        }
        schema.set("components", components);
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema)
                        .validate(answer.text(), InputFormat.JSON))
                .as(path)
                .isEmpty();
        tried.add(route);
        return answer;
    }
}
