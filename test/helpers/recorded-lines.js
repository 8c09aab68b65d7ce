import fs from 'node:fs';
import path from 'node:path';
import {stripColor} from '../../dist/src/text/color.js';
import {ROOT} from './run.js';

/** Each distinct line of text in the recordings, without colour. */
export const RECORDED_LINES = [
  ...new Set(
    ['tools', 'linters', 'chatter']
      .map(folder => path.join(ROOT, 'fixtures', folder))
      .flatMap(folder => fs.readdirSync(folder, {recursive: true}).map(file => path.join(folder, file)))
      .filter(file => fs.statSync(file).isFile() && !/\.(?:json|xml|sarif)$/.test(file))
      .flatMap(file => stripColor(fs.readFileSync(file, 'utf8')).split(/\r?\n/)),
  ),
].filter(line => line !== '');
