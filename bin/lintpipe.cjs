#!/usr/bin/env node
const requireCached = require('../dist/src/cli/code-cache.cjs');

const command = requireCached(require.resolve('../dist/command/main.cjs'));
command.exports.main(process.argv.slice(2), command.saveCache);
