import type {PageBlock} from '../shared/page-data.js';
import {Chart} from './chart.js';
import {byId, count, element, figure} from './dom.js';
import {List} from './list.js';
import {type Group, groupBy, largestFirst, select, SEVERITIES, toProblems} from './problems.js';

const data = document.querySelectorAll<HTMLScriptElement>('script[type="application/json"]');
const problems = toProblems(Array.from(data, ({text}) => JSON.parse(text) as PageBlock[]).flat());
const tools = groupBy(problems, 'tool');

const form = byId('filters', HTMLFormElement);
const search = byId('search', HTMLInputElement);
const rule = byId('rule', HTMLSelectElement);
const tool = byId('tool', HTMLSelectElement);
const fixable = byId('fixable', HTMLInputElement);
const code = byId('code', HTMLInputElement);
const reset = byId('reset', HTMLButtonElement);
const listRoot = byId('list', HTMLElement);
let file = '';

const list = new List(listRoot, tools.length > 1);
const ruleChart = new Chart(byId('rule-chart', HTMLElement), 'rule', name => {
  rule.value = name;
  update();
});
const fileChart = new Chart(byId('file-chart', HTMLElement), 'file', name => {
  file = name;
  update();
});

const severities = SEVERITIES.filter(name => problems.some(({severity}) => severity === name)).map(name => {
  const box = Object.assign(element('input', ''), {type: 'checkbox', defaultChecked: true});
  const amount = element('span', 'amount');
  byId('severities', HTMLElement).append(
    element('label', `chip ${name}`, box, `${name.charAt(0).toUpperCase()}${name.slice(1)}s `, amount),
  );
  return {name, box, amount};
});
rule.append(toOptions('All rules', groupBy(problems, 'rule')));
tool.append(toOptions('All tools', tools));

form.addEventListener('input', update);
form.addEventListener('submit', event => event.preventDefault());
code.addEventListener('input', () => listRoot.classList.toggle('no-code', !code.checked));
reset.addEventListener('click', () => {
  form.reset();
  file = '';
  update();
  byId('results', HTMLElement).focus({preventScroll: true});
});
document.addEventListener('keydown', event => {
  if (event.key !== '/' || event.target === search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search.focus();
  search.select();
});

update();
byId('no-script', HTMLElement).remove();
byId('app', HTMLElement).hidden = false;

function update(): void {
  const {shown, bySeverity, anyRule, anyFile} = select(problems, {
    search: search.value,
    severities: new Set(severities.filter(({box}) => box.checked).map(({name}) => name)),
    rule: rule.value,
    tool: tool.value,
    file,
    fixable: fixable.checked,
  });
  const files = groupBy(shown, 'file');
  const isAll = shown.length === problems.length;

  for (const {name, amount} of severities) amount.textContent = figure(bySeverity[name]);
  const share = isAll ? '' : `${figure(shown.length)} of `;
  const where = file === '' ? '' : ` in ${file}`;
  byId('status', HTMLElement).textContent = `${share}${count(problems.length, 'problem')}${where}`;
  reset.hidden = isAll;
  ruleChart.draw(groupBy(anyRule, 'rule'), rule.value);
  fileChart.draw(file === '' ? files : groupBy(anyFile, 'file'), file);
  list.draw(files);

  // The filters stay in view, so a change from far down the page must bring the new list's start to them.
  const {top} = byId('app', HTMLElement).getBoundingClientRect();
  if (top < 0 && getComputedStyle(form).position === 'sticky') scrollBy(0, top);
}

function toOptions(any: string, groups: readonly Group[]): DocumentFragment {
  const options = new DocumentFragment();
  options.append(new Option(any, ''));
  for (const {
    name,
    problems: {length},
  } of largestFirst(groups))
    options.append(new Option(`${name} (${figure(length)})`, name));
  return options;
}
