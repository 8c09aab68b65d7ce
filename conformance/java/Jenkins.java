import edu.hm.hafner.analysis.FileReaderFactory;
import edu.hm.hafner.analysis.registry.ParserRegistry;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Reads a report as the Warnings plugin does, with the parser that has this id in its registry. */
class Jenkins {
  record Issue(String file, int line, int column, String severity, String message, String category, String type) {}

  record Result(List<Issue> issues, int duplicates, List<String> errors) {}

  static Result read(String id, Path file) {
    var parser = new ParserRegistry().get(id).createParser();
    var reader = new FileReaderFactory(file, StandardCharsets.UTF_8);
    if (!parser.accepts(reader)) throw new IllegalStateException(id + " skips " + file);
    var report = parser.parse(reader);
    var issues = report.stream().map(issue -> new Issue(
        issue.getFileName(), issue.getLineStart(), issue.getColumnStart(), issue.getSeverity().getName(),
        issue.getMessage(), issue.getCategory(), issue.getType()));
    return new Result(issues.toList(), report.getDuplicatesSize(), report.getErrorMessages());
  }
}
