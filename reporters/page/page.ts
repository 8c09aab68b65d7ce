import type {PageBlock} from '../shared/page-data.js';
import {readAddress, toFragment, type View, writeAddress} from './address.js';
import {Chart} from './chart.js';
import {Controls} from './controls.js';
import {byId, count, figure, NARROW} from './dom.js';
import {List} from './list.js';
import {type Filter, NO_FILTER, type Problem, select, toProblems} from './problems.js';
import {drawRow} from './row.js';
import {Targets} from './targets.js';

const data = document.querySelectorAll<HTMLScriptElement>('script[type="application/json"]');
const problems = toProblems(Array.from(data, ({text}) => JSON.parse(text) as PageBlock[]).flat());
const showsTool = problems.some(({tool}) => tool !== problems[0]?.tool);
const targets = new Targets(problems);
let view = readAddress();

const app = byId('app', HTMLElement);
const form = byId('filters', HTMLFormElement);
const results = byId('results', HTMLElement);
const charts = byId('charts', HTMLElement);
const code = byId('code', HTMLInputElement);
const reset = byId('reset', HTMLButtonElement);
const controls = new Controls(problems);
const ruleChart = new Chart('rule', rule => changeFilter({rule}));
const fileChart = new Chart('file', file => changeFilter({file}));
const list = new List(byId('list', HTMLElement), drawLinkedRow);

form.addEventListener('input', () => changeFilter(controls.read()));
form.addEventListener('submit', event => event.preventDefault());
code.addEventListener('input', () => {
  changeView({showsCode: code.checked});
  drawCodeSwitch();
});
reset.addEventListener('click', () => {
  changeFilter(NO_FILTER);
  results.focus({preventScroll: true});
});
// These are no links, since a link's fragment would replace the filters in the address.
byId('skip', HTMLElement).addEventListener('click', () => results.focus());
byId('to-charts', HTMLElement).addEventListener('click', () => charts.focus());
document.addEventListener('keydown', event => {
  if (event.key !== '/' || event.target === controls.search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  controls.search.focus();
  controls.search.select();
});
addEventListener('hashchange', () => {
  view = readAddress();
  draw();
});
NARROW.addEventListener('change', placeCharts);

byId('no-script', HTMLElement).remove();
app.hidden = false;
placeCharts();
draw();

function changeView(change: Partial<View>): void {
  view = {...view, ...change};
  writeAddress(view);
}

function changeFilter(change: Partial<Filter>): void {
  changeView({filter: {...view.filter, ...change}, target: undefined});
  draw();
  // A change from far down the page must bring the start of the new list into view.
  const {top} = app.getBoundingClientRect();
  const isListOutOfSight = NARROW.matches ? form.getBoundingClientRect().bottom < 0 : top < 0;
  if (isListOutOfSight) scrollBy(0, top);
}

function draw(): void {
  const {filter, target} = view;
  const selection = select(problems, filter);
  const {shown} = selection;
  const isAll = shown === problems.length;
  const share = isAll ? '' : `${figure(shown)} of `;
  const where = filter.file === '' ? '' : ` in ${filter.file}`;
  byId('status', HTMLElement).textContent = `${share}${count(problems.length, 'problem')}${where}`;
  reset.hidden = isAll;
  controls.draw(filter, selection);
  drawCodeSwitch();
  ruleChart.draw(selection.rules, filter.rule);
  fileChart.draw(selection.files, filter.file);

  const wanted = target && targets.find(target);
  const files = selection.files.filter(({name}) => filter.file === '' || name === filter.file);
  list.draw(files, wanted);
  const row = wanted && list.mark(wanted);
  row?.scrollIntoView();
  row?.focus({preventScroll: true});
  const missing = byId('missing', HTMLElement);
  missing.hidden = !target || row !== undefined;
  missing.textContent = target ? `The linked problem at ${target.place} is not in this list.` : '';
}

function drawCodeSwitch(): void {
  code.checked = view.showsCode;
  results.classList.toggle('no-code', !view.showsCode);
}

function drawLinkedRow(problem: Problem): HTMLElement {
  const target = targets.of(problem);
  return drawRow(problem, {
    showsTool,
    href: toFragment({filter: view.filter, showsCode: true, target}),
    onFollow() {
      changeView({target});
      list.mark(problem);
      byId('missing', HTMLElement).hidden = true;
    },
  });
}

/** The charts move in the document and not only on the screen, so that Tab and screen readers find the same order. */
function placeCharts(): void {
  if (NARROW.matches) results.after(charts);
  else results.before(charts);
}
