// What only the whole of a run can tell about the lines that its runners have printed.
import type {RunInfo} from '../../model/run-info.js';
import type {Registry} from '../../tools/lookup/registry.js';
import type {RunLog} from './run-log.js';

/** Completes the evidence of a run that has ended: holds failed tasks against their findings, and clears harmless lines. */
export async function reviewLog(log: RunLog, {command}: RunInfo, cwd: string, tools: Registry): Promise<void> {
  const {first, exit, runners} = log.evidence;
  if (runners.size > 0) {
    const {unexplained, onWarnings} = log.tasks.verdict(runners, log.runnerLines, command !== undefined);
    if (unexplained !== undefined) log.quote('failedTask', unexplained, Infinity);
    if (onWarnings !== undefined) log.quote('limit', `${onWarnings} failed`);
  }
  if (first.unknown !== undefined) await clearEchoes(log, cwd, tools);
  if (command && exit?.code === 0 && log.tests.hangsOnStatus) {
    const {showsEveryFailure} = await import('./scripts/hidden-failures.js');
    if (showsEveryFailure(command, cwd, tools)) log.tests.trustStatus();
  }
}

/** An echoed command is no unknown text. Nor is it a finding, though `flake8 --select E501 a.py` has the marks of one. */
async function clearEchoes(log: RunLog, cwd: string, tools: Registry): Promise<void> {
  const {first, lines, exit, saidClean, documents} = log.evidence;
  const suspects = log.unread.filter(({isSuspect}) => isSuspect);
  const lacksReport = !exit && !saidClean && documents === 0 && log.issues === 0;
  if (!lacksReport && suspects.length === 0) return;

  const {echoTest} = await import('./echoes.js');
  const isEcho = echoTest(cwd, tools);
  if (suspects.length === lines.suspects && suspects.every(({text}) => isEcho(text))) {
    first.suspect = first.suspectFailure = undefined;
    lines.chatter += lines.suspects;
    lines.suspects = 0;
  }
  const isAllKept = !log.hasMoreUnread && first.foreign === undefined;
  if (lacksReport && isAllKept && log.unread.every(({text}) => isEcho(text))) first.unknown = undefined;
}
