import com.google.gson.Gson;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.codehaus.groovy.control.SourceUnit;

/** Takes a JSON list of jobs on stdin, and writes a result or an error for each, so that one JVM does them all. */
public class Main {
  record Job(String consumer, String reader, String report, String base) {}

  public static void main(String[] args) throws Exception {
    var gson = new Gson();
    var results = new ArrayList<Object>();
    for (Job job : gson.fromJson(new InputStreamReader(System.in, StandardCharsets.UTF_8), Job[].class)) {
      try {
        results.add(run(job));
      } catch (RuntimeException error) {
        var top = ExceptionUtils.getStackTrace(error).lines().limit(6).toList();
        results.add(Map.of("error", String.join("\n", top)));
      }
    }
    // Not stdout, where the consumers log.
    Files.write(Path.of(args[0]), gson.toJson(results).getBytes(StandardCharsets.UTF_8));
  }

  static Object run(Job job) throws Exception {
    var report = Path.of(job.report());
    return switch (job.consumer()) {
      case "jenkins" -> Jenkins.read(job.reader(), report);
      case "sonar" -> new Sonar(Path.of(job.base())).read(job.reader(), report);
      case "groovy" -> parseGroovy(report);
      default -> throw new Error("There is no consumer " + job.consumer());
    };
  }

  static Object parseGroovy(Path script) throws Exception {
    var unit = SourceUnit.create("Jenkinsfile", Files.readString(script));
    unit.parse();
    unit.completePhase();
    unit.convert();
    return Map.of("statements", unit.getAST().getStatementBlock().getStatements().size());
  }
}
