import type {Tool} from '../model/tool.js';
import tsc from './tsc.js';
import {checksNothing} from './tsc/projects.js';
import {typeCheckSetup} from './tsc/setup.js';

export default {
  name: 'vue-tsc',
  reportsAs: 'tsc',
  recorded: '3.4.4',
  checksTypes: true,
  readsTsconfig: true,
  formats: tsc.formats,
  findingsExit: tsc.findingsExit,
  watch: tsc.watch,
  lineEnds: 'ecmascript',
  checksNothing,
  setups: place => [typeCheckSetup('vue-tsc', place, place.dependsOn('vue-tsc'))],
} satisfies Tool;
