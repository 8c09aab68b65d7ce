import type {Counts} from '../model/format.js';
import type {JsonObject, JsonParser, ParsedIssue, ParserOutput} from '../model/parser.js';
import {type Conventions, converter, withFields} from './fields.js';
import {object, objects} from './json.js';

/** A dotted path into the finding, such as `range.start.line`; with `../` first, into the record around it. */
type Field = string | Getter;
type Getter = (finding: JsonObject, record: JsonObject) => unknown;

type Refined = ParsedIssue | ParsedIssue[] | undefined;

export interface RecordsShape extends Conventions {
  /** The top-level member that lists the records. Without it, they are the top-level objects or array items. */
  readonly list?: string;
  /** The members that all its records have. With `confirms`, they tell its records from those of every other format. */
  readonly has: readonly string[];
  readonly confirms?: (record: JsonObject) => boolean;
  /** Members or a test that do the same for the object around `list`, which is all that a clean run has. */
  readonly documentHas?: readonly string[] | ((document: JsonObject) => boolean);
  /** Where a record is a file: the dotted path of the member that lists its findings. */
  readonly each?: string;
  readonly fields: Readonly<Partial<Record<keyof ParsedIssue, Field>>>;
  /** The last word on an issue, which may stand for several. Nothing leaves it out, as for one that is suppressed. */
  readonly refine?: (issue: ParsedIssue, finding: JsonObject, record: JsonObject) => Refined;
  /** Reads what else a record holds. */
  readonly more?: (record: JsonObject, output: ParserOutput) => void;
  /** Reads what else the object around `list` holds, such as the tool's own errors. Returns its counts. */
  readonly document?: (document: JsonObject, output: ParserOutput) => Counts | undefined;
}

/** JSON records, read by field. */
export function records(shape: RecordsShape): JsonParser {
  const {list = '', each} = shape;
  return {
    kind: 'json',
    lists: list === '' ? [] : [list],
    needs: [list === '' ? shape.has : [list]],
    itemsNeed: list === '' ? undefined : shape.has,
    create(output) {
      // Made at the first record, as a run has one format or two out of dozens.
      let findingsIn: Getter | undefined;
      let read: ReturnType<typeof issueReader> | undefined;
      return {
        record(record, path) {
          if (path === '' && list !== '' && list in record && fits(record, shape.documentHas)) {
            const counts = shape.document?.(record, output);
            if (counts) output.summary(counts);
            return true;
          }
          if (path !== list || !fits(record, shape.has) || shape.confirms?.(record) === false) return false;
          const findings = each === undefined ? [record] : (findingsIn ??= toGetter(each))(record, record);
          if (!Array.isArray(findings)) return false;
          read ??= issueReader(shape);
          for (const finding of objects(findings)) {
            const refined = read(finding, record) ?? [];
            for (const issue of Array.isArray(refined) ? refined : [refined]) output.issue(issue);
          }
          shape.more?.(record, output);
          return true;
        },
      };
    },
  };
}

function fits(record: JsonObject, test: RecordsShape['documentHas']): boolean {
  return typeof test === 'function' ? test(record) : test?.every(member => member in record) === true;
}

function issueReader(shape: RecordsShape): (finding: JsonObject, record: JsonObject) => Refined {
  const getters = Object.entries(shape.fields).map(([name, field]) => ({name, get: toGetter(field)}));
  const convert = converter(shape);
  return (finding, record) => {
    const draft: Record<string, unknown> = {};
    for (const {name, get} of getters) draft[name] = get(finding, record) ?? undefined;
    // Where the record around the finding should have named the file, it may do so in a way that the shape does not know.
    const lacksFile = finding !== record && typeof draft.file !== 'string';
    draft.origin = lacksFile ? {...record, finding} : finding;
    const issue = convert ? convert(draft) : draft;
    const refined = shape.refine ? shape.refine(issue, finding, record) : issue;
    const isMadeAnew = refined !== undefined && !Array.isArray(refined) && refined.origin === undefined;
    return isMadeAnew ? withFields(refined, {origin: finding}) : refined;
  };
}

function toGetter(field: Field): Getter {
  if (typeof field === 'function') return field;
  const isOuter = field.startsWith('../');
  const steps = field
    .slice(isOuter ? 3 : 0)
    .split('.')
    .map(step => (/^\d+$/.test(step) ? Number(step) : step));
  return (finding, record) => {
    let value: unknown = isOuter ? record : finding;
    for (const step of steps)
      value = typeof step === 'number' && Array.isArray(value) ? value[step] : object(value)[step];
    return value;
  };
}
