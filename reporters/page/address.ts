import {type Filter, SEVERITIES} from './problems.js';

/** One problem: its `file:line:col`, and which of those at that place it is, from 1. */
export interface Target {
  readonly place: string;
  readonly nth: number;
}

/** All that the address holds. It is in the fragment, which needs no server and is sent to none. */
export interface View {
  readonly filter: Filter;
  readonly showsCode: boolean;
  readonly target: Target | undefined;
}

export function readAddress(): View {
  const fields = new URLSearchParams(location.hash.slice(1));
  const text = (name: string) => fields.get(name) ?? '';
  return {
    filter: {
      search: text('search'),
      hidden: SEVERITIES.filter(severity => text('hide').split(',').includes(severity)),
      rule: text('rule'),
      tool: text('tool'),
      file: text('file'),
      fixable: text('fixable') === 'yes',
    },
    showsCode: text('code') !== 'no',
    target: text('at') === '' ? undefined : {place: text('at'), nth: Number(text('nth')) || 1},
  };
}

/** Replaces the history's entry, so that Back leaves the report and does not undo each letter of a search. */
export function writeAddress(view: View): void {
  const [page = ''] = location.href.split('#');
  try {
    history.replaceState(null, '', page + toFragment(view));
  } catch {
    // Safari limits how often a page may do this, and the filter must work all the same.
  }
}

/** Empty for the view that the page opens with. */
export function toFragment({filter, showsCode, target}: View): string {
  const fields = Object.entries({
    search: filter.search,
    hide: filter.hidden.join(','),
    rule: filter.rule,
    tool: filter.tool,
    file: filter.file,
    fixable: filter.fixable ? 'yes' : '',
    code: showsCode ? '' : 'no',
    at: target?.place ?? '',
    nth: target && target.nth > 1 ? String(target.nth) : '',
  });
  const query = new URLSearchParams(fields.filter(([, value]) => value !== '')).toString();
  // A fragment may hold slashes, colons and commas as they are, which keeps a place readable.
  return query && `#${query.replaceAll(/%2F|%3A|%2C/g, decodeURIComponent)}`;
}
