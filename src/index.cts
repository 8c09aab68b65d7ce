/* eslint-disable @typescript-eslint/no-namespace -- the only way to type `module.exports = Class` */
import type * as api from './index.js' with {'resolution-mode': 'import'};

// `require('lintpipe')` is the class itself, as snazzy's is, with the named exports on it.
const named = require('./index.js') as typeof api;
const lintpipe = Object.assign(named.ReportStream, named);

type lintpipe = api.ReportStream;
declare namespace lintpipe {
  export type CompactToStylishStream = api.ReportStream;
  export type Config = api.Config;
  export type ConfigEntry = api.ConfigEntry;
  export type ConfigObject = api.ConfigObject;
  export type Edit = api.Edit;
  export type FileAnalysis = api.FileAnalysis;
  export type FileReport = api.FileReport;
  export type Fix = api.Fix;
  export type Issue = api.Issue;
  export type JsonParser = api.JsonParser;
  export type LinterEntry = api.LinterEntry;
  export type LintpipeError = api.LintpipeError;
  export type LoadConfigOptions = api.LoadConfigOptions;
  export type Options = api.Options;
  export type ParsedIssue = api.ParsedIssue;
  export type Parser = api.Parser;
  export type ParserOutput = api.ParserOutput;
  export type RelatedPlace = api.RelatedPlace;
  export type Reporter = api.Reporter;
  export type ReporterContext = api.ReporterContext;
  export type ReporterHooks = api.ReporterHooks;
  export type ReporterOutput = api.ReporterOutput;
  export type ReportStream = api.ReportStream;
  export type ReportStreamOptions = api.ReportStreamOptions;
  export type Row = api.Row;
  export type RuleLevel = api.RuleLevel;
  export type RunLintersOptions = api.RunLintersOptions;
  export type Severity = api.Severity;
  export type Source = api.Source;
  export type StatusLine = api.StatusLine;
  export type StatusOptions = api.StatusOptions;
  export type Summary = api.Summary;
  export type TextParser = api.TextParser;
  export type ToolDefinition = api.ToolDefinition;
  export type XmlElement = api.XmlElement;
  export type XmlParser = api.XmlParser;
}

export = lintpipe;
