export {ReportStream as default, ReportStream, ReportStream as CompactToStylishStream} from './report-stream.js';
export {format, readIssues, runLinters} from './library.js';
export {loadConfig} from './config/settings.js';
export {formatStatus} from './text/status.js';

export type {StatusLine, StatusOptions} from './text/status.js';
export type {LoadConfigOptions} from './config/settings.js';
export type {Config, ConfigEntry, ConfigObject, RuleLevel} from './config/types.js';
export type {Source} from './library.js';
export type {RunLintersOptions} from './linters/run-linters.js';
export type {FileAnalysis} from './model/analysis.js';
export type {LintpipeError} from './model/errors.js';
export type {Edit, Fix, Issue, RelatedPlace, Severity} from './model/issue.js';
export type {LinterEntry, Options} from './model/options.js';
export type {
  JsonParser,
  ParsedIssue,
  Parser,
  ParserOutput,
  Row,
  TextParser,
  XmlElement,
  XmlParser,
} from './model/parser.js';
export type {FileReport, Reporter, ReporterContext, ReporterHooks, ReporterOutput} from './model/reporter.js';
export type {Summary} from './model/summary.js';
export type {ToolDefinition} from './model/tool-definition.js';
export type {ReportStreamOptions} from './report-stream.js';
