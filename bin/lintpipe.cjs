#!/usr/bin/env node
const path = require('node:path');
const requireCached = require('../dist/src/cli/code-cache.cjs');

const command = requireCached(path.join(__dirname, '../dist/command/main.cjs'));
command.exports.main(process.argv.slice(2), command.saveCache);
