import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import org.apache.commons.io.input.BOMInputStream;
import org.sonar.api.batch.fs.TextRange;
import org.sonar.api.batch.fs.internal.DefaultInputFile;
import org.sonar.api.batch.fs.internal.FileMetadata;
import org.sonar.api.batch.fs.internal.TestInputFileBuilder;
import org.sonar.api.batch.rule.Severity;
import org.sonar.api.batch.sensor.internal.SensorContextTester;
import org.sonar.api.batch.sensor.issue.ExternalIssue;
import org.sonar.api.issue.impact.SoftwareQuality;
import org.sonar.api.rules.CleanCodeAttribute;
import org.sonar.api.rules.RuleType;
import org.sonar.plugins.javascript.analysis.JsTsContext;
import org.sonar.plugins.javascript.external.EslintReportImporter;
import org.sonar.plugins.javascript.external.ExternalIssueRepository;
import org.sonar.scanner.externalissue.ExternalIssueImporter;
import org.sonar.scanner.externalissue.ReportParser;

/** Imports a report into a scan of a folder. An exception here is one that aborts a real scan. */
class Sonar {
  /** `from` and `to` are the range, as offsets into the file by the scanner's own table of lines. */
  record Issue(String file, Integer line, Integer from, Integer to, String rule, String severity, String message) {}

  record Rule(String id, String engine, String name, String description, String type, String impacts) {}

  record Result(List<Issue> issues, List<Rule> rules) {}

  private final SensorContextTester context;

  Sonar(Path base) throws IOException {
    context = SensorContextTester.create(base);
    try (var files = Files.walk(base)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) index(base, file);
    }
  }

  private void index(Path base, Path file) throws IOException {
    try (var bytes = Files.newInputStream(file)) {
      var withoutMark = BOMInputStream.builder().setInputStream(bytes).get();
      var metadata = new FileMetadata(warning -> {}).readMetadata(withoutMark, StandardCharsets.UTF_8, file.toString());
      var builder = TestInputFileBuilder.create("project", base.toFile(), file.toFile());
      context.fileSystem().add(builder.setCharset(StandardCharsets.UTF_8).setMetadata(metadata).build());
    }
  }

  Result read(String reader, Path report) throws IOException {
    if (reader.equals("eslint")) importEslint(report);
    else importGeneric(report);
    var rules = context.allAdHocRules().stream().map(rule -> new Rule(
        rule.ruleId(), rule.engineId(), rule.name(), rule.description(), rule.type().name(),
        rule.defaultImpacts().toString()));
    return new Result(context.allExternalIssues().stream().map(Sonar::describe).toList(), rules.toList());
  }

  private void importEslint(Path report) {
    context.settings().setProperty("sonar.eslint.reportPaths", report.toString());
    for (var issues : new EslintReportImporter().execute(new JsTsContext<>(context)).values()) {
      ExternalIssueRepository.saveESLintIssues(context, issues);
    }
  }

  /**
   * The engine that is pinned knows only the older form, where each issue carries the fields of its rule. So the rules
   * are saved through the current API, their fields are copied to the issues, and the engine reads those.
   */
  private void importGeneric(Path report) throws IOException {
    var document = JsonParser.parseString(Files.readString(report)).getAsJsonObject();
    var rules = new HashMap<String, JsonObject>();
    for (var element : document.remove("rules").getAsJsonArray()) {
      var rule = element.getAsJsonObject();
      saveRule(rule);
      if (rules.put(text(rule, "id"), rule) != null) throw new IllegalStateException("A rule is repeated: " + rule);
    }
    for (var element : document.getAsJsonArray("issues")) {
      var issue = element.getAsJsonObject();
      var rule = rules.get(text(issue, "ruleId"));
      if (rule == null) throw new IllegalStateException("An issue has no rule: " + issue);
      for (var field : List.of("engineId", "severity", "type")) {
        if (issue.has(field)) throw new IllegalStateException("An issue has its own " + field + ": " + issue);
        issue.add(field, rule.get(field));
      }
    }
    var older = Files.writeString(Path.of(report + ".older"), document.toString());
    new ExternalIssueImporter(context, new ReportParser(older).parse()).execute();
  }

  private void saveRule(JsonObject rule) {
    var saved = context.newAdHocRule()
        .ruleId(text(rule, "id"))
        .name(text(rule, "name"))
        .description(text(rule, "description"))
        .engineId(text(rule, "engineId"))
        .cleanCodeAttribute(CleanCodeAttribute.valueOf(text(rule, "cleanCodeAttribute")))
        .type(RuleType.valueOf(text(rule, "type")))
        .severity(Severity.valueOf(text(rule, "severity")));
    for (var element : rule.getAsJsonArray("impacts")) {
      var impact = element.getAsJsonObject();
      var severity = org.sonar.api.issue.impact.Severity.valueOf(text(impact, "severity"));
      saved.addDefaultImpact(SoftwareQuality.valueOf(text(impact, "softwareQuality")), severity);
    }
    saved.save();
  }

  private static String text(JsonObject object, String field) {
    return object.get(field).getAsString();
  }

  private static Issue describe(ExternalIssue issue) {
    var place = issue.primaryLocation();
    var file = (DefaultInputFile) place.inputComponent();
    TextRange range = place.textRange();
    var severity = issue.severity().name();
    if (range == null) return new Issue(file.relativePath(), null, null, null, issue.ruleId(), severity, place.message());
    var starts = file.originalLineStartOffsets();
    int from = starts[range.start().line() - 1] + range.start().lineOffset();
    int to = starts[range.end().line() - 1] + range.end().lineOffset();
    return new Issue(file.relativePath(), range.start().line(), from, to, issue.ruleId(), severity, place.message());
  }
}
